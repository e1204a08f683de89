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
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * Shows the app's states and how the current panel came by its picture, and does harm to that on request. Closed, it
 * costs nothing.
 */
final class Inspector extends TabPane {
    private static final double WIDTH = 390;
    private static final double SHORTEST_LIST = 110;

    private final DesignSession session;
    private final PanelGrid grid;
    private final ValueList values;
    private final WidgetList widgets = new WidgetList();
    private final ListView<String> instructions = new ListView<>();
    private final Label cost = new Label();
    private final CustomGlyphRow slots = new CustomGlyphRow();
    private final ToggleButton unplug = new ToggleButton("Unplug");
    private Subscription following = () -> {};

    Inspector(DesignSession session, PanelGrid grid) {
        this.session = session;
        this.grid = grid;
        this.values = new ValueList(session.values(), grid::requestFocus);
        setId("inspector");
        setVisible(false);
        instructions.setId("instructions");
        instructions.setCellFactory(list -> new WrappingCell());
        List.of(widgets, instructions).forEach(list -> {
            list.setMinHeight(SHORTEST_LIST);
            list.setPrefHeight(SHORTEST_LIST);
        });
        cost.setId("cost");
        cost.setMinHeight(USE_PREF_SIZE);
        setPrefWidth(WIDTH);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        Button noise = new Button("Inject noise");
        noise.setOnAction(event -> session.injectNoise(grid.current().get().emulated()));
        unplug.setOnAction(event -> session.plug(grid.current().get().emulated(), !unplug.isSelected()));
        VBox.setVgrow(widgets, Priority.ALWAYS);
        VBox.setVgrow(instructions, Priority.ALWAYS);
        addTab("Values", values);
        addTab("Widgets", new Label("Click a dot to find its widget"), widgets);
        addTab(
                "Bus",
                caption("Last frame's instructions"),
                instructions,
                cost,
                slots,
                caption("Faults, for repair to mend"),
                new FlowPane(8, 6, noise, unplug));
        setOnMouseClicked(click -> {
            if (isFocused()) {
                grid.requestFocus(); // The click chose a tab, and the arrows should not go on to choose others.
            }
        });
        List.of(noise, unplug).forEach(button -> button.setOnMouseClicked(click -> grid.requestFocus()));
        visibleProperty().addListener((source, was, is) -> follow());
        grid.current().addListener((source, was, is) -> follow());
        getSelectionModel().selectedIndexProperty().addListener((source, was, is) -> values.follow(showsValues()));
        // A reload can move a widget's source line without changing the picture.
        FxStates.follow(session.news(), news -> inspectCurrent());
    }

    private boolean showsValues() {
        return isVisible() && getSelectionModel().isSelected(0);
    }

    private void inspectCurrent() {
        session.inspect(Optional.of(grid.current().get().emulated()).filter(emulated -> isVisible()));
    }

    private void follow() {
        following.cancel();
        PanelCard card = grid.current().get();
        inspectCurrent();
        values.follow(showsValues());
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
        if (!showsValues()) {
            inspection.frame().repainted().forEach(card.overlay()::flash);
        }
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

    private void addTab(String name, Node... content) {
        VBox column = new VBox(6, content);
        column.getStyleClass().add("page");
        ScrollPane page = new ScrollPane(column);
        page.setFitToWidth(true);
        page.setFitToHeight(true);
        getTabs().add(new Tab(name, page));
    }

    private static Label caption(String text) {
        Label caption = new Label(text);
        caption.getStyleClass().add("caption");
        return caption;
    }
}
