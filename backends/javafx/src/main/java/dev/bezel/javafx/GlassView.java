package dev.bezel.javafx;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.display.Display;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/**
 * A module's glass, as large as fits with a whole number of screen pixels to each dot. It draws only when something
 * changed. Like any node, it belongs to JavaFX's thread.
 *
 * <pre>{@code
 * GlassView glass = new GlassView(Panels.WG12864A);
 * UiLoop loop = new UiLoop(app, glass.display());
 * new Thread(loop::run).start();
 * }</pre>
 */
public final class GlassView extends Region {
    private static final Size PREFERRED_ROOM = new Size(1000, 380);

    private final Panel panel;
    private final ImageView view = new ImageView();
    private final SlowResponse response;
    private final BooleanProperty slow = new SimpleBooleanProperty(this, "slow");
    private final Settling settling = new Settling();

    /** Screen pixels to a unit of the scene. */
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);

    private Bitmap dots;
    private Look look;
    private GlassImage glass;

    /** Makes a blank glass with the shape and the colours of a panel. */
    public GlassView(Panel panel) {
        this.panel = panel;
        this.look = panel.look();
        this.dots = new Bitmap(panel.geometry().size());
        this.response = new SlowResponse(dots.size());
        this.glass = panel.image(PREFERRED_ROOM);
        view.getStyleClass().add("glass");
        view.setSmooth(false);
        getChildren().add(view);
        setPrefSize(glass.size().width(), glass.size().height());
        Size smallest = panel.image(new Size(0, 0)).size();
        setMinSize(smallest.width(), smallest.height());
        scale.addListener((source, was, is) -> requestLayout());
        draw();
    }

    /** Returns a display that any one thread may use, which goes through the panel's driver and emulator to here. */
    public Display display() {
        EmulatedPanel emulated = EmulatedPanel.onVirtualTime(panel).watch();
        FxStates.follow(emulated.snapshot(), snapshot -> show(snapshot.glass(), snapshot.look()));
        return emulated.open();
    }

    /** Shows a copy of some dots, which have the panel's size, in colours such as its {@linkplain Panel#look own}. */
    public void show(Bitmap newDots, Look colours) {
        if (!newDots.size().equals(dots.size())) {
            throw new IllegalArgumentException("The glass has " + dots.size() + " dots, not " + newDots.size());
        }
        dots = newDots.copy();
        look = colours;
        if (slow.get() && look.lighting() != Look.Lighting.GLOWING) {
            settling.start();
        } else {
            response.advance(dots, Long.MAX_VALUE);
            draw();
        }
    }

    /** Returns whether dots take the crystal's 150 to 200 ms to change. At first they do not, and an OLED's never. */
    public BooleanProperty slowProperty() {
        return slow;
    }

    /** Returns where an area of dots is, in this node's coordinates. */
    public Rectangle2D areaOf(Rect area) {
        Rect first = glass.dot(area.x(), area.y());
        Rect last = glass.dot(Math.max(area.x(), area.right() - 1), Math.max(area.y(), area.bottom() - 1));
        double unit = 1 / scale.getValue().doubleValue();
        return new Rectangle2D(
                view.getLayoutX() + first.x() * unit,
                view.getLayoutY() + first.y() * unit,
                (last.right() - first.x()) * unit,
                (last.bottom() - first.y()) * unit);
    }

    @Override
    protected void layoutChildren() {
        double pixels = scale.getValue().doubleValue();
        GlassImage fitting = panel.image(new Size((int) (getWidth() * pixels), (int) (getHeight() * pixels)));
        if (!fitting.size().equals(glass.size())) {
            glass = fitting;
            draw();
        }
        view.setFitWidth(glass.size().width() / pixels);
        view.setFitHeight(glass.size().height() / pixels);
        view.relocate(
                snapPositionX((getWidth() - view.getFitWidth()) / 2),
                snapPositionY((getHeight() - view.getFitHeight()) / 2));
    }

    private void draw() {
        Size size = glass.size();
        WritableImage image = view.getImage() instanceof WritableImage old && old.getWidth() == size.width()
                ? old
                : new WritableImage(size.width(), size.height());
        int[] pixels = glass.render(response::percentOn, look);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        size.width(),
                        size.height(),
                        PixelFormat.getIntArgbPreInstance(),
                        pixels,
                        0,
                        size.width());
        view.setImage(image);
    }

    /** Runs only while dots are on their way. */
    private final class Settling extends AnimationTimer {
        private long last;

        @Override
        public void handle(long now) {
            boolean moving = response.advance(dots, last == 0 ? 0 : now - last);
            last = moving ? now : 0;
            draw();
            if (!moving) {
                stop();
            }
        }
    }
}
