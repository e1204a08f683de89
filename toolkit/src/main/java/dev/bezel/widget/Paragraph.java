package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.KeyEvent;
import dev.bezel.paint.CutText;
import dev.bezel.probe.LayoutRecord;
import dev.bezel.probe.Probe;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import dev.bezel.unicode.Direction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Text that wraps. If it does not fit, it takes the focus and scrolls by a line with up and down. */
public final class Paragraph extends Widget {
    private static final Duration PAGE_TIME = Duration.ofSeconds(2);
    /** The least time for which a last page has to show. */
    private static final Duration GLANCE = Duration.ofMillis(500);

    private final Supplier<String> text;
    private final Map<Wrapping, List<String>> wrapped = new HashMap<>();
    private Align lineAlign = Align.START;
    private boolean automatic;
    private boolean ellipsis;
    private @Nullable Duration timeForAll;

    private List<String> lines = List.of();
    private @Nullable Font used;
    private int textWidth;
    private Scroll scroll = new Scroll();

    /** Where the last key or reset left the text. Each display moves there once, in its own number of lines. */
    private Goal goal = new Goal(0, 0);

    /** A position from 0 at the top to 1 at the end, and a number that tells it from earlier ones. */
    private record Goal(long number, double fraction) {}

    /** Which of its lines one display shows. */
    private static final class Scroll {
        private int first;
        private int fitting = 1;
        private int lines;
        private long goalReached;

        void turnPage() {
            first = first + fitting < lines ? first + fitting : 0;
        }
    }

    private record Wrapping(String text, Font font, int width) {
        /** Each line runs in its paragraph's direction, even one that starts with a word in another script. */
        List<String> lines() {
            List<String> lines = new ArrayList<>();
            text.lines().forEach(paragraph -> {
                boolean rightToLeft = Direction.isRightToLeft(paragraph);
                font.wrap(paragraph + "\n", width).forEach(line -> lines.add(Direction.keeping(rightToLeft, line)));
            });
            return lines;
        }
    }

    /** Makes a paragraph of whatever {@code value} holds, as its {@code toString} writes it. */
    public Paragraph(Value<?> value) {
        this.text = watchText(value);
    }

    /** Uses another font on graphic panels. Character panels keep their own. */
    @Override
    public Paragraph font(Font wanted) {
        super.font(wanted);
        return this;
    }

    /** Centres each line. */
    public Paragraph centered() {
        lineAlign = Align.CENTER;
        repaint();
        return this;
    }

    /** Shows only the lines that fit, and ends the last in an ellipsis if there are more. It then never scrolls. */
    public Paragraph ellipsized() {
        ellipsis = true;
        repaint();
        return this;
    }

    /** Turns the pages by itself, every two seconds, and leaves the keys to others. */
    public Paragraph paging() {
        automatic = true;
        relayout();
        return this;
    }

    /** As {@link #paging}, but faster where the last page could not be read within {@code time} otherwise. */
    public Paragraph pagingWithin(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("The time for all pages must be more than zero, not " + time);
        }
        timeForAll = time;
        return paging();
    }

    @Override
    protected Size measure(Layout layout) {
        Font font = layout.font();
        List<String> all = wrap(font, layout.size().width());
        int height = all.size() * pitch(font, layout.theme()) - leading(layout.theme());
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
        Font font = layout.font();
        used = font;
        if (LayoutRecord.isOn() && !ellipsis) {
            LayoutRecord.noteText(this, text.get());
        }
        int fitting = Math.max(1, (size.height() + leading(theme)) / pitch(font, theme));
        boolean overflows = !ellipsis && wrap(font, size.width()).size() > fitting;
        textWidth = size.width() - (overflows && !automatic ? theme.scrollBarWidth() : 0);
        lines = ellipsis ? firstLines(font, fitting) : wrap(font, textWidth);
        Scroll own = layout.remember(Scroll.class, Scroll::new);
        int last = Math.max(0, lines.size() - (automatic && overflows ? 1 : fitting));
        own.first =
                own.goalReached == goal.number() ? Math.min(own.first, last) : (int) Math.round(goal.fraction() * last);
        own.goalReached = goal.number();
        own.fitting = fitting;
        own.lines = lines.size();
        scroll = own;
        if (overflows && automatic) {
            layout.animate(pageTime((lines.size() + fitting - 1) / fitting), own::turnPage);
        } else if (overflows) {
            ScrollIndicator scrollBar = ScrollIndicator.in(layout);
            scrollBar.show(own.first, fitting, lines.size());
            layout.place(scrollBar, new Rect(textWidth, 0, theme.scrollBarWidth(), size.height()));
        }
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        Font font = used == null ? theme.font() : used;
        int first = scroll.first;
        if (Probe.isOn()) {
            lines.forEach(line -> CutText.checkGlyphs(font, line));
        }
        for (int i = first; i < Math.min(lines.size(), first + scroll.fitting); i++) {
            Align align = lineAlign == Align.START && Direction.isRightToLeft(lines.get(i)) ? Align.END : lineAlign;
            int x = align.offset(
                    Math.max(0, textWidth - font.width(lines.get(i))),
                    theme.cell().width());
            font.draw(canvas, lines.get(i), x, (i - first) * pitch(font, theme), Ink.SET);
        }
    }

    @Override
    protected Focus focus() {
        return !automatic && lines.size() > scroll.fitting ? Focus.UNMARKED : Focus.NONE;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        int next = scroll.first + event.move();
        if (automatic || next == scroll.first || next < 0 || next + scroll.fitting > lines.size()) {
            return false;
        }
        goal = new Goal(goal.number() + 1, (double) next / (lines.size() - scroll.fitting));
        scroll.first = next;
        scroll.goalReached = goal.number();
        repaint();
        return true;
    }

    @Override
    protected void reset() {
        goal = new Goal(goal.number() + 1, 0);
        repaint();
    }

    private Duration pageTime(int pages) {
        Duration needed = PAGE_TIME.multipliedBy(pages - 1L).plus(GLANCE);
        return timeForAll == null || needed.compareTo(timeForAll) <= 0 ? PAGE_TIME : timeForAll.dividedBy(pages);
    }

    private List<String> firstLines(Font font, int count) {
        List<String> all = wrap(font, textWidth);
        if (all.size() <= count) {
            return all;
        }
        List<String> kept = new ArrayList<>(all.subList(0, count));
        kept.set(count - 1, CutText.withEllipsis(all.get(count - 1), font, textWidth));
        return kept;
    }

    /** A layout asks for a few widths of the same text again and again. */
    private List<String> wrap(Font font, int width) {
        if (wrapped.size() > 4) {
            wrapped.clear();
        }
        return wrapped.computeIfAbsent(new Wrapping(text.get(), font, width), Wrapping::lines);
    }

    private static int pitch(Font font, Theme theme) {
        return font.height() + leading(theme);
    }

    /** Cells have gaps between them on the glass. */
    private static int leading(Theme theme) {
        return theme.cell().height() == 1 ? 1 : 0;
    }
}
