package dev.bezel.preview;

import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import java.util.Locale;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Makes the on-screen buttons and knobs. */
final class Keypad {
    private final Keys keys;
    private final HeldKeys held;

    Keypad(Keys keys, HeldKeys held) {
        this.keys = keys;
        this.held = held;
    }

    Node fourKeys() {
        HBox row = new HBox(10);
        for (Key key : new Key[] {Key.BACK, Key.UP, Key.DOWN, Key.SELECT}) {
            row.getChildren().add(button(key, "key"));
        }
        row.setAlignment(Pos.CENTER);
        return row;
    }

    /** Returns a matrix keypad. Its places are counted along the rows from 0. */
    Node grid(Map<Integer, PanelKey> places, int columns) {
        GridPane grid = new GridPane();
        grid.setId("keypad");
        grid.setHgap(4);
        grid.setVgap(4);
        grid.setMinWidth(Region.USE_PREF_SIZE);
        places.forEach((place, key) -> {
            Button button = button(key);
            button.setMaxWidth(Double.MAX_VALUE);
            grid.add(button, place % columns, place / columns);
        });
        return grid;
    }

    Button button(PanelKey key) {
        return button(key, "small-key");
    }

    /** Returns a knob's name between a button for each direction. The wheel turns it too. */
    Node knob(Knob knob) {
        Button back = plainButton("−", "small-key");
        back.setOnAction(event -> keys.turn(knob, -1));
        Button clockwise = plainButton("+", "small-key");
        clockwise.setOnAction(event -> keys.turn(knob, 1));
        HBox control = new HBox(8, back, new Label(caption(knob.id())), clockwise);
        control.setId("knob-" + knob.id());
        control.setAlignment(Pos.CENTER);
        control.addEventHandler(ScrollEvent.SCROLL, new Wheel(keys, knob));
        return control;
    }

    private Button button(PanelKey key, String style) {
        Button button = plainButton(caption(key.id()), style);
        button.setOnMousePressed(event -> held.hold(button, key));
        button.setOnMouseReleased(event -> held.release(button));
        // A button that leaves the window while it is down never hears that the mouse let go.
        button.sceneProperty().addListener((source, was, is) -> held.release(button));
        return button;
    }

    private static Button plainButton(String text, String style) {
        Button button = new Button(text);
        button.getStyleClass().add(style);
        button.setMnemonicParsing(false);
        button.setFocusTraversable(false); // The keyboard belongs to the panel.
        return button;
    }

    /** A character keeps its letter case, which tells two keys apart. */
    private static String caption(String id) {
        return id.codePointCount(0, id.length()) == 1
                ? id
                : id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1);
    }
}
