package dev.bezel.widget;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Geometry;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.Value;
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
    /** Moving the focus can change the layout, which can move the focus. What is left waits for the next frame. */
    private static final int MOST_PASSES = 4;

    private final Surroundings surroundings;
    private final Bitmap picture;
    private final Node top;
    private final DirtyRegion dirty = new DirtyRegion();
    private final Queue<Watch<?>> changed = new ConcurrentLinkedQueue<>();
    private final LayoutReadings layoutReadings = new LayoutReadings();
    private final List<Node> shown = new ArrayList<>();
    private Theme theme;
    private boolean needsLayout = true;
    private long pass;
    private long resets;

    /** Makes a tree that shows {@code root} over the whole display, with no timers and no handling of errors. */
    public WidgetTree(Widget root, Geometry geometry) {
        this(root, geometry, new Surroundings() {});
    }

    /** Makes a tree that shows {@code root} over the whole display. */
    public WidgetTree(Widget root, Geometry geometry, Surroundings surroundings) {
        this.theme = Theme.of(geometry);
        this.surroundings = surroundings;
        this.picture = new Bitmap(geometry.size());
        this.top = new Stack(List.of(root)).node(); // A parent, so that the root's padding and alignment apply.
    }

    /** Returns the live picture as the last {@link #paint} left it. */
    public Bitmap picture() {
        return picture;
    }

    /** Returns the look in which the widgets are painted. */
    public Theme theme() {
        return theme;
    }

    /** Changes the look. With the same theme, it just has everything measured and painted again. */
    public void restyle(Theme newTheme) {
        theme = newTheme;
        top.repaint();
    }

    /** Gives a key to the widgets, innermost first, and tells whether one had a use for it. */
    public boolean press(KeyEvent event) {
        update();
        return top.focus().press(event);
    }

    /** Tells whether any shown widget takes the focus. */
    public boolean hasFocusable() {
        update();
        return top.focus().isReachable();
    }

    /** Returns the widgets on the way from {@code parent} to the one inside it that has the focus, or would have. */
    public List<Widget> focusPath(Widget parent) {
        update();
        List<Widget> path = new ArrayList<>();
        for (Widget widget = parent;
                widget != null;
                widget = widget.node().focus().chosenWidget()) {
            path.add(widget);
        }
        return path;
    }

    /** Returns the widgets that the last layout placed inside {@code parent}, each before its own children. */
    public List<Outline> outlines(Widget parent) {
        List<Outline> outlines = new ArrayList<>();
        parent.node().outlineChildren(0, outlines);
        return outlines;
    }

    /** {@linkplain Widget#reset Resets} every widget: those that are shown now, and the others when they next are. */
    public void reset() {
        resets++;
        requestLayout();
    }

    /** {@linkplain Widget#reset Resets} a shown widget and those shown inside it. */
    public void reset(Widget widget) {
        guarded(widget.node()::reset);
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
            top.paint(this, canvas, area);
        }
        return areas;
    }

    /** Hides every widget, so that no value holds on to them and another tree may show them. */
    @Override
    public void close() {
        pass++;
        endPass();
    }

    Surroundings surroundings() {
        return surroundings;
    }

    long pass() {
        return pass;
    }

    long resets() {
        return resets;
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

    <T> T readForLayout(Value<T> value, T fallback) {
        return value.equals(Widget.ALWAYS) ? value.get() : layoutReadings.read(value, fallback, this);
    }

    /** Runs code that a user may have written, and tells whether it ended well. */
    boolean guarded(Runnable code) {
        try {
            code.run();
            return true;
        } catch (RuntimeException e) {
            surroundings.failed(e);
            return false;
        }
    }

    /** Safe from any thread. */
    void changed(Watch<?> watch) {
        changed.add(watch);
        surroundings.wake();
    }

    /** Takes in changed values and lays out again if need be. */
    void update() {
        for (int passes = 0; passes < MOST_PASSES && (needsLayout || !changed.isEmpty()); passes++) {
            // Only the changes so far: a busy thread could otherwise keep the queue full for ever.
            for (int waiting = changed.size(); waiting > 0; waiting--) {
                changed.remove().refresh();
            }
            if (needsLayout) {
                needsLayout = false;
                pass++;
                Rect display = Rect.of(picture.size());
                top.place(this, display, display, true);
                top.focus().spread(top.focus().isReachable());
                endPass();
            }
        }
    }

    private void endPass() {
        shown.removeIf(node -> node.hideIfLeftOut(this));
        layoutReadings.passEnded();
    }
}
