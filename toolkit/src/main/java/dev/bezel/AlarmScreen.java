package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.icon;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.stack;
import static dev.bezel.Widgets.withRoom;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Align;
import dev.bezel.widget.Decorated;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Icon;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;

/** An alarm over the whole display. It hides all that lies behind it, and keeps every key from that. */
final class AlarmScreen extends Widget {
    private final Widget content;
    private final Runnable acknowledge;

    /**
     * {@code acknowledge} is called for a select, also where the alarm cannot be acknowledged.
     *
     * @param waiting how many other alarms there are
     */
    AlarmScreen(Alarm alarm, Value<String> okWord, Value<Integer> waiting, Runnable acknowledge) {
        this.acknowledge = acknowledge;
        this.content = alarm.widget.orElseGet(() -> {
            Widget ok = alarm.canBeAcknowledged() ? action(okWord, acknowledge) : stack();
            return ofText(alarm.text.orElseThrow(), ok, waiting);
        });
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        layout.place(content, Rect.of(layout.size()));
        layout.focus(content);
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        canvas.fill(Ink.CLEAR);
    }

    @Override
    protected Focus focus() {
        return Focus.UNMARKED;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        if (event.is(Key.SELECT)) {
            acknowledge.run();
        }
        return true;
    }

    /**
     * The last line has the warning sign, the button and the count of other alarms. On one line the text joins them.
     */
    private static Widget ofText(Value<String> text, Widget ok, Value<Integer> waiting) {
        Widget sign = icon(Icon.WARNING).align(Align.START, Align.CENTER);
        Widget more = label(waiting.map(count -> count == 0 ? "" : "+" + count)).align(Align.END, Align.CENTER);
        Widget words = paragraph(text)
                .centered()
                .paging()
                .align(Align.FILL, Align.CENTER)
                .grow();
        Widget lines = column(words, row(stack(sign).grow(), ok, stack(more).grow()));
        return withRoom(
                1,
                2,
                new Decorated(Decoration.POPUP, lines),
                row(sign, marquee(text).grow(), more, ok).gap(2));
    }
}
