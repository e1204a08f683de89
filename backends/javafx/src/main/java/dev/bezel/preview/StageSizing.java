package dev.bezel.preview;

import dev.bezel.canvas.Size;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/**
 * Opens a stage at the size of its content. Under some X11 window managers, Openbox among them, JavaFX falls back to
 * 200x200 just after a window shows. A minimum size prevents that, so the preferred one is the minimum at first.
 */
final class StageSizing {
    /** Its real height is not known before the window shows. */
    private static final int TITLE_BAR = 32;

    private static final Size SMALLEST = new Size(480, 320);

    private StageSizing() {}

    static void showAtPreferredSize(Stage stage) {
        Parent content = stage.getScene().getRoot();
        content.applyCss();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setMinWidth(Math.min(screen.getWidth(), content.prefWidth(-1) + 2));
        stage.setMinHeight(Math.min(screen.getHeight(), content.prefHeight(stage.getMinWidth()) + TITLE_BAR));
        stage.setWidth(stage.getMinWidth());
        stage.setHeight(stage.getMinHeight());
        stage.show();

        PauseTransition settled = new PauseTransition(Duration.seconds(1.5));
        settled.setOnFinished(event -> {
            stage.setMinWidth(Math.min(SMALLEST.width(), stage.getMinWidth()));
            stage.setMinHeight(Math.min(SMALLEST.height(), stage.getMinHeight()));
        });
        settled.play();
    }

    /**
     * Changes a stage's size, as far as its screen allows, and returns the width that it gained. GTK ignores a new
     * height unless the width changes too.
     */
    static double grow(Stage stage, double wider, double higher) {
        if (stage.isMaximized() || (wider == 0 && higher == 0)) {
            return 0;
        }
        Rectangle2D screen =
                Screen.getScreensForRectangle(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()).stream()
                        .findFirst()
                        .orElse(Screen.getPrimary())
                        .getVisualBounds();
        double width = Math.min(screen.getWidth(), stage.getWidth() + wider);
        double height = Math.min(screen.getHeight(), stage.getHeight() + higher);
        double gained = width - stage.getWidth();
        stage.setX(Math.min(stage.getX(), screen.getMaxX() - width));
        stage.setY(Math.min(stage.getY(), screen.getMaxY() - height));
        stage.setWidth(width + (gained == 0 ? Math.signum(higher) : 0));
        stage.setHeight(height);
        return gained;
    }
}
