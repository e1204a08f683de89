package dev.bezel.menu;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.paint.Captions;
import dev.bezel.paint.Icons;
import dev.bezel.paint.TextScroll;
import dev.bezel.text.Font;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Theme;
import org.jspecify.annotations.Nullable;

/** A menu row as a large icon over a caption. The caption is the row's name, and during an edit its value. */
record Tile(Theme theme, Font font, int width, @Nullable Bitmap icon, String caption) {
    /** Tiles at least this wide have their captions in the theme's own font, if they are high enough too. */
    private static final int WIDE = 48;

    static Tile of(ItemLine.Content row, RowIcon icon, int height) {
        Theme theme = row.theme();
        boolean roomy =
                row.width() >= WIDE && height >= Icons.LARGE + 2 + theme.font().height();
        String caption = row.value().isEditing() ? row.value().whole(theme) : row.name();
        // A toggle has nowhere else to show its state.
        Mark state = row.value().mark();
        RowIcon shown = state == null || state == Mark.ONWARD ? icon : RowIcon.of(state);
        return new Tile(
                theme,
                roomy ? theme.font() : Captions.fontFor(caption, theme),
                row.width(),
                shown.in(theme, Icons.LARGE),
                caption);
    }

    int overflow() {
        return font.width(caption) - width;
    }

    void paint(Canvas canvas, TextScroll scroll) {
        int spare = Math.max(0, canvas.height() - Icons.LARGE - font.height());
        int gap = Math.min(2, spare / 2);
        int top = (spare - gap + 1) / 2;
        if (icon != null) {
            canvas.blit(icon, (width - icon.width()) / 2, top + (Icons.LARGE - icon.height()) / 2, Ink.SET);
        }
        int x = Math.max(0, -overflow() / 2);
        scroll.draw(canvas.view(new Rect(x, top + Icons.LARGE + gap, width - x, font.height())), font, caption, true);
    }
}
