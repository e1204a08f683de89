package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.widget.WidgetTree;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An app's widgets on one display: their layout and picture there, and the sending of that picture. */
final class PanelView {
    /** A glide of fewer than 25 frames a second looks worse than none. */
    private static final Duration SLOWEST_FRAME = Duration.ofMillis(40);

    final Display display;
    final WidgetTree tree;
    final DisplayWriter writer;

    private final PictureEffects effects;
    private final TaskQueue tasks;
    private List<Rect> repainted = List.of();
    private @Nullable Glide glide;

    /** The last frame before any pixel shift, from which the next glide starts. Kept only while glides are wanted. */
    private @Nullable Bitmap lastFrame;

    PanelView(Display display, WidgetTree tree, PictureEffects effects, TaskQueue tasks) {
        this.display = display;
        this.tree = tree;
        this.effects = effects;
        this.tasks = tasks;
        this.writer = new DisplayWriter(display, tasks);
    }

    /** Tells whether the display is due another frame. */
    boolean isStale() {
        return tree.isStale() || glide != null;
    }

    /** A list does not glide while its screen is sliding in, since it has no earlier place there. */
    void moved(Rect area, int right, int down) {
        long now = tasks.nanos();
        boolean duringSlide = glide != null && glide.right() != 0 && right == 0;
        if (lastFrame != null && effects.glides(right != 0) && !duringSlide && canGlide()) {
            glide = new Glide(lastFrame, area, right, down, now);
        }
    }

    void endGlide() {
        if (glide != null) {
            glide = null;
            writer.pictureChanged();
        }
    }

    void paint() {
        List<Rect> areas = tree.paint();
        if (!areas.isEmpty()) {
            repainted = areas;
        }
        if (!areas.isEmpty() || glide != null) {
            writer.pictureChanged();
        }
    }

    void show(DisplaySettings settings, @Nullable BooleanSupplier urgent) {
        long now = tasks.nanos();
        if (glide != null && (glide.isOver(now) || !canGlide())) {
            endGlide();
        }
        writer.show(() -> frameAt(now), settings, urgent);
    }

    /** Returns the areas that the last frame repainted. */
    List<Rect> repainted() {
        return repainted;
    }

    private Bitmap frameAt(long now) {
        Bitmap frame = glide == null ? tree.picture() : glide.frame(tree.picture(), now);
        lastFrame = effects.glidesAtAll() ? frame.copy() : null;
        return isGraphic() ? effects.shifted(frame) : frame;
    }

    private boolean canGlide() {
        return isGraphic() && display.responseTime().compareTo(SLOWEST_FRAME) <= 0 && writer.keepsUp(SLOWEST_FRAME);
    }

    private boolean isGraphic() {
        return display.geometry() instanceof Geometry.Pixels;
    }
}
