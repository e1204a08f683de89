package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.display.Display;
import dev.bezel.widget.WidgetTree;
import java.util.List;

/** An app's widgets on one display: their layout and picture there, and the sending of that picture. */
final class PanelView {
    final Display display;
    final WidgetTree tree;
    final DisplayWriter writer;
    private List<Rect> repainted = List.of();

    PanelView(Display display, WidgetTree tree, TaskQueue tasks) {
        this.display = display;
        this.tree = tree;
        this.writer = new DisplayWriter(display, tasks);
    }

    void paint() {
        List<Rect> areas = tree.paint();
        if (!areas.isEmpty()) {
            repainted = areas;
            writer.pictureChanged();
        }
    }

    /** Returns the areas that the last frame repainted. */
    List<Rect> repainted() {
        return repainted;
    }
}
