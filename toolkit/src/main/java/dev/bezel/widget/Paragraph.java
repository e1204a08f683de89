package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.KeyEvent;
import dev.bezel.scroll.ScrollBar;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Text that wraps. If it does not fit, it takes the focus and scrolls by a line with up and down. */
public final class Paragraph extends Widget {
    private static final Duration PAGE_TIME = Duration.ofSeconds(2);

    private final Supplier<String> text;
    private final ScrollBar scrollBar = new ScrollBar();
    private final Map<Wrapping, List<String>> wrapped = new HashMap<>();
    private Align lineAlign = Align.START;
    private boolean automatic;

    private List<String> lines = List.of();
    private int textWidth;
    private int first;
    private int fitting = 1;

    private record Wrapping(String text, Font font, int width) {}

    /** Makes a paragraph of whatever {@code value} holds, as its {@code toString} writes it. */
    public Paragraph(Value<?> value) {
        this.text = watchText(value);
    }

    /** Centres each line. */
    public Paragraph centered() {
        lineAlign = Align.CENTER;
        repaint();
        return this;
    }

    /** Turns the pages by itself, every two seconds, and leaves the keys to others. */
    public Paragraph paging() {
        automatic = true;
        relayout();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        Font font = layout.theme().font();
        List<String> all = wrap(font, layout.size().width());
        int height = all.size() * pitch(layout.theme()) - leading(layout.theme());
        boolean overflows = height > layout.size().height();
        int width = overflows
                ? layout.size().width()
                : all.stream().mapToInt(font::width).max().orElse(0);
        return new Size(width, Math.max(0, height));
    }

    @Override
    protected void layout(Layout layout) {
        Theme theme = layout.theme();
        Size size = layout.size();
        fitting = Math.max(1, (size.height() + leading(theme)) / pitch(theme));
        boolean overflows = wrap(theme.font(), size.width()).size() > fitting;
        textWidth = size.width() - (overflows && !automatic ? theme.scrollBarWidth() : 0);
        lines = wrap(theme.font(), textWidth);
        first = Math.min(first, Math.max(0, lines.size() - (automatic && overflows ? 1 : fitting)));
        if (overflows && automatic) {
            layout.animate(PAGE_TIME, () -> first = first + fitting < lines.size() ? first + fitting : 0);
        } else if (overflows) {
            scrollBar.show(first, fitting, lines.size());
            layout.place(scrollBar, new Rect(textWidth, 0, theme.scrollBarWidth(), size.height()));
        }
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        for (int i = first; i < Math.min(lines.size(), first + fitting); i++) {
            int x = lineAlign.offset(
                    Math.max(0, textWidth - theme.font().width(lines.get(i))),
                    theme.cell().width());
            theme.font().draw(canvas, lines.get(i), x, (i - first) * pitch(theme), Ink.SET);
        }
    }

    @Override
    protected Focus focus() {
        return !automatic && lines.size() > fitting ? Focus.UNMARKED : Focus.NONE;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        int next = first + event.move();
        if (automatic || next == first || next < 0 || next + fitting > lines.size()) {
            return false;
        }
        first = next;
        repaint();
        return true;
    }

    @Override
    protected void reset() {
        first = 0;
        repaint();
    }

    /** A layout asks for a few widths of the same text again and again. */
    private List<String> wrap(Font font, int width) {
        if (wrapped.size() > 4) {
            wrapped.clear();
        }
        return wrapped.computeIfAbsent(new Wrapping(text.get(), font, width), key -> font.wrap(key.text(), width));
    }

    private static int pitch(Theme theme) {
        return theme.font().height() + leading(theme);
    }

    /** Cells have gaps between them on the glass. */
    private static int leading(Theme theme) {
        return theme.cell().height() == 1 ? 1 : 0;
    }
}
