package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.paint.CutText;
import dev.bezel.paint.TextScroll;
import dev.bezel.probe.LayoutRecord;
import dev.bezel.probe.Probe;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One line of text. What does not fit is left off at a whole character, unless the label scrolls. Where that cuts a
 * number, the digits before the cut show as {@code #}.
 */
public final class Label extends Widget {
    private final Supplier<String> text;
    private @Nullable Supplier<String> plainText;
    private @Nullable TextScroll scroll;
    /** The font of the last layout. */
    private @Nullable Font used;

    private boolean scrolls;
    private boolean ellipsis;

    /** Makes a label of whatever {@code value} holds, as its {@code toString} writes it. */
    public Label(Value<?> value) {
        this.text = watchText(value);
    }

    /** Uses another font on graphic panels, such as {@link Font#large}. Character panels keep their own. */
    @Override
    public Label font(Font wanted) {
        super.font(wanted);
        return this;
    }

    /** Makes the label a marquee, which slides its text along while that does not fit. */
    public Label scrolling() {
        scrolls = true;
        relayout();
        return this;
    }

    /**
     * Shows {@code plain} instead wherever the font {@linkplain Font#canDraw cannot draw} the text, as in Latin
     * letters.
     */
    public Label orText(Value<?> plain) {
        plainText = watchText(plain);
        repaint();
        return this;
    }

    /** As {@link #orText(Value)}, with a fixed text. */
    public Label orText(String plain) {
        return orText(Value.of(plain));
    }

    /** Ends a text that does not fit in an ellipsis. On a character panel, that takes a custom glyph. */
    public Label ellipsized() {
        ellipsis = true;
        repaint();
        return this;
    }

    @Override
    public String toString() {
        return super.toString() + " \"" + text.get() + '"';
    }

    @Override
    protected Size measure(Layout layout) {
        return new Size(
                layout.font().width(textIn(layout.font())), layout.font().height());
    }

    @Override
    protected void layout(Layout layout) {
        used = layout.font();
        if (LayoutRecord.isOn() && !ellipsis) {
            LayoutRecord.noteText(this, text.get());
        }
        if (scrolls) {
            scroll = layout.remember(TextScroll.class, TextScroll::new);
            if (scroll.layOut(
                    textIn(used), measure(layout).width() - layout.size().width(), layout.cell(), layout::animate)) {
                repaint();
            }
        }
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        Font font = used == null ? theme.font() : used;
        if (ellipsis) {
            Probe.current().allowCuts();
        }
        if (scroll != null) {
            scroll.draw(canvas, font, textIn(font), ellipsis || theme.ellipsizes());
        } else if (ellipsis || theme.ellipsizes()) {
            CutText.drawEllipsized(canvas, font, textIn(font));
        } else {
            CutText.draw(canvas, font, textIn(font));
        }
    }

    private String textIn(Font font) {
        return plainText == null || font.canDraw(text.get()) ? text.get() : plainText.get();
    }
}
