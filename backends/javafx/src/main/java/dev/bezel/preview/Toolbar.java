package dev.bezel.preview;

import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.javafx.FxStates;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;

/** The window's tools. Each has a shortcut, and hands the keyboard back to the panels. */
final class Toolbar extends FlowPane {
    private final Map<KeyCombination, Runnable> shortcuts = new HashMap<>();
    private final DesignSession session;
    private final PanelGrid grid;
    private final SidePane side;

    Toolbar(DesignSession session, PanelGrid grid, Recorder recorder, SidePane side) {
        super(8, 6);
        this.session = session;
        this.grid = grid;
        this.side = side;
        setAlignment(Pos.CENTER_RIGHT);
        PanelMenu add = new PanelMenu("Add panel", session::add, grid);
        add.setTooltip(new Tooltip(shortcut("N", add::open).getDisplayText()));
        getChildren().add(add);

        ToggleButton slow = tool(new ToggleButton("Slow crystal"), "L");
        grid.slow().bind(slow.selectedProperty());
        tool(new Button("Save PNG"), "S")
                .setOnAction(event -> recorder.screenshot(grid.current().get().emulated()));
        tool(new ToggleButton("Record GIF"), "R").selectedProperty().addListener((source, was, on) -> {
            if (on) {
                recorder.start(grid.current().get().emulated());
            } else {
                recorder.stop();
            }
        });
        IntStream.rangeClosed(1, 9)
                .forEach(number -> shortcut(Integer.toString(number), () -> grid.choose(number - 1)));
        shortcut("W", () -> session.remove(grid.current().get().emulated()));
        shortcut("P", () -> grid.current().get().openMenu());
        FxStates.follow(session.hasApp(), hasApp -> add.setDisable(!hasApp));
    }

    /** Adds a view of the app to the side pane, with a button and a shortcut that open and close it. */
    void addView(String name, String letter, Region view) {
        ToggleButton button = tool(new ToggleButton(name), letter);
        side.add(view, button.selectedProperty());
        FxStates.follow(session.hasApp(), hasApp -> button.setDisable(!hasApp));
    }

    void addShortcutsTo(Scene scene) {
        scene.getAccelerators().putAll(shortcuts);
    }

    /** The tools would like one line, and take more in a narrow window. */
    @Override
    protected double computePrefWidth(double height) {
        return getChildren().stream()
                .mapToDouble(tool -> snapSizeX(tool.prefWidth(-1)) + getHgap())
                .sum();
    }

    private <T extends ButtonBase> T tool(T button, String letter) {
        button.setTooltip(new Tooltip(shortcut(letter, button::fire).getDisplayText()));
        button.addEventHandler(ActionEvent.ACTION, event -> grid.requestFocus());
        getChildren().add(button);
        return button;
    }

    private KeyCombination shortcut(String letter, Runnable action) {
        KeyCombination keys = KeyCombination.keyCombination("Shortcut+" + letter);
        shortcuts.put(keys, action);
        return keys;
    }
}
