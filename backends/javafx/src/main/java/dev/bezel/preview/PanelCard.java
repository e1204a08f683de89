package dev.bezel.preview;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.javafx.FxStates;
import dev.bezel.javafx.GlassView;
import dev.bezel.state.Subscription;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** One panel in the window: its name, which switches it for another, its glass, and the inspector's marks on that. */
final class PanelCard extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    /** What the padding and the heading take. */
    private static final Size AROUND_GLASS = new Size(20, 52);

    /** Snapping to a screen's pixels can take this much from the glass, which would then drop a whole size. */
    private static final int ROUNDING = 2;

    private final EmulatedPanel emulated;
    private final GlassView glass;
    private final GlassOverlay overlay;
    private final PanelMenu menu;
    private final Button remove = new Button("×");
    private final HBox heading;
    private final List<Subscription> subscriptions;

    PanelCard(DesignSession session, EmulatedPanel emulated, PanelGrid grid) {
        super(6);
        this.emulated = emulated;
        this.glass = new GlassView(emulated.panel());
        this.overlay = new GlassOverlay(glass);
        this.menu = new PanelMenu(emulated.panel().name(), panel -> session.swap(emulated, panel), grid);
        getStyleClass().add("card");
        glass.slowProperty().bind(grid.slow());
        remove.setAccessibleText("Remove");
        remove.setTooltip(new Tooltip("Remove this panel"));
        remove.setOnAction(event -> {
            session.remove(emulated);
            grid.requestFocus();
        });
        Label about = new Label(emulated.panel().description() + "  ·  " + emulated.bus());
        about.setTooltip(new Tooltip(about.getText()));
        about.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(about, Priority.ALWAYS);
        List.of(menu, remove).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        heading = new HBox(8, menu, about, remove);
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

    /** Returns the sizes at which the card is filled by its glass, from the smallest up to about {@code room}. */
    List<Size> sizesUpTo(Size room) {
        double scale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        double aroundX = snappedLeftInset() + snappedRightInset();
        double aroundY = snappedTopInset() + heading.prefHeight(-1) + getSpacing() + snappedBottomInset();
        Deque<Size> sizes = new ArrayDeque<>();
        Size limit = new Size((int) (room.width() * scale), (int) (room.height() * scale));
        while (true) {
            Size pixels = emulated.panel().image(limit).size();
            sizes.push(new Size(
                    (int) Math.ceil(aroundX + Math.max(heading.minWidth(-1), pixels.width() / scale)) + ROUNDING,
                    (int) Math.ceil(aroundY + pixels.height() / scale) + ROUNDING));
            if (pixels.width() > limit.width() || pixels.height() > limit.height()) {
                return List.copyOf(sizes); // Only the smallest image is given though it does not fit.
            }
            limit = new Size(pixels.width() - 1, pixels.height());
        }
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
