package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import org.jspecify.annotations.Nullable;

/** Content with one of the theme's decorations around it, such as a title or a status bar. */
public final class Decorated extends Widget {
    private final Decoration decoration;
    private final Widget content;

    /** With {@link Decoration#FOCUS}, the content takes the focus as a whole, as a button does. */
    public Decorated(Decoration decoration, Widget content) {
        this.decoration = decoration;
        this.content = content;
    }

    @Override
    protected Size measure(Layout layout) {
        Insets insets = insets(layout);
        return insets.around(
                layout.measure(content, insets.inside(Rect.of(layout.size())).size()));
    }

    @Override
    protected void layout(Layout layout) {
        if (decoration == Decoration.POPUP && layout.theme().hidesBehindPopups()) {
            layout.hideWhatItTouches();
        }
        layout.place(content, insets(layout).inside(Rect.of(layout.size())));
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        if (focus() == Focus.NONE) {
            theme.paint(canvas, decoration);
        }
    }

    @Override
    protected Focus focus() {
        return decoration == Decoration.FOCUS ? Focus.MARKED : Focus.NONE;
    }

    @Override
    @Nullable
    Font fontOf(Theme theme) {
        return decoration == Decoration.TITLE ? theme.titleFont().orElse(null) : null;
    }

    /** The tree itself keeps the room for a focus mark. */
    private Insets insets(Layout layout) {
        return focus() == Focus.NONE ? layout.theme().insets(decoration) : Insets.NONE;
    }
}
