package dev.bezel.preview;

import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.Inspection;
import dev.bezel.javafx.FxStates;
import dev.bezel.state.Subscription;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows how the current panel came by its picture, and does harm to it on request. Closed, it costs nothing. */
final class Inspector extends HBox {
    private static final double HEIGHT = 230;

    private final DesignSession session;
    private final PanelGrid grid;
    private final WidgetList widgets = new WidgetList();
    private final ListView<String> instructions = new ListView<>();
    private final Label cost = new Label();
    private final CustomGlyphRow slots = new CustomGlyphRow();
    private final ToggleButton unplug = new ToggleButton("Unplug");
    private Subscription following = () -> {};

    Inspector(DesignSession session, PanelGrid grid) {
        super(14);
        this.session = session;
        this.grid = grid;
        setId("inspector");
        setOnScroll(ScrollEvent::consume); // Here the wheel is not the panel's.
        instructions.setId("instructions");
        cost.setId("cost");
        setVisible(false);
        managedProperty().bind(visibleProperty());
        setPrefHeight(HEIGHT);
        setMinHeight(HEIGHT);
        Button noise = new Button("Inject noise");
        noise.setOnAction(event -> session.injectNoise(grid.current().get().emulated()));
        unplug.setOnAction(event -> session.plug(grid.current().get().emulated(), !unplug.isSelected()));
        VBox costs =
                column(2, "Bus time", cost, slots, new Label("Faults, for repair to mend"), new HBox(8, noise, unplug));
        costs.setMinWidth(USE_PREF_SIZE); // The lists can scroll, and these labels cannot.
        getChildren()
                .addAll(
                        column(4, "Widgets (click a dot to find one)", widgets),
                        column(3, "Last frame's instructions", instructions),
                        costs);
        List.of(noise, unplug).forEach(button -> button.setOnMouseClicked(click -> grid.requestFocus()));
        visibleProperty().addListener((source, was, is) -> follow());
        grid.current().addListener((source, was, is) -> follow());
    }

    private void follow() {
        following.cancel();
        PanelCard card = grid.current().get();
        session.inspect(Optional.of(card.emulated()).filter(emulated -> isVisible()));
        if (!isVisible()) {
            return;
        }
        unplug.setSelected(!card.emulated().plugged().get());
        Subscription marking = widgets.markOn(card.overlay());
        Subscription showing = FxStates.follow(
                card.emulated().inspection(), latest -> latest.ifPresent(inspection -> show(inspection, card)));
        following = () -> List.of(marking, showing).forEach(Subscription::cancel);
    }

    private void show(Inspection inspection, PanelCard card) {
        widgets.show(inspection.frame().widgets());
        inspection.frame().repainted().forEach(card.overlay()::flash);
        instructions
                .getItems()
                .setAll(inspection.instructions().stream().map(Inspector::line).toList());
        cost.setText(String.format(
                Locale.ROOT,
                "%.2f ms for %d instructions%n%.2f ms for a full redraw",
                inspection.busTime().toNanos() / 1e6,
                inspection.instructions().size(),
                inspection.fullRedraw().toNanos() / 1e6));
        slots.show(inspection, card.emulated().panel().look());
    }

    private static String line(DecodedInstruction instruction) {
        return String.format(
                Locale.ROOT, "chip %d  %02X  %s", instruction.chip() + 1, instruction.value(), instruction.meaning());
    }

    private static VBox column(int weight, String title, Node... content) {
        Label heading = new Label(title);
        heading.getStyleClass().add("caption");
        VBox column = new VBox(6, heading);
        column.getChildren().addAll(content);
        column.setPrefWidth(weight * 120);
        setHgrow(column, Priority.ALWAYS);
        return column;
    }
}
