package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.settings.Ipv4;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Surroundings;
import java.net.Inet4Address;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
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

    private final Function<T, List<Field>> split;
    private final BiFunction<T, int[], T> join;

    private FieldEditor(
            Value<String> name, State<T> state, Function<T, List<Field>> split, BiFunction<T, int[], T> join) {
        super(name, state);
        this.split = split;
        this.join = join;
    }

    /** Returns an editor of hours and minutes on the 24-hour clock. Seconds stay as they are. */
    public static FieldEditor<LocalTime> time(Value<String> name, State<LocalTime> state) {
        return new FieldEditor<>(
                name,
                state,
                time -> List.of(new Field("", 2, 0, 23, time.getHour()), new Field(":", 2, 0, 59, time.getMinute())),
                (time, numbers) -> time.withHour(numbers[0]).withMinute(numbers[1]));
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
    Draft<T> begin(T value) {
        return new Editing(value, split.apply(value), 0);
    }

    @Override
    String standardFormat(T value, Surroundings surroundings) {
        return Field.text(split.apply(value));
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

    /**
     * A later field keeps its number while an earlier one passes a value that would cut it, as February does the 31st.
     */
    private final class Editing implements Draft<T> {
        private final T original;
        private final List<Field> fields;
        private final int active;

        Editing(T original, List<Field> fields, int active) {
            this.original = original;
            this.fields = fields;
            this.active = active;
        }

        @Override
        public T value() {
            return join.apply(original, fields.stream().mapToInt(Field::value).toArray());
        }

        @Override
        public ItemText text(Function<T, String> format) {
            Field field = fields.get(active);
            String before = Field.text(fields.subList(0, active)) + field.prefix();
            return new ItemText(before, field.number(), Field.text(fields.subList(active + 1, fields.size())));
        }

        @Override
        public Draft<T> stepped(KeyEvent event) {
            List<Field> changed = new ArrayList<>(fields);
            changed.set(active, fields.get(active).stepped(event));
            return new Editing(original, changed, active);
        }

        @Override
        public Optional<Draft<T>> confirmed() {
            List<Field> settled = split.apply(value());
            int next = active + 1 + settled.size() - fields.size();
            return active + 1 < fields.size() ? Optional.of(new Editing(original, settled, next)) : Optional.empty();
        }
    }
}
