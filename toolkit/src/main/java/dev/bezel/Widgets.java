package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.menu.ChoiceEditor;
import dev.bezel.menu.DecimalEditor;
import dev.bezel.menu.Editor;
import dev.bezel.menu.FieldEditor;
import dev.bezel.menu.Item;
import dev.bezel.menu.Menu;
import dev.bezel.menu.NumberEditor;
import dev.bezel.menu.PinEditor;
import dev.bezel.menu.TextEditor;
import dev.bezel.menu.Toggle;
import dev.bezel.settings.PinCode;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.theme.Decoration;
import dev.bezel.widget.Adaptive;
import dev.bezel.widget.Bar;
import dev.bezel.widget.BigDigits;
import dev.bezel.widget.Box;
import dev.bezel.widget.Chart;
import dev.bezel.widget.Decorated;
import dev.bezel.widget.Divider;
import dev.bezel.widget.Drawing;
import dev.bezel.widget.Each;
import dev.bezel.widget.Icon;
import dev.bezel.widget.Label;
import dev.bezel.widget.Pages;
import dev.bezel.widget.Paragraph;
import dev.bezel.widget.Picture;
import dev.bezel.widget.Sparkline;
import dev.bezel.widget.Spinner;
import dev.bezel.widget.Stack;
import dev.bezel.widget.Widget;
import java.math.BigDecimal;
import java.net.Inet4Address;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Every widget by name. Import these statically, and the code nests as the screen does:
 *
 * <pre>{@code
 * menu("Oven",
 *         item("Now", measured.map(t -> t + "°C")),
 *         number("Target", target).range(50, 250).step(5).unit("°C"),
 *         toggle("Lamp", lamp))
 * }</pre>
 *
 * <p>Each row's name can also be a {@link Value}, such as a translation. Any thread may make widgets; once shown, they
 * belong to the UI's thread.
 */
public final class Widgets {
    private Widgets() {}

    /** Returns widgets from left to right. */
    public static Box row(Widget... children) {
        return Box.row(List.of(children));
    }

    /** Returns widgets from top to bottom. */
    public static Box column(Widget... children) {
        return Box.column(List.of(children));
    }

    /** Returns widgets on top of each other, the last in front. */
    public static Stack stack(Widget... children) {
        return new Stack(List.of(children));
    }

    /** Returns widgets in rows of equal columns. */
    public static Box grid(int columns, Widget... cells) {
        return Box.grid(columns, List.of(cells));
    }

    /** Returns widgets of which one shows at a time. */
    public static Pages pages(Widget... pages) {
        return new Pages(List.of(pages));
    }

    /** Returns a widget for each element of a list: rows in a menu, and elsewhere a column. */
    public static <T> Each<T> each(
            Value<? extends List<? extends T>> list, Function<? super T, ? extends Widget> widget) {
        return new Each<>(list, widget);
    }

    /** Returns {@code roomy} where that many characters and lines fit, and else {@code cramped}. */
    public static Adaptive withRoom(int characters, int lines, Widget roomy, Widget cramped) {
        return new Adaptive(characters, lines, roomy, cramped);
    }

    /** Returns empty space that grows, to push its neighbours in a row or a column apart. */
    public static Widget spacer() {
        return stack().grow();
    }

    /** Returns a line across a column or down a row. */
    public static Divider divider() {
        return new Divider();
    }

    /** Returns the heading of a screen. */
    public static Decorated title(String text) {
        return title(label(text));
    }

    /** Returns the heading of a screen, with a text that can change. */
    public static Decorated title(Value<String> text) {
        return title(label(text));
    }

    /** Returns the heading of a screen with content of your own, such as a row. */
    public static Decorated title(Widget content) {
        return new Decorated(Decoration.TITLE, content);
    }

    /** Returns the line at the bottom of a screen, with its widgets in a row. */
    public static Decorated statusBar(Widget... children) {
        return new Decorated(Decoration.STATUS_BAR, row(children).gap(3));
    }

