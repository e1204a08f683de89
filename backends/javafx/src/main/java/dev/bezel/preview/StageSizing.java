package dev.bezel.preview;

import javafx.animation.PauseTransition;
import javafx.scene.Parent;
import javafx.stage.Stage;
import javafx.util.Duration;

/**
 * Opens a stage at the size of its content. Under some X11 window managers, Openbox among them, JavaFX falls back to
 * 200x200 just after a window shows. A minimum size prevents that, so the preferred one is the minimum at first.
 */
final class StageSizing {
    /** Its real height is not known before the window shows. */
    private static final int TITLE_BAR = 32;

    private StageSizing() {}

    static void showAtPreferredSize(Stage stage) {
        Parent content = stage.getScene().getRoot();
        content.applyCss();
        stage.setMinWidth(content.prefWidth(-1) + 2);
        stage.setMinHeight(content.prefHeight(-1) + TITLE_BAR);
        stage.show();

        PauseTransition settled = new PauseTransition(Duration.seconds(1.5));
        settled.setOnFinished(event -> {
            stage.setMinWidth(content.minWidth(-1));
            stage.setMinHeight(content.minHeight(-1) + TITLE_BAR);
        });
        settled.play();
    }
}
