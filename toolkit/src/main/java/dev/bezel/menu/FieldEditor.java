package dev.bezel.menu;

import dev.bezel.settings.Ipv4;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Surroundings;
import java.net.Inet4Address;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Edits a value that is several numbers, one after the other from the left.
 *
 * @param <T> the value
 */
public final class FieldEditor<T> extends Editor<T> {
    private static final int LAST_YEAR = 9999;

    private final FieldDraft.Parts<T> parts;

    private FieldEditor(
            Value<String> name, State<T> state, Function<T, List<Field>> split, BiFunction<T, int[], T> join) {
        super(name, state);
        this.parts = new FieldDraft.Parts<>(split, join);
    }

    /** Returns an editor of hours and minutes on the 24-hour clock. Seconds stay as they are. */
    public static FieldEditor<LocalTime> time(Value<String> name, State<LocalTime> state) {
        return time(name, state, TimeFormat.H24);
    }

    /** Returns an editor of a time of day in a format. */
    public static FieldEditor<LocalTime> time(Value<String> name, State<LocalTime> state, TimeFormat format) {
        return new FieldEditor<>(name, state, format::fieldsOf, format::join);
    }

    /** Returns an editor of a year, a month and a day. A day that the month lacks becomes its last. */
    public static FieldEditor<LocalDate> date(Value<String> name, State<LocalDate> state) {
        return new FieldEditor<>(
                name,
                state,
                date -> List.of(
                        new Field("", 4, 1, LAST_YEAR, date.getYear()),
                        new Field("-", 2, 1, 12, date.getMonthValue()),
                        new Field("-", 2, 1, date.lengthOfMonth(), date.getDayOfMonth())),
                (date, numbers) -> {
                    YearMonth month = YearMonth.of(numbers[0], numbers[1]);
                    return month.atDay(Math.min(numbers[2], month.lengthOfMonth()));
                });
    }

    /** Returns an editor of minutes and seconds up to {@code longest}, with hours too if that has any. */
    public static FieldEditor<Duration> duration(Value<String> name, State<Duration> state, Duration longest) {
        if (longest.toSeconds() < 1 || longest.toHours() > LAST_YEAR) {
            throw new IllegalArgumentException(
                    "The longest duration must be from 1 second to 9999 hours, not " + longest);
        }
        return new FieldEditor<>(name, state, length -> fieldsOf(length, longest), (length, numbers) -> {
            Duration sum = Duration.ofSeconds(
                    Arrays.stream(numbers).asLongStream().reduce(0, (total, next) -> 60 * total + next));
            return sum.compareTo(longest) > 0 ? longest : sum;
        });
    }

    /** Returns an editor of the four numbers of an IPv4 address. */
    public static FieldEditor<Inet4Address> ipv4(Value<String> name, State<Inet4Address> state) {
        return new FieldEditor<>(
                name,
                state,
                address -> IntStream.range(0, 4)
                        .mapToObj(i -> new Field(i == 0 ? "" : ".", 1, 0, 255, address.getAddress()[i] & 0xFF))
                        .toList(),
                (address, numbers) -> Ipv4.parse(numbers[0] + "." + numbers[1] + "." + numbers[2] + "." + numbers[3]));
    }

    @Override
    Optional<Draft<T>> begin(T value) {
        return Optional.of(FieldDraft.of(parts, value, parts.split().apply(value), 0));
    }

    @Override
    List<T> candidates(T value) {
        int[] greatest =
                parts.split().apply(value).stream().mapToInt(Field::max).toArray();
        return List.of(value, parts.join().apply(value, greatest));
    }

    @Override
    String standardFormat(T value, Surroundings surroundings) {
        return Field.text(parts.split().apply(value));
    }

    /** A stored value past the limit still shows as it is. */
    private static List<Field> fieldsOf(Duration length, Duration longest) {
        Duration most = length.compareTo(longest) > 0 ? length : longest;
        Field seconds = new Field(":", 2, 0, 59, length.toSecondsPart());
        if (most.toHours() == 0) {
            return List.of(new Field("", 1, 0, most.toMinutesPart(), length.toMinutesPart()), seconds);
        }
        int mostHours = (int) Math.min(most.toHours(), Integer.MAX_VALUE);
        return List.of(
                new Field("", 1, 0, mostHours, (int) Math.min(length.toHours(), mostHours)),
                new Field(":", 2, 0, 59, length.toMinutesPart()),
                seconds);
    }
}