    /** Returns a line of text. */
    public static Label label(String text) {
        return label(Value.of(text));
    }

    /** Returns a line of text that follows a value. */
    public static Label label(Value<?> value) {
        return new Label(value);
    }

    /** Returns a line of text that slides along if it does not fit. */
    public static Label marquee(String text) {
        return label(text).scrolling();
    }

    /** Returns a marquee that follows a value. */
    public static Label marquee(Value<?> value) {
        return label(value).scrolling();
    }

    /** Returns text that wraps, and scrolls if it must. */
    public static Paragraph paragraph(String text) {
        return paragraph(Value.of(text));
    }

    /** Returns a paragraph that follows a value. */
    public static Paragraph paragraph(Value<?> value) {
        return new Paragraph(value);
    }

    /** Returns a reading in big digits. */
    public static BigDigits bigDigits(Value<?> value) {
        return new BigDigits(value);
    }

    /** Returns a gauge, from 0 to 100 unless it is given a range. */
    public static Bar bar(Value<? extends Number> value) {
        return new Bar(value);
    }

    /** Returns a series of numbers as a small line. */
    public static Sparkline sparkline(Value<? extends List<? extends Number>> series) {
        return new Sparkline(series);
    }

    /** Returns the latest numbers of a series against a labelled scale. */
    public static Chart chart(Value<? extends List<? extends Number>> series) {
        return new Chart(series);
    }

    /** Returns a sign that something is going on. */
    public static Spinner spinner() {
        return new Spinner();
    }

    /** Returns a small sign. */
    public static Picture icon(Icon icon) {
        return picture(icon.bitmap());
    }

    /** Returns a picture. */
    public static Picture picture(Bitmap bitmap) {
        return new Picture(Value.of(bitmap.copy()));
    }

    /** Returns a widget that is a paint function of a value. */
    public static <T> Drawing<T> drawing(Value<T> value, BiConsumer<Canvas, ? super T> painter) {
        return new Drawing<>(value, painter);
    }

    /** Returns a scrolling menu, or a submenu when it is an entry of another. */
    public static Menu menu(String name, Widget... entries) {
        return menu(Value.of(name), entries);
    }

    /** As {@link #menu(String, Widget...)}, with a name that can change. */
    public static Menu menu(Value<String> name, Widget... entries) {
        return new Menu(name, List.of(entries));
    }

    /** Returns a row that shows a value beside its name. */
    public static Item item(String name, Value<?> value) {
        return item(Value.of(name), value);
    }

    /** As {@link #item(String, Value)}, with a name that can change. */
    public static Item item(Value<String> name, Value<?> value) {
        return new Item(name, value);
    }

    /** Returns a row, or outside a menu a button, that runs {@code action} on the UI's thread when it is selected. */
    public static Item action(String name, Runnable action) {
        return action(Value.of(name), action);
    }

    /** As {@link #action(String, Runnable)}, with a name that can change. */
    public static Item action(Value<String> name, Runnable action) {
        return new Item(name, Value.of("")).onSelect(action);
    }

    /** Returns a row that flips {@code state} when it is selected. */
    public static Toggle toggle(String name, State<Boolean> state) {
        return toggle(Value.of(name), state);
    }

    /** As {@link #toggle(String, State)}, with a name that can change. */
    public static Toggle toggle(Value<String> name, State<Boolean> state) {
        return new Toggle(name, state);
    }

    /** Returns a row that picks a constant of an enum. */
    public static <E extends Enum<E>> ChoiceEditor<E> choice(String name, State<E> state) {
        return choice(Value.of(name), state);
    }

    /** As {@link #choice(String, State)}, with a name that can change. */
    public static <E extends Enum<E>> ChoiceEditor<E> choice(Value<String> name, State<E> state) {
        return choice(name, state, List.of(state.get().getDeclaringClass().getEnumConstants()));
    }

