package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Theme;

/** The heading of a screen, as the theme marks it. */
public final class Title extends Widget {
    private final Widget content;

    public Title(Widget content) {
        this.content = content;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.theme()
                .titleInsets()
                .around(layout.measure(content, contentArea(layout).size()));
    }

    @Override
    protected void layout(Layout layout) {
        layout.place(content, contentArea(layout));
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        theme.paintTitle(canvas);
    }

    private static Rect contentArea(Layout layout) {
        return layout.theme().titleInsets().inside(Rect.of(layout.size()));
    }
}
