package dev.bezel.preview;

import dev.bezel.controllers.internal.design.SessionScreens;
import dev.bezel.javafx.FxStates;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Asks whether a reload may repeat the action that opened a screen. It never takes the keyboard by itself. */
final class RepeatPrompt extends HBox {
    private String action = "";

    RepeatPrompt(SessionScreens screens, Node panels) {
        super(8);
        setId("repeat");
        setAlignment(Pos.CENTER_LEFT);
        managedProperty().bind(visibleProperty());
        Label text = new Label();
        text.setId("repeat-text");
        text.setWrapText(true);
        text.setMaxWidth(Double.MAX_VALUE);
        setHgrow(text, Priority.ALWAYS);
        getChildren()
                .addAll(
                        text,
                        button("Repeat on each save", true, screens, panels),
                        button("Never repeat", false, screens, panels));
        FxStates.follow(screens.takeOverQuestions(), question -> {
            action = question.orElse("");
            text.setText("An action opened the screen that you were on. Repeat " + action + " to return there?");
            setVisible(question.isPresent());
        });
    }

    private Button button(String name, boolean repeat, SessionScreens screens, Node panels) {
        Button button = new Button(name);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> {
            screens.answer(action, repeat);
            panels.requestFocus();
        });
        return button;
    }
}
