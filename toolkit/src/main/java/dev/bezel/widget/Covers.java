package dev.bezel.widget;

import dev.bezel.canvas.Rect;
import java.util.ArrayList;
import java.util.List;

/** The popups of one view behind which no widget may show in part, so that no half letters stand round their frames. */
final class Covers {
    private final List<Cover> found = new ArrayList<>();
    private List<Cover> current = List.of();

    private record Cover(Node node, Rect area) {}

    void add(Node node) {
        found.add(new Cover(node, node.visible()));
    }

    /** Ends a layout pass, and tells whether it has changed the covers. */
    boolean passEnded() {
        boolean changed = !found.equals(current);
        current = changed ? List.copyOf(found) : current;
        found.clear();
        return changed;
    }

    boolean hide(Node node) {
        for (Cover cover : current) {
            if (node.isBehind(cover.node()) && cover.area().intersects(node.visible())) {
                return true;
            }
        }
        return false;
    }
}
