package dev.bezel.widget;

import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The space that a widget is measured for or laid out in, and the means to put children there.
 *
 * <p>It applies each child's padding and alignment and snaps to the display's cells, so containers need not.
 */
public final class Layout {
    private final WidgetTree tree;
    private final Size size;
    private final List<Placement> placements = new ArrayList<>();
    private @Nullable Widget focused;

    /** A child and its area in its parent's coordinates. */
    record Placement(Widget child, Rect area) {}

    Layout(WidgetTree tree, Size size) {
        this.tree = tree;
        this.size = size;
    }

    public Theme theme() {
        return tree.theme();
    }

    /** Returns the most that there is room for while measuring, and the widget's own size while laying out. */
    public Size size() {
        return size;
    }

    /** Returns the step in which children are placed: a character cell, or a single dot. */
    public Size cell() {
        return tree.cell();
    }

    /** Returns the size that {@code child} would like within {@code available}, with its padding, in whole cells. */
    public Size measure(Widget child, Size available) {
        Insets padding = padding(child);
        Size wanted = padding.around(
                contentSize(child, padding.inside(Rect.of(available)).size()));
        return new Size(Math.min(wanted.width(), available.width()), Math.min(wanted.height(), available.height()));
    }

    /** Shows {@code child} in {@code slot}, over the children placed before it. It is cut off at its parent's edge. */
    public void place(Widget child, Rect slot) {
        Rect space = padding(child).inside(snapped(slot));
        boolean fillsWidth = child.horizontal() == Align.FILL;
        boolean fillsHeight = child.vertical() == Align.FILL;
        Size wanted = fillsWidth && fillsHeight ? space.size() : contentSize(child, space.size());
        int width = fillsWidth ? space.width() : wanted.width();
        int height = fillsHeight ? space.height() : wanted.height();
        int x = space.x() + child.horizontal().offset(space.width() - width, cell().width());
        int y = space.y() + child.vertical().offset(space.height() - height, cell().height());
        placements.add(new Placement(child, new Rect(x, y, width, height)));
    }

    /** Sends keys to this placed child alone. Without it, the children are offered each key from the last placed. */
    public void focus(Widget child) {
        focused = child;
    }

    List<Placement> placements() {
        return placements;
    }

    @Nullable
    Widget focused() {
        return focused;
    }

    private Size contentSize(Widget child, Size available) {
        Size wanted = child.measure(new Layout(tree, available));
        return new Size(
                Math.min(roundUp(Math.min(wanted.width(), available.width()), cell().width()), available.width()),
                Math.min(roundUp(Math.min(wanted.height(), available.height()), cell().height()), available.height()));
    }

    private Insets padding(Widget child) {
        Insets asked = child.requestedPadding();
        return new Insets(snapX(asked.left()), snapY(asked.top()), snapX(asked.right()), snapY(asked.bottom()));
    }

    private Rect snapped(Rect slot) {
        return new Rect(snapX(slot.x()), snapY(slot.y()), snapX(slot.width()), snapY(slot.height()));
    }

    private int snapX(int dots) {
        return dots - Math.floorMod(dots, cell().width());
    }

    private int snapY(int dots) {
        return dots - Math.floorMod(dots, cell().height());
    }

    private static int roundUp(int dots, int step) {
        return (dots + step - 1) / step * step;
    }
}
