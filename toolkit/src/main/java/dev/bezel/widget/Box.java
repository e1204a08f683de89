package dev.bezel.widget;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row or a column.
 *
 * <p>Children that do not {@linkplain Widget#grow grow} get the length that they ask for, first come first served.
 * Those that grow share the rest by weight, so they are also the ones that give way on a small display.
 * If the focus is in a child that would be cut off, the box scrolls to it.
 */
public final class Box extends Widget {
    /** One cell on a character panel. */
    private static final int GRID_GAP = 5;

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

    /** Returns rows of {@code columns} cells, all equally wide. */
    public static Box grid(int columns, List<? extends Widget> cells) {
        if (columns < 1) {
            throw new IllegalArgumentException("A grid needs 1 column or more, not " + columns);
        }
        List<Widget> rows = new ArrayList<>();
        for (int first = 0; first < cells.size(); first += columns) {
            // Each cell is wrapped, so that one that is hidden or missing keeps its place.
            rows.add(row(IntStream.range(first, first + columns)
                            .mapToObj(i -> new Stack(i < cells.size() ? List.of(cells.get(i)) : List.of()).grow())
                            .toList())
                    .gap(GRID_GAP));
        }
        return column(rows).gap(1);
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
        List<Widget> shown = shown(layout);
        int[] lengths = lengths(shown, layout);
        int along = snappedGap(layout) * Math.max(0, shown.size() - 1);
        int across = 0;
        for (int i = 0; i < lengths.length; i++) {
            Size size = layout.measure(shown.get(i), axis.size(lengths[i], axis.across(layout.size())));
            along += axis.along(size);
            across = Math.max(across, axis.across(size));
        }
        return axis.size(along, across);
    }

    @Override
    protected void layout(Layout layout) {
        List<Widget> shown = shown(layout);
        int focus = shown.indexOf(layout.chosen());
        int first = 0;
        int[] lengths = lengths(shown, layout);
        while (first < focus && isCut(shown.get(focus), lengths[focus - first], layout)) {
            lengths = lengths(shown.subList(++first, shown.size()), layout);
        }

        int end = shown.size();
        while (focus >= 0 && end - 1 > focus && lengths[end - 1 - first] == 0) {
            end--;
        }
        boolean focusableOutOfView = Stream.concat(
                        shown.subList(0, first).stream(), shown.subList(end, shown.size()).stream())
                .anyMatch(layout::isReachable);
        int barWidth =
                focusableOutOfView && axis == Axis.VERTICAL ? layout.theme().scrollBarWidth() : 0;

        int start = 0;
        for (int i = 0; i < shown.size(); i++) { // Those out of view get no room, but the focus can still reach them.
            int length = i < first ? 0 : lengths[i - first];
            layout.place(shown.get(i), axis.slot(start, length, axis.across(layout.size()) - barWidth));
            start += i < first ? 0 : length + snappedGap(layout);
        }
        if (barWidth > 0) {
            ScrollIndicator scrollBar = ScrollIndicator.in(layout);
            scrollBar.show(first, end - first, shown.size());
            layout.place(
                    scrollBar,
                    new Rect(
                            layout.size().width() - barWidth,
                            0,
                            barWidth,
                            layout.size().height()));
        }
    }

    /** A child that grows counts as whole once it has a line. */
    private boolean isCut(Widget child, int length, Layout layout) {
        int wanted = axis.along(layout.measure(child, layout.size()));
        return length
                < (child.growth() > 0 ? Math.min(wanted, layout.theme().font().height()) : wanted);
    }

    private List<Widget> shown(Layout layout) {
        return children.stream().filter(layout::shows).toList();
    }

    private int[] lengths(List<Widget> shown, Layout layout) {
        int[] lengths = new int[shown.size()];
        int length = axis.along(layout.size());
        int spare = length;
        long weights = 0;
        for (int i = 0; i < lengths.length; i++) {
            Widget child = shown.get(i);
            weights += child.growth();
            if (child.growth() == 0) {
                lengths[i] = axis.along(layout.measure(child, axis.size(spare, axis.across(layout.size()))));
            }
            spare = Math.max(0, spare - lengths[i] - (i + 1 < lengths.length ? snappedGap(layout) : 0));
        }

        int step = axis.along(layout.cell());
        long spareSteps = spare / step;
        for (int i = 0; i < lengths.length && weights > 0; i++) {
            int weight = shown.get(i).growth();
            long share = spareSteps * weight / weights;
            lengths[i] += (int) share * step;
            spareSteps -= share;
            weights -= weight;
        }
        return lengths;
    }

    private int snappedGap(Layout layout) {
        return gap - gap % axis.along(layout.cell());
    }
}
