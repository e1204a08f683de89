package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One number of a value that has several, such as the minutes of a time. It goes round at its ends.
 *
 * @param prefix the separator before it
 * @param digits how many it is padded to with zeros
 * @param names what stands for each number from 0, as AM and PM do; empty if the numbers are shown
 */
record Field(String prefix, int digits, int min, int max, int value, List<String> names) {
    Field {
        value = Math.max(min, Math.min(max, value));
    }

    Field(String prefix, int digits, int min, int max, int value) {
        this(prefix, digits, min, max, value, List.of());
    }

    Field withValue(int number) {
        return new Field(prefix, digits, min, max, number, names);
    }

    /** Returns how many typed digits fill it. */
    int width() {
        return Math.max(2, String.valueOf(max).length());
    }

    /** A year needs all its digits, since 27 would be the year 27. */
    boolean canBeTypedAs(String text) {
        return text.isEmpty() || (text.matches("\\d+") && (digits <= 2 || text.length() == digits));
    }

    /** A burst stops at the ends, since at speed one could not tell where it had come round to. */
    Field stepped(KeyEvent event) {
        long next = value + event.steps((long) max - min);
        long landed = event.burst().isZero()
                ? min + Math.floorMod(next - min, (long) max - min + 1)
                : Math.max(min, Math.min(max, next));
        return withValue((int) landed);
    }

    String number() {
        return !names.isEmpty() ? names.get(value) : String.format(Locale.ROOT, "%0" + digits + "d", value);
    }

    static String text(List<Field> fields) {
        return fields.stream().map(field -> field.prefix + field.number()).collect(Collectors.joining());
    }
}
