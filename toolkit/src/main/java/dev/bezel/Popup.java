package dev.bezel;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Align;
import dev.bezel.widget.Decorated;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Paragraph;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;

/**
 * A box over a screen. On character cells, which have no room for a frame, a dialog takes the whole display. So does
 * any box on a display that is too low for both its frame and its content.
 */
final class Popup extends Widget {
    private static final Duration SHORTEST_TOAST = Duration.ofMillis(2500);
    private static final Duration TOAST_TIME_PER_CHARACTER = Duration.ofMillis(100);

    private final Widget content;
    private final Widget box;
    private final Kind kind;
    private boolean framed = true;

    private enum Kind {
        TOAST,
        OVERLAY,
        CENTRED,
        BARE
    }

    private Popup(Widget content, Kind kind) {
        this.content = content;
        this.box = new Decorated(Decoration.POPUP, content);
        this.kind = kind;
    }

    /** Returns how long a toast stays. */
    static Duration toastTime(String text) {
        Duration reading = TOAST_TIME_PER_CHARACTER.multipliedBy(text.length());
        return reading.compareTo(SHORTEST_TOAST) > 0 ? reading : SHORTEST_TOAST;
    }

    static Widget toast(Value<String> text) {
        Paragraph words = new Paragraph(text).centered().pagingWithin(toastTime(text.get()));
        return new Popup(words.align(Align.FILL, Align.CENTER), Kind.TOAST);
    }

    /** A box of its content's size, at the bottom. */
    static Widget overlay(Widget content) {
        return new Popup(content, Kind.OVERLAY);
    }

    static Widget dialog(Mark mark, Value<String> text, List<Widget> buttons) {
        return new DialogBox(mark, text, buttons);
    }

    static Widget centred(Widget content) {
        return new Popup(content, Kind.CENTRED);
    }

    /** Content that hides the whole screen, without a frame. */
    static Widget bare(Widget content) {
        return new Popup(content, Kind.BARE);
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        Size all = layout.size();
        if (framed != hasRoomForFrame(layout)) {
            framed = !framed;
            repaint();
        }
        if (!framed) {
            layout.place(content, Rect.of(all));
            return;
        }
        Size wanted = layout.measure(box, all);
        boolean cells = layout.cell().height() > 1;
        boolean atBottom = kind != Kind.CENTRED;
        int width = cells ? all.width() : wanted.width();
        int height = cells && !atBottom ? all.height() : wanted.height();
        int spare = all.height() - height;
        layout.place(box, new Rect((all.width() - width) / 2, atBottom ? spare : spare / 2, width, height));
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        if (!framed || (kind == Kind.CENTRED && theme.hidesBehindPopups())) {
            canvas.fill(Ink.CLEAR);
        }
    }

    /** Text can turn its pages, so a line is enough for it. An overlay cannot, unless it takes any room there is. */
    private boolean hasRoomForFrame(Layout layout) {
        Size all = layout.size();
        int inside =
                layout.theme().insets(Decoration.POPUP).inside(Rect.of(all)).height();
        if (kind == Kind.OVERLAY) {
            int wanted = layout.measure(
                            content,
                            new Size(all.width(), all.height() + layout.cell().height()))
                    .height();
            if (wanted <= all.height()) {
                return wanted <= inside;
            }
        }
        return kind != Kind.BARE && inside >= layout.theme().font().height();
    }
}
