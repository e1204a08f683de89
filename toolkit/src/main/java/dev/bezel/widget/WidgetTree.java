package dev.bezel.widget;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.DirtyRegion;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Keeps the picture of a widget and everything in it up to date, repainting only what changed.
 *
 * <p>{@code dev.bezel.UiLoop} runs one for an app; use it directly to put widgets into a loop of your own. One thread
 * owns it.
 */
public final class WidgetTree implements AutoCloseable {
    private final Theme theme;
    private final Size cell;
    private final Bitmap picture;
    private final Runnable onChange;
    private final Node top;
    private final DirtyRegion dirty = new DirtyRegion();
    private final Queue<Watch<?>> changed = new ConcurrentLinkedQueue<>();
    private final List<Node> shown = new ArrayList<>();
    private boolean needsLayout = true;
    private long pass;

    /**
     * Makes a tree that shows {@code root} over the whole display.
     *
     * @param onChange called when a shown value changes, on the thread that changed it, to wake the owner
     */
    public WidgetTree(Widget root, Geometry geometry, Runnable onChange) {
        this.theme = Theme.of(geometry);
        this.cell = geometry.cell();
        this.picture = new Bitmap(geometry.size());
        this.onChange = onChange;
        this.top = new Stack(List.of(root)).node(); // A parent, so that the root's padding and alignment apply.
    }

    /** Returns the live picture as the last {@link #paint} left it. */
    public Bitmap picture() {
        return picture;
    }

    /** Gives a key to the widgets, innermost first, and tells whether one had a use for it. */
    public boolean press(Key key) {
        update();
        return top.press(key);
    }

    /** Tells whether {@link #paint} may have work to do. */
    public boolean isStale() {
        return needsLayout || !changed.isEmpty() || !dirty.isEmpty();
    }

    /** Brings the picture up to date and returns the areas that were repainted. */
    public List<Rect> paint() {
        update();
        List<Rect> areas = dirty.drain();
        for (Rect area : areas) {
            Canvas canvas = picture.canvas().clipped(area);
            canvas.fill(Ink.CLEAR);
            top.paint(canvas, area, theme);
        }
        return areas;
    }

    /** Hides every widget, so that no value holds on to them and another tree may show them. */
    @Override
    public void close() {
        pass++;
        hideLeftOut();
    }

    Theme theme() {
        return theme;
    }

    Size cell() {
        return cell;
    }

    long pass() {
        return pass;
    }

    void adopt(Node node) {
        shown.add(node);
    }

    void markDirty(Rect area) {
        dirty.add(area);
    }

    void requestLayout() {
        needsLayout = true;
    }

    /** Safe from any thread. */
    void changed(Watch<?> watch) {
        changed.add(watch);
        onChange.run();
    }

    /** Takes in changed values and lays out again if need be. */
    void update() {
        // Only the changes so far: a busy thread could otherwise keep the queue full for ever.
        for (int waiting = changed.size(); waiting > 0; waiting--) {
            changed.remove().refresh();
        }
        if (needsLayout) {
            needsLayout = false;
            pass++;
            Rect display = Rect.of(picture.size());
            top.place(this, display, display);
            hideLeftOut();
        }
    }

    private void hideLeftOut() {
        shown.removeIf(node -> node.hideIfLeftOut(this));
    }
}
