package dev.bezel.widget;

import dev.bezel.canvas.Rect;
import java.util.ArrayList;
import java.util.List;

/**
 * The dots that need repainting, as rectangles that do not overlap.
 *
 * <p>The region is exact: two changes are joined only where together they make a rectangle, so a clock in one
 * corner and a bar in another never repaint what lies between them.
 */
final class DirtyRegion {
    private final List<Rect> areas = new ArrayList<>();

    DirtyRegion() {}

    /** Adds the dots of {@code area}. */
    void add(Rect area) {
        if (area.isEmpty()) {
            return;
        }
        areas.removeIf(known -> known.intersection(area).equals(known));
        for (Rect known : areas) {
            if (known.intersects(area)) {
                addAround(area, known.intersection(area));
                return;
            }
        }
        addSeparate(area);
    }

    boolean isEmpty() {
        return areas.isEmpty();
    }

    /** Returns the rectangles and empties the region. */
    List<Rect> drain() {
        List<Rect> drained = List.copyOf(areas);
        areas.clear();
        return drained;
    }

    private void addAround(Rect area, Rect hole) {
        add(new Rect(area.x(), area.y(), area.width(), hole.y() - area.y()));
        add(new Rect(area.x(), hole.bottom(), area.width(), area.bottom() - hole.bottom()));
        add(new Rect(area.x(), hole.y(), hole.x() - area.x(), hole.height()));
        add(new Rect(hole.right(), hole.y(), area.right() - hole.right(), hole.height()));
    }

    private void addSeparate(Rect area) {
        for (int i = 0; i < areas.size(); i++) {
            Rect both = enclosing(areas.get(i), area);
            if (dots(both) == dots(areas.get(i)) + dots(area)) {
                areas.remove(i);
                addSeparate(both);
                return;
            }
        }
        areas.add(area);
    }

    private static Rect enclosing(Rect a, Rect b) {
        int x = Math.min(a.x(), b.x());
        int y = Math.min(a.y(), b.y());
        return new Rect(x, y, Math.max(a.right(), b.right()) - x, Math.max(a.bottom(), b.bottom()) - y);
    }

    private static long dots(Rect area) {
        return (long) area.width() * area.height();
    }
}
