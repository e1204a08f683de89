package dev.bezel.preview;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.glass.Look;
import dev.bezel.display.Backlight;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;

/** A module's glass in its frame, as large as fits with a whole number of screen pixels to each dot. */
final class GlassView extends Region {
    private static final Size PREFERRED_ROOM = new Size(1000, 440);
    private static final double FRAME = 14;

    private final Panel panel;
    private final Region frame = new Region();
    private final ImageView view = new ImageView();
    private Bitmap dots;
    private Look look;
    private GlassImage glass;

    GlassView(Panel panel) {
        this.panel = panel;
        this.look = panel.look();
        this.dots = new Bitmap(panel.geometry().size());
        this.glass = GlassImage.fitting(panel.geometry(), panel.look(), PREFERRED_ROOM);
        frame.getStyleClass().add("frame");
        view.setId("glass");
        view.setSmooth(false);
        getChildren().addAll(frame, view);
        setPrefSize(glass.size().width() + 2 * FRAME, glass.size().height() + 2 * FRAME);
        Size smallest = new GlassImage(panel.geometry(), panel.look(), 1).size();
        setMinSize(smallest.width() + 2 * FRAME, smallest.height() + 2 * FRAME);
        draw();
    }

    void show(Bitmap newDots, Backlight light) {
        dots = newDots;
        look = panel.look().under(light);
        glass = GlassImage.fitting(panel.geometry(), look, glass.size());
        draw();
    }

    @Override
    protected void layoutChildren() {
        double scale = getScene().getWindow().getRenderScaleX();
        Size room = new Size((int) Math.max(0, (getWidth() - 2 * FRAME) * scale), (int)
                Math.max(0, (getHeight() - 2 * FRAME) * scale));
        GlassImage fitting = GlassImage.fitting(panel.geometry(), look, room);
        if (!fitting.size().equals(glass.size())) {
            glass = fitting;
            draw();
        }
        double width = glass.size().width() / scale;
        double height = glass.size().height() / scale;
        double x = snapPositionX((getWidth() - width) / 2);
        double y = snapPositionY((getHeight() - height) / 2);
        view.setFitWidth(width);
        view.setFitHeight(height);
        view.relocate(x, y);
        frame.resizeRelocate(x - FRAME, y - FRAME, width + 2 * FRAME, height + 2 * FRAME);
    }

    private void draw() {
        Size size = glass.size();
        WritableImage image = view.getImage() instanceof WritableImage old && old.getWidth() == size.width()
                ? old
                : new WritableImage(size.width(), size.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        size.width(),
                        size.height(),
                        PixelFormat.getIntArgbPreInstance(),
                        glass.render(dots),
                        0,
                        size.width());
        view.setImage(image);
    }
}
