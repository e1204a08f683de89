package dev.bezel.preview;

import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.stage.Window;

/** Turns the keyboard, the mouse wheel and on-screen buttons into a panel's keys. */
final class Keypad {
    private static final Map<KeyCode, Key> KEYBOARD = Map.of(
            KeyCode.UP, Key.UP,
            KeyCode.DOWN, Key.DOWN,
            KeyCode.ENTER, Key.SELECT,
            KeyCode.SPACE, Key.SELECT,
            KeyCode.RIGHT, Key.SELECT,
            KeyCode.ESCAPE, Key.BACK,
            KeyCode.BACK_SPACE, Key.BACK,
            KeyCode.LEFT, Key.BACK);

    private final Keys keys;
    /** The part of a notch that a touchpad has scrolled so far, upward. */
    private double notches;

    private Keypad(Keys keys) {
        this.keys = keys;
    }

    /** The keyboard is the panel's while {@code panels} has the focus, and Esc gives it that back. */
    static void listen(Window window, Node panels, Keys keys) {
        Keypad keypad = new Keypad(keys);
        panels.addEventFilter(KeyEvent.KEY_PRESSED, event -> pass(event, panels, keys::hold));
        panels.addEventFilter(KeyEvent.KEY_RELEASED, event -> pass(event, panels, keys::release));
        window.addEventHandler(ScrollEvent.SCROLL, keypad::scrolled);
        window.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !panels.isFocused()) {
                panels.requestFocus();
            }
        });
        // A key that is let go elsewhere would otherwise repeat for ever.
        panels.focusedProperty()
                .addListener((focused, was, is) -> Arrays.stream(Key.values()).forEach(keys::release));
    }

    static Node buttons(Keys keys) {
        HBox row = new HBox(
                10,
                button("Back", Key.BACK, keys),
                button("Up", Key.UP, keys),
                button("Down", Key.DOWN, keys),
                button("Select", Key.SELECT, keys));
        row.setAlignment(Pos.CENTER);
        return row;
    }

    private static Button button(String text, Key key, Keys keys) {
        Button button = new Button(text);
        button.getStyleClass().add("key");
        button.setFocusTraversable(false); // The keyboard belongs to the panel.
        button.setOnMousePressed(event -> keys.hold(key));
        button.setOnMouseReleased(event -> keys.release(key));
        return button;
    }

    private static void pass(KeyEvent event, Node panels, Consumer<Key> action) {
        Key key = KEYBOARD.get(event.getCode());
        if (key != null && panels.equals(event.getTarget())) {
            action.accept(key);
            event.consume();
        }
    }

    /** The wheel is the panel's encoder, and rolling it toward oneself is clockwise. */
    private void scrolled(ScrollEvent event) {
        notches += event.getDeltaY() / Math.max(1, event.getMultiplierY());
        keys.turn(-(int) notches);
        notches %= 1;
    }
}
