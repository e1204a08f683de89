package dev.bezel.menu;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;

/** How a time of day is shown and edited. */
public enum TimeFormat {
    /** As in 19:05. */
    H24,
    /** As in 19:05:30. */
    H24_SECONDS,
    /** As in 7:05 PM. */
    H12,
    /** As in 7:05:30 PM. */
    H12_SECONDS;

    List<Field> fieldsOf(LocalTime time) {
        List<Field> fields = new ArrayList<>();
        fields.add(
                has12Hours()
                        ? new Field("", 1, 1, 12, (time.getHour() + 11) % 12 + 1)
                        : new Field("", 2, 0, 23, time.getHour()));
        fields.add(new Field(":", 2, 0, 59, time.getMinute()));
        if (hasSeconds()) {
            fields.add(new Field(":", 2, 0, 59, time.getSecond()));
        }
        if (has12Hours()) {
            fields.add(new Field(" ", 1, 0, 1, time.getHour() / 12, List.of("AM", "PM")));
        }
        return fields;
    }

    /** What this format does not show of {@code time} stays as it is. */
    LocalTime join(LocalTime time, int[] numbers) {
        int hour = has12Hours() ? numbers[0] % 12 + 12 * numbers[numbers.length - 1] : numbers[0];
        return time.withHour(hour).withMinute(numbers[1]).withSecond(hasSeconds() ? numbers[2] : time.getSecond());
    }

    private boolean has12Hours() {
        return this == H12 || this == H12_SECONDS;
    }

    private boolean hasSeconds() {
        return this == H24_SECONDS || this == H12_SECONDS;
    }
}
