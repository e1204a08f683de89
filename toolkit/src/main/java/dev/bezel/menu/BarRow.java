package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Bar;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;

/** A bar as a row of a menu. The focus mark goes around the bar, which keeps its own dots. */
final class BarRow extends Widget {
    private final Bar bar;
    /** A widget is painted before its children, so it takes another child to paint over the bar. */
    private final Widget cover = new Widget() {
        @Override
        protected Size measure(Layout layout) {
            return layout.size();
        }

        @Override
        protected void paint(Canvas canvas, Theme theme) {
            if (hasFocus()) {
                FocusInk.keep(canvas, theme);
            }
        }
    };

    BarRow(Bar bar) {
        this.bar = bar;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.measure(bar, layout.size());
    }

    @Override
    protected void layout(Layout layout) {
        layout.place(bar, Rect.of(layout.size()));
        layout.place(cover, Rect.of(layout.size()));
    }

    @Override
    protected Focus focus() {
        return Focus.MARKED;
    }
}
