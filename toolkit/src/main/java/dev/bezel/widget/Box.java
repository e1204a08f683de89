package dev.bezel.widget;

import dev.bezel.canvas.Size;
import java.util.List;

/**
 * A row or a column.
 *
 * <p>Children that do not {@linkplain Widget#grow grow} get the length that they ask for, first come first served.
 * Those that grow share the rest by weight, so they are also the ones that give way on a small display.
 */
public final class Box extends Widget {
    private final Axis axis;
    private final List<Widget> children;
    private int gap;

    private Box(Axis axis, List<? extends Widget> children) {
        this.axis = axis;
        this.children = List.copyOf(children);
    }

    /** Returns widgets from left to right. */
    public static Box row(List<? extends Widget> children) {
        return new Box(Axis.HORIZONTAL, children);
    }

    /** Returns widgets from top to bottom. */
    public static Box column(List<? extends Widget> children) {
        return new Box(Axis.VERTICAL, children);
    }

    /** Keeps space free between the children. On character cells it is rounded down to whole cells. */
    public Box gap(int dots) {
        if (dots < 0) {
            throw new IllegalArgumentException("A gap cannot be negative: " + dots);
        }
        gap = dots;
        relayout();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        int along = allGaps(layout);
        int across = 0;
        for (Widget child : children) {
            Size size = layout.measure(child, layout.size());
            along += axis.along(size);
            across = Math.max(across, axis.across(size));
        }
        return axis.size(along, across);
    }

    @Override
    protected void layout(Layout layout) {
        int[] lengths = lengths(layout);
        int start = 0;
        for (int i = 0; i < lengths.length; i++) {
            layout.place(children.get(i), axis.slot(start, lengths[i], axis.across(layout.size())));
            start += lengths[i] + snappedGap(layout);
        }
    }

    private int[] lengths(Layout layout) {
        int[] lengths = new int[children.size()];
        int length = axis.along(layout.size());
        int spare = length;
        long weights = 0;
        for (int i = 0; i < lengths.length; i++) {
            Widget child = children.get(i);
            weights += child.growth();
            if (child.growth() == 0) {
                lengths[i] = axis.along(layout.measure(child, axis.size(spare, axis.across(layout.size()))));
            }
            spare = Math.max(0, spare - lengths[i] - (i + 1 < lengths.length ? snappedGap(layout) : 0));
        }

        int step = axis.along(layout.cell());
        long spareSteps = spare / step;
        for (int i = 0; i < lengths.length && weights > 0; i++) {
            int weight = children.get(i).growth();
            long share = spareSteps * weight / weights;
            lengths[i] += (int) share * step;
            spareSteps -= share;
            weights -= weight;
        }
        return lengths;
    }

    private int allGaps(Layout layout) {
        return snappedGap(layout) * Math.max(0, children.size() - 1);
    }

    private int snappedGap(Layout layout) {
        return gap - gap % axis.along(layout.cell());
    }
}
