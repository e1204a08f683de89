package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.paint.Captions;
import dev.bezel.paint.CutText;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import java.util.function.Supplier;

/** A line of text in the smallest font that suits its script. */
final class Caption extends Widget {
    private final Supplier<String> text;

    Caption(Value<String> text) {
        this.text = watchText(text);
    }

    @Override
    protected Size measure(Layout layout) {
        Font font = Captions.fontFor(text.get(), layout.theme());
        return new Size(font.width(text.get()), font.height());
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        CutText.drawEllipsized(canvas, Captions.fontFor(text.get(), theme), text.get());
    }
}
