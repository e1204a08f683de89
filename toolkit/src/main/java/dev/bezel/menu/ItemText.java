package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.text.Font;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Theme;
import dev.bezel.unicode.Direction;
import org.jspecify.annotations.Nullable;

/**
 * The value of a menu row as text.
 *
 * @param active the part that is being edited; empty when none is
 * @param mark what shows in place of the text, if the theme has a picture for it
 */
record ItemText(
        String before,
        String active,
        String after,
        @Nullable Mark mark) {
    ItemText(String before, String active, String after) {
        this(before, active, after, null);
    }

    static ItemText plain(String text) {
        return new ItemText(text, "", "");
    }

    static ItemText marked(Mark mark, String otherwise) {
        return new ItemText(otherwise, "", "", mark);
    }

    static ItemText editing(String text) {
        return new ItemText("", text, "");
    }

    boolean isEditing() {
        return !active.isEmpty();
    }

    /** Returns the text up to the end of the marked part, which has to stay in view. */
    String throughActive(Theme theme) {
        return isEditing() ? before + theme.editing(active) : before;
    }

    String whole(Theme theme) {
        return throughActive(theme) + after;
    }

    /** Draws the whole text, and has the theme mark the part that is being edited. */
    void draw(Canvas canvas, Theme theme, Font font, int x, int y) {
        font.draw(canvas, whole(theme), x, y, Ink.SET);
        // After Hebrew or Arabic the part may be anywhere in the line, so there its brackets have to do.
        if (isEditing() && !Direction.hasRightToLeft(before)) {
            int width = font.width(theme.editing(active));
            theme.paintEditing(
                    canvas, new Rect(x + font.width(throughActive(theme)) - width, y, width, font.height()), font);
        }
    }
}
