package dev.bezel.widget;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;
import java.util.List;

/**
 * What one view has to paint again: the widgets that changed, with the margin into which their glyphs may stick out.
 */
final class Damage {
    private final DirtyRegion region = new DirtyRegion();
    private final Rect display;
    private int margin;

    Damage(Size display) {
        this.display = Rect.of(display);
    }

    /** Returns the largest overhang of the fonts that the view has used. */
    int margin() {
        return margin;
    }

    void makeRoomFor(Font font) {
        if (font.overhang() > margin) {
            margin = font.overhang();
            region.add(display);
        }
    }

    void add(Rect bounds) {
        if (!bounds.isEmpty()) {
            region.add(withMargin(bounds));
        }
    }

    Rect withMargin(Rect area) {
        return margin == 0
                ? area
                : new Rect(area.x() - margin, area.y() - margin, area.width() + 2 * margin, area.height() + 2 * margin)
                        .intersection(display);
    }

    boolean isEmpty() {
        return region.isEmpty();
    }

    /** Returns the rectangles to paint, and forgets them. */
    List<Rect> drain() {
        return region.drain();
    }
}
