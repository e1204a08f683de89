package dev.bezel;

import dev.bezel.menu.ChoiceEditor;
import dev.bezel.menu.DecimalEditor;
import dev.bezel.menu.Editor;
import dev.bezel.menu.FieldEditor;
import dev.bezel.menu.NumberEditor;
import dev.bezel.menu.Option;
import dev.bezel.menu.PinEditor;
import dev.bezel.menu.SetEditor;
import dev.bezel.menu.TextEditor;
import dev.bezel.menu.TimeFormat;
import dev.bezel.menu.Toggle;
import dev.bezel.settings.PinCode;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.net.Inet4Address;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;

/** The rows that change a state, by name. {@link Widgets} has all of these too, so one static import is enough. */
public sealed class Editors permits Instruments {
    /** That of a Wi-Fi key. */
    private static final int LONGEST_PASSWORD = 64;

    Editors() {}

    /** Returns a row that flips {@code state} when it is selected. */
    public static Toggle toggle(String name, State<Boolean> state) {
        return toggle(Value.of(name), state);
    }

    /** As {@link #toggle(String, State)}, with a name that can change. */
    public static Toggle toggle(Value<String> name, State<Boolean> state) {
        return new Toggle(name, state);
    }

    /** Returns a row with a check box, which flips {@code state} when it is selected. */
    public static Option checkBox(String name, State<Boolean> state) {
        return checkBox(Value.of(name), state);
    }

    /** As {@link #checkBox(String, State)}, with a name that can change. */
    public static Option checkBox(Value<String> name, State<Boolean> state) {
        return Option.checkBox(name, state);
    }

    /** Returns a row with a radio mark, which sets {@code state} to {@code value} when it is selected. */
    public static <T> Option radio(String name, State<T> state, T value) {
        return radio(Value.of(name), state, value);
    }

    /** As {@link #radio(String, State, Object)}, with a name that can change. */
    public static <T> Option radio(Value<String> name, State<T> state, T value) {
        return Option.radio(name, state, value);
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

    /** Returns a row that picks one of a list that changes, such as the networks that a scan finds. */
    public static <T> ChoiceEditor<T> choice(String name, State<T> state, Value<? extends List<? extends T>> options) {
        return choice(Value.of(name), state, options);
    }

    /** As {@link #choice(String, State, Value)}, with a name that can change. */
    public static <T> ChoiceEditor<T> choice(
            Value<String> name, State<T> state, Value<? extends List<? extends T>> options) {
        return new ChoiceEditor<>(name, state, options);
    }

    /** Returns a row that picks any number of {@code options}, such as the days of a week. */
    public static <T> SetEditor<T> choices(String name, State<Set<T>> state, List<? extends T> options) {
        return choices(Value.of(name), state, options);
    }

    /** As {@link #choices(String, State, List)}, with a name that can change. */
    public static <T> SetEditor<T> choices(Value<String> name, State<Set<T>> state, List<? extends T> options) {
        return new SetEditor<>(name, state, options);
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

    /** Returns a row that edits a {@code BigDecimal}, a {@code Double} or a {@code Float} in exact decimal steps. */
    public static DecimalEditor decimal(String name, State<? extends Number> state) {
        return decimal(Value.of(name), state);
    }

    /** As {@link #decimal(String, State)}, with a name that can change. */
    public static DecimalEditor decimal(Value<String> name, State<? extends Number> state) {
        return DecimalEditor.of(name, state);
    }

    /** Returns a row that enters text. */
    public static TextEditor text(String name, State<String> state) {
        return text(Value.of(name), state);
    }

    /** As {@link #text(String, State)}, with a name that can change. */
    public static TextEditor text(Value<String> name, State<String> state) {
        return new TextEditor(name, state);
    }

    /** Returns a row that enters a secret of up to 64 characters, and never shows the stored one. */
    public static TextEditor password(String name, State<String> state) {
        return password(Value.of(name), state);
    }

    /** As {@link #password(String, State)}, with a name that can change. */
    public static TextEditor password(Value<String> name, State<String> state) {
        return text(name, state).masked().maxLength(LONGEST_PASSWORD);
    }

    /** Returns a row that edits a time of day. */
    public static Editor<LocalTime> time(String name, State<LocalTime> state) {
        return time(Value.of(name), state);
    }

    /** As {@link #time(String, State)}, with a name that can change. */
    public static Editor<LocalTime> time(Value<String> name, State<LocalTime> state) {
        return FieldEditor.time(name, state);
    }

    /** Returns a row that edits a time of day with seconds, or on the 12-hour clock. */
    public static Editor<LocalTime> time(String name, State<LocalTime> state, TimeFormat format) {
        return time(Value.of(name), state, format);
    }

    /** As {@link #time(String, State, TimeFormat)}, with a name that can change. */
    public static Editor<LocalTime> time(Value<String> name, State<LocalTime> state, TimeFormat format) {
        return FieldEditor.time(name, state, format);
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
