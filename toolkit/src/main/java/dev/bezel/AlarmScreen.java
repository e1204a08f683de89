package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.icon;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.Widgets.stack;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Align;
import dev.bezel.widget.Decorated;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Icon;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.function.ToIntFunction;

/** An alarm over the whole display. It hides all that lies behind it, and keeps every key from that. */
final class AlarmScreen extends Widget {
    /** The forms in which the alarm can be shown. The first that fits is taken, or else the last. */
    private final List<Form> forms;

    private final Runnable acknowledge;
    private boolean isPreview;

    private record Form(Widget widget, ToIntFunction<Theme> leastHeight) {}

    /**
     * {@code acknowledge} is called for a select, also where the alarm cannot be acknowledged.
     *
     * @param waiting how many other alarms there are
     */
    AlarmScreen(Alarm alarm, Value<String> okWord, Value<Integer> waiting, Runnable acknowledge) {
        Widget ok = alarm.canBeAcknowledged() ? action(okWord, acknowledge) : stack();
        this.acknowledge = acknowledge;
        if (alarm.canBeAcknowledged() && alarm.text.isPresent()) {
            softKey(SoftKeys.LAST, okWord, acknowledge);
        }
        this.forms = alarm.widget
                .map(own -> List.of(new Form(own, theme -> 0)))
                .orElseGet(() -> formsOf(alarm.text.orElseThrow(), ok, waiting));
    }

    /** Returns a page that looks like an alarm without raising it. Select and back close it. */
    static Widget preview(Alarm alarm, Value<String> okWord, Runnable close) {
        AlarmScreen screen = new AlarmScreen(alarm, okWord, Value.of(0), close);
        screen.isPreview = true;
        return screen;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        Widget content = forms.stream()
                .filter(form -> form.leastHeight().applyAsInt(layout.theme())
                        <= layout.size().height())
                .findFirst()
                .orElse(forms.get(forms.size() - 1))
                .widget();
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
        return !(isPreview && event.is(Key.BACK));
    }

    /**
     * The last line has the warning sign, the button and the count of other alarms. On one line the text joins them.
     */
    private static List<Form> formsOf(Value<String> text, Widget ok, Value<Integer> waiting) {
        Widget sign = icon(Icon.WARNING).align(Align.START, Align.CENTER);
        Widget more = label(waiting.map(count -> count == 0 ? "" : "+" + count)).align(Align.END, Align.CENTER);
        Widget words = paragraph(text)
                .centered()
                .paging()
                .align(Align.FILL, Align.CENTER)
                .grow();
        Widget lines = column(words, row(stack(sign).grow(), ok, stack(more).grow()));
        Widget withMark = column(
                new WithMark(Mark.ALARM, words).align(Align.CENTER).grow(),
                row(
                        spacer(),
                        ok,
                        stack(stack(more).visibleWhen(waiting.map(count -> count > 0)))
                                .grow()));
        return List.of(
                new Form(new Decorated(Decoration.POPUP, withMark), AlarmScreen::heightWithMark),
                new Form(
                        new Decorated(Decoration.POPUP, lines),
                        theme -> around(theme, Decoration.POPUP, twoLines(theme))),
                new Form(lines, AlarmScreen::twoLines),
                new Form(row(sign, marquee(text).grow(), more, ok).gap(2), theme -> 0));
    }

    private static int heightWithMark(Theme theme) {
        return theme.picture(Mark.ALARM)
                .map(icon -> around(
                        theme,
                        Decoration.POPUP,
                        twoLines(theme)
                                + Math.max(0, icon.height() - theme.font().height())))
                .orElse(Integer.MAX_VALUE);
    }

    /** Returns the height of one line of text over a button. */
    private static int twoLines(Theme theme) {
        return around(theme, Decoration.FOCUS, 2 * theme.font().height());
    }

    private static int around(Theme theme, Decoration decoration, int height) {
        return theme.insets(decoration).around(new Size(0, height)).height();
    }
}
