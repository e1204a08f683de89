package dev.bezel.preview;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.javafx.FxStates;
import dev.bezel.javafx.GlassView;
import dev.bezel.state.Subscription;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** One panel in the window: its name, which switches it for another, its glass, and the inspector's marks on that. */
final class PanelCard extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    /** What the padding and the heading take. */
    private static final Size AROUND_GLASS = new Size(32, 76);

    private final EmulatedPanel emulated;
    private final GlassView glass;
    private final GlassOverlay overlay;
    private final PanelMenu menu;
    private final Button remove = new Button("Remove");
    private final List<Subscription> subscriptions;

    PanelCard(DesignSession session, EmulatedPanel emulated, PanelGrid grid) {
        super(8);
        this.emulated = emulated;
        this.glass = new GlassView(emulated.panel());
        this.overlay = new GlassOverlay(glass);
        this.menu = new PanelMenu(emulated.panel().name(), panel -> session.swap(emulated, panel), grid);
        getStyleClass().add("card");
        glass.slowProperty().bind(grid.slow());
        remove.setOnAction(event -> {
            session.remove(emulated);
            grid.requestFocus();
        });
        Label about = new Label(emulated.panel().description() + "  ·  " + emulated.bus());
        about.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(about, Priority.ALWAYS);
        List.of(menu, remove).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        HBox heading = new HBox(12, menu, about, remove);
        heading.setAlignment(Pos.CENTER_LEFT);
        StackPane window = new StackPane(glass, overlay);
        setVgrow(window, Priority.ALWAYS);
        getChildren().addAll(heading, window);
        this.subscriptions = List.of(
                FxStates.follow(emulated.snapshot(), snapshot -> glass.show(snapshot.glass(), snapshot.look())),
                FxStates.follow(session.hasApp(), hasApp -> menu.setDisable(!hasApp)));
    }

    EmulatedPanel emulated() {
        return emulated;
    }

    GlassOverlay overlay() {
        return overlay;
    }

    Size preferredSize() {
        return new Size(
                (int) glass.getPrefWidth() + AROUND_GLASS.width(), (int) glass.getPrefHeight() + AROUND_GLASS.height());
    }

    void openMenu() {
        menu.open();
    }

    void mark(boolean oneOfSeveral, boolean current) {
        remove.setVisible(oneOfSeveral);
        pseudoClassStateChanged(CURRENT, oneOfSeveral && current);
    }

    void dispose() {
        subscriptions.forEach(Subscription::cancel);
        glass.slowProperty().unbind();
    }
}
