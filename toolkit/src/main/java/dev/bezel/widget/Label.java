package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.scroll.TextScroll;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line of text. What does not fit is left off at a whole character, unless the label scrolls. */
public final class Label extends Widget {
    private final Supplier<String> text;
    private @Nullable TextScroll scroll;
    private @Nullable Font font;
    private boolean scrolls;

    /** Makes a label of whatever {@code value} holds, as its {@code toString} writes it. */
    public Label(Value<?> value) {
        this.text = watchText(value);
    }

    /** Uses another font on graphic panels, such as {@link Font#large}. Character panels keep their own. */
    public Label font(Font wanted) {
        font = wanted;
        repaint();
        return this;
    }

    /** Makes the label a marquee, which slides its text along while that does not fit. */
    public Label scrolling() {
        scrolls = true;
        relayout();
        return this;
    }

    @Override
    public String toString() {
        return super.toString() + " \"" + text.get() + '"';
    }

    @Override
    protected Size measure(Layout layout) {
        Font used = fontIn(layout.theme());
        return new Size(used.width(text.get()), used.height());
    }

    @Override
    protected void layout(Layout layout) {
        if (scrolls) {
            scroll = layout.remember(TextScroll.class, TextScroll::new);
            if (scroll.layOut(measure(layout).width() - layout.size().width(), layout.cell(), layout::animate)) {
                repaint();
            }
        }
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        if (scroll != null) {
            scroll.draw(canvas, fontIn(theme), text.get());
        } else {
            fontIn(theme).draw(canvas, text.get(), 0, 0, Ink.SET);
        }
    }

    private Font fontIn(Theme theme) {
        return font == null ? theme.font() : theme.fontFor(font);
    }
}
