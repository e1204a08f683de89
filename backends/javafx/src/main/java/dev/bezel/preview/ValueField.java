package dev.bezel.preview;

import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Follows a state's text, except while it is typed in. Enter or leaving the field sets it, and Esc drops the edit. */
final class ValueField extends TextField {
    private String shown = "";

    ValueField(Consumer<String> set, Runnable done) {
        Runnable commit = () -> {
            if (isEdited()) {
                set.accept(getText());
                setText(shown); // It stays so if the text is refused.
            }
        };
        setOnAction(event -> {
            commit.run();
            done.run();
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                setText(shown);
            }
        });
        focusedProperty().addListener((source, was, is) -> {
            if (!is) {
                Platform.runLater(commit); // Esc takes the focus away before it arrives here.
            }
        });
    }

    void show(String text) {
        if (!isEdited() && !text.equals(shown)) {
            setText(text);
            shown = getText(); // A field drops line breaks.
        }
    }

    private boolean isEdited() {
        return !getText().equals(shown);
    }
}
