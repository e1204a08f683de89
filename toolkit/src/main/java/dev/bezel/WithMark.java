package dev.bezel;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;

/** The text of a dialog, with an icon at its left if the theme has one for it. */
final class WithMark extends Widget {
    private final Mark mark;
    private final Widget content;

    WithMark(Mark mark, Widget content) {
        this.mark = mark;
        this.content = content;
    }

    @Override
    protected Size measure(Layout layout) {
        Size icon = iconSize(layout.theme());
        Size all = layout.size();
        Size text = layout.measure(content, new Size(Math.max(0, all.width() - icon.width()), all.height()));
        return new Size(icon.width() + text.width(), Math.max(icon.height(), text.height()));
    }

    @Override
    protected void layout(Layout layout) {
        layout.place(content, new Insets(iconSize(layout.theme()).width(), 0, 0, 0).inside(Rect.of(layout.size())));
    }

    /** An icon that would be cut is left out. */
    @Override
    protected void paint(Canvas canvas, Theme theme) {
        theme.picture(mark)
                .filter(icon -> icon.height() <= canvas.height())
                .ifPresent(icon -> canvas.blit(icon, 0, (canvas.height() - icon.height()) / 2, Ink.SET));
    }

    /** Returns the size of the icon with the gap after it. */
    private Size iconSize(Theme theme) {
        return theme.picture(mark)
                .map(icon -> new Size(icon.width() * 5 / 4, icon.height()))
                .orElse(Size.ZERO);
    }
}
