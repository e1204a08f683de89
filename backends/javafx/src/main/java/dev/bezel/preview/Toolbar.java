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
    private final PanelGrid deck;

    Toolbar(DesignSession studio, PanelGrid deck, Recorder recorder, Inspector inspector) {
        super(8);
        this.deck = deck;
        PanelMenu add = new PanelMenu("Add panel", studio::add, deck);
        add.setTooltip(new Tooltip(shortcut("N", add::open).getDisplayText()));
        getChildren().add(add);

        ToggleButton slow = tool(new ToggleButton("Slow crystal"), "L");
        deck.slow().bind(slow.selectedProperty());
        tool(new Button("Save PNG"), "S")
                .setOnAction(event -> recorder.photograph(deck.current().get().station()));
        tool(new ToggleButton("Record GIF"), "R").selectedProperty().addListener((source, was, on) -> {
            if (on) {
                recorder.start(deck.current().get().station());
            } else {
                recorder.stop();
            }
        });
        ToggleButton inspect = tool(new ToggleButton("Inspector"), "I");
        inspector.visibleProperty().bind(inspect.selectedProperty());
        IntStream.rangeClosed(1, 9)
                .forEach(number -> shortcut(Integer.toString(number), () -> deck.choose(number - 1)));
        shortcut("W", () -> studio.remove(deck.current().get().station()));
        shortcut("P", () -> deck.current().get().openMenu());
        FxStates.follow(studio.hasApp(), hasApp -> List.of(add, inspect).forEach(tool -> tool.setDisable(!hasApp)));
    }

    void addShortcutsTo(Scene scene) {
        scene.getAccelerators().putAll(shortcuts);
    }

    private <T extends ButtonBase> T tool(T button, String letter) {
        button.setTooltip(new Tooltip(shortcut(letter, button::fire).getDisplayText()));
        button.addEventHandler(ActionEvent.ACTION, event -> deck.requestFocus());
        getChildren().add(button);
        return button;
    }

    private KeyCombination shortcut(String letter, Runnable action) {
        KeyCombination keys = KeyCombination.keyCombination("Shortcut+" + letter);
        shortcuts.put(keys, action);
        return keys;
    }
}
