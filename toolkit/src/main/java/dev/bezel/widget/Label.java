package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import java.util.function.Supplier;

/** One line of text. What does not fit is left off at a whole character. */
public final class Label extends Widget {
    private final Supplier<String> text;

    /** Makes a label of whatever {@code value} holds, as its {@code toString} writes it. */
    public Label(Value<?> value) {
        this.text = watch(value.map(Object::toString));
    }

    @Override
    protected Size measure(Layout layout) {
        Font font = layout.theme().font();
        return new Size(font.width(text.get()), font.height());
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        theme.font().draw(canvas, text.get(), 0, 0, Ink.SET);
    }
}
