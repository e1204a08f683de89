package dev.bezel.preview;

import dev.bezel.canvas.Rect;
import dev.bezel.javafx.GlassView;
import javafx.animation.FadeTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** Lies over a glass, and shows a widget's bounds and the areas that were repainted. */
final class GlassOverlay extends Region {
    private static final javafx.util.Duration FLASH = javafx.util.Duration.millis(450);

    private final GlassView glass;
    private final Rectangle outline = new Rectangle();
    private Rect outlined = Rect.EMPTY;

    GlassOverlay(GlassView glass) {
        this.glass = glass;
        outline.getStyleClass().add("outline");
        outline.setManaged(false);
        getChildren().add(outline);
    }

    /** Tells whether a click was on an area of dots. */
    boolean hits(MouseEvent click, Rect area) {
        return !area.isEmpty() && glass.areaOf(area).contains(click.getX(), click.getY());
    }

    void outline(Rect area) {
        outlined = area;
        requestLayout();
    }

    void flash(Rect area) {
        Rectangle flash = new Rectangle();
        flash.getStyleClass().add("flash");
        flash.setManaged(false);
        place(flash, area);
        getChildren().add(flash);
        FadeTransition fade = new FadeTransition(FLASH, flash);
        fade.setToValue(0);
        fade.setOnFinished(event -> getChildren().remove(flash));
        fade.play();
    }

    @Override
    protected void layoutChildren() {
        place(outline, outlined);
    }

    private void place(Rectangle shape, Rect area) {
        Rectangle2D where = glass.areaOf(area);
        shape.setVisible(!area.isEmpty());
        shape.setX(where.getMinX());
        shape.setY(where.getMinY());
        shape.setWidth(where.getWidth());
        shape.setHeight(where.getHeight());
    }
}
