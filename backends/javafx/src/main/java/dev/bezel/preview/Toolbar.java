package dev.bezel.preview;

import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.javafx.FxStates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;

/** The window's tools. Each has a shortcut, and hands the keyboard back to the panels. */
final class Toolbar extends HBox {
    private final Map<KeyCombination, Runnable> shortcuts = new HashMap<>();
    private final PanelGrid grid;

    Toolbar(DesignSession session, PanelGrid grid, Recorder recorder, Inspector inspector) {
        super(8);
        this.grid = grid;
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
        ToggleButton inspect = tool(new ToggleButton("Inspector"), "I");
        inspector.visibleProperty().bind(inspect.selectedProperty());
        IntStream.rangeClosed(1, 9)
                .forEach(number -> shortcut(Integer.toString(number), () -> grid.choose(number - 1)));
        shortcut("W", () -> session.remove(grid.current().get().emulated()));
        shortcut("P", () -> grid.current().get().openMenu());
        FxStates.follow(session.hasApp(), hasApp -> List.of(add, inspect).forEach(tool -> tool.setDisable(!hasApp)));
    }

    void addShortcutsTo(Scene scene) {
        scene.getAccelerators().putAll(shortcuts);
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