    /** Returns a row that picks one of {@code options}. */
    public static <T> ChoiceEditor<T> choice(String name, State<T> state, List<? extends T> options) {
        return choice(Value.of(name), state, options);
    }

    /** As {@link #choice(String, State, List)}, with a name that can change. */
    public static <T> ChoiceEditor<T> choice(Value<String> name, State<T> state, List<? extends T> options) {
        return new ChoiceEditor<>(name, state, Value.<List<T>>of(List.copyOf(options)));
    }

    /** Returns a row that edits a whole number. */
    public static NumberEditor number(String name, State<Integer> state) {
        return number(Value.of(name), state);
    }

    /** As {@link #number(String, State)}, with a name that can change. */
    public static NumberEditor number(Value<String> name, State<Integer> state) {
        return new NumberEditor(name, state);
    }

    /** Returns a row that edits a whole number and shows it as a bar, from 0 to 100 unless it is given a range. */
    public static NumberEditor slider(String name, State<Integer> state) {
        return slider(Value.of(name), state);
    }

    /** As {@link #slider(String, State)}, with a name that can change. */
    public static NumberEditor slider(Value<String> name, State<Integer> state) {
        return number(name, state).range(0, 100).withBar();
    }

    /** Returns a row that edits an exact decimal. */
    public static DecimalEditor decimal(String name, State<BigDecimal> state) {
        return decimal(Value.of(name), state);
    }

    /** As {@link #decimal(String, State)}, with a name that can change. */
    public static DecimalEditor decimal(Value<String> name, State<BigDecimal> state) {
        return new DecimalEditor(name, state);
    }

    /** Returns a row that enters text. */
    public static TextEditor text(String name, State<String> state) {
        return text(Value.of(name), state);
    }

    /** As {@link #text(String, State)}, with a name that can change. */
    public static TextEditor text(Value<String> name, State<String> state) {
        return new TextEditor(name, state);
    }

    /** Returns a row that edits a time of day. */
    public static Editor<LocalTime> time(String name, State<LocalTime> state) {
        return time(Value.of(name), state);
    }

    /** As {@link #time(String, State)}, with a name that can change. */
    public static Editor<LocalTime> time(Value<String> name, State<LocalTime> state) {
        return FieldEditor.time(name, state);
    }

    /** Returns a row that edits a duration of up to {@code longest}. */
    public static Editor<Duration> duration(String name, State<Duration> state, Duration longest) {
        return duration(Value.of(name), state, longest);
    }

    /** As {@link #duration(String, State, Duration)}, with a name that can change. */
    public static Editor<Duration> duration(Value<String> name, State<Duration> state, Duration longest) {
        return FieldEditor.duration(name, state, longest);
    }

    /** Returns a row that edits a date. */
    public static Editor<LocalDate> date(String name, State<LocalDate> state) {
        return date(Value.of(name), state);
    }

    /** As {@link #date(String, State)}, with a name that can change. */
    public static Editor<LocalDate> date(Value<String> name, State<LocalDate> state) {
        return FieldEditor.date(name, state);
    }

    /** Returns a row that edits an IPv4 address. */
    public static Editor<Inet4Address> ipv4(String name, State<Inet4Address> state) {
        return ipv4(Value.of(name), state);
    }

    /** As {@link #ipv4(String, State)}, with a name that can change. */
    public static Editor<Inet4Address> ipv4(Value<String> name, State<Inet4Address> state) {
        return FieldEditor.ipv4(name, state);
    }

    /** Returns a row that sets a new PIN. */
    public static Editor<PinCode> pin(String name, State<PinCode> state) {
        return pin(Value.of(name), state);
    }

    /** As {@link #pin(String, State)}, with a name that can change. */
    public static Editor<PinCode> pin(Value<String> name, State<PinCode> state) {
        return new PinEditor(name, state);
    }
}
