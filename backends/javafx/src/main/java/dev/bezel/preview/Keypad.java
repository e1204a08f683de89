package dev.bezel.preview;

import dev.bezel.input.Key;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;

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

    private final Consumer<Key> press;
    /** The part of a notch that a touchpad has scrolled so far, upward. */
    private double notches;

    private Keypad(Consumer<Key> press) {
        this.press = press;
    }

    static void listen(Scene scene, Consumer<Key> press) {
        Keypad keypad = new Keypad(press);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, keypad::keyPressed);
        scene.addEventFilter(ScrollEvent.SCROLL, keypad::scrolled);
    }

    static Node buttons(Consumer<Key> press) {
        HBox row = new HBox(
                10,
                button("Back", Key.BACK, press),
                button("Up", Key.UP, press),
                button("Down", Key.DOWN, press),
                button("Select", Key.SELECT, press));
        row.setAlignment(Pos.CENTER);
        return row;
    }

    private static Button button(String text, Key key, Consumer<Key> press) {
        Button button = new Button(text);
        button.setFocusTraversable(false); // The keyboard belongs to the panel.
        button.setOnAction(event -> press.accept(key));
        return button;
    }

    private void keyPressed(KeyEvent event) {
        Key key = KEYBOARD.get(event.getCode());
        if (key != null) {
            press.accept(key);
            event.consume();
        }
    }

    private void scrolled(ScrollEvent event) {
        notches += event.getDeltaY() / Math.max(1, event.getMultiplierY());
        for (; Math.abs(notches) >= 1; notches -= Math.signum(notches)) {
            press.accept(notches > 0 ? Key.UP : Key.DOWN);
        }
    }
}
