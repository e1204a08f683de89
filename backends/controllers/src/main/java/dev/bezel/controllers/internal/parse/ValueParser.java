package dev.bezel.controllers.internal.parse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Parses the values of a wiring file. For a value that it cannot read, each method throws an {@link
 * IllegalArgumentException} that shows how to write it.
 */
public final class ValueParser {
    private static final Pattern GPIO = Pattern.compile("(?i)(?:gpio|bcm)?[ _]?(\\d{1,4})");
    /** What boards call their lines, such as PC7, GPIO1_C6 or P8_25. */
    private static final Pattern LINE_NAME = Pattern.compile("(?i)(?!pwm|gpiochip)(?=\\D*+\\d)[a-z][\\w.]{1,30}");

    private static final Pattern PORT_BIT = Pattern.compile("(?i)(?:gp|p)?([ab]?)(\\d{1,2})");
    private static final Pattern QUANTITY = Pattern.compile("(\\d{1,10}(?:[.,]\\d{1,9})?) *(\\p{L}*)");

    private ValueParser() {}

    public static int gpio(String text) {
        Matcher number = GPIO.matcher(text);
        if (!number.matches()) {
            String fix = LINE_NAME.matcher(text).matches()
                    ? "If it is the name of a line, write line:" + text + ". On a Raspberry Pi, write the BCM number"
                    : "Write its BCM number, such as 25, or on another board a line as in gpiochip1:7 or line:PA12";
            throw new IllegalArgumentException("\"" + text + "\" is not a GPIO. " + fix);
        }
        return Integer.parseInt(number.group(1));
    }

    /** Returns the bit for P0 to P7, or A0 to B7. */
    public static int portBit(String text, int width) {
        Matcher bit = PORT_BIT.matcher(text);
        if (bit.matches()) {
            int number = Integer.parseInt(bit.group(2));
            int offset = bit.group(1).equalsIgnoreCase("b") ? Byte.SIZE : 0;
            if (number < (bit.group(1).isEmpty() ? width : Byte.SIZE) && offset + number < width) {
                return offset + number;
            }
        }
        throw new IllegalArgumentException("\"" + text + "\" is not a bit of the expander. Write "
                + (width > Byte.SIZE ? "A0 to B7" : "P0 to P7"));
    }

    public static int whole(String text, int min, int max) {
        boolean hex = text.matches("(?i)0x[\\da-f]{1,6}");
        int value = hex ? Integer.decode(text) : text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (value < min || value > max) {
            throw new IllegalArgumentException("\"" + text + "\" is not a whole number from " + min + " to " + max);
        }
        return value;
    }

    public static Duration duration(String text) {
        Map<String, Long> units =
                Map.of("ns", 1L, "us", 1_000L, "µs", 1_000L, "μs", 1_000L, "ms", 1_000_000L, "s", 1_000_000_000L);
        return Duration.ofNanos(quantity(text, units, Long.MAX_VALUE, "a time. Write it as in 450ns, 80us or 2.5ms"));
    }

    public static int hertz(String text) {
        Map<String, Long> units = Map.of("", 1L, "hz", 1L, "k", 1_000L, "khz", 1_000L, "mhz", 1_000_000L);
        return (int) quantity(text, units, Integer.MAX_VALUE, "a frequency. Write it as in 400kHz");
    }

    public static int bytes(String text) {
        Map<String, Long> units = Map.of("", 1L, "k", 1024L, "kb", 1024L, "kib", 1024L);
        return (int) quantity(text, units, Integer.MAX_VALUE, "a size. Write it as in 8KiB");
    }

    public static boolean truth(String text) {
        if (!text.matches("(?i)on|true|yes|1|off|false|no|0")) {
            throw new IllegalArgumentException("\"" + text + "\" is not on or off");
        }
        return text.matches("(?i)on|true|yes|1");
    }

    /** Returns whether a polarity is high. */
    public static boolean isHigh(String text) {
        return oneOf(text, Map.of("high", true, "low", false));
    }

    public static <E extends Enum<E>> E constant(String text, Class<E> type) {
        return oneOf(
                text,
                Arrays.stream(type.getEnumConstants()).collect(Collectors.toMap(ValueParser::nameOf, each -> each)));
    }

    public static <T> T oneOf(String text, Map<String, T> choices) {
        T choice = choices.get(text.toLowerCase(Locale.ROOT).replace('_', '-'));
        if (choice == null) {
            throw new IllegalArgumentException("\"" + text + "\" is not one of " + new TreeSet<>(choices.keySet()));
        }
        return choice;
    }

    /** Returns the words of a list with commas, slashes or spaces between them. */
    public static List<String> list(String text) {
        return Arrays.stream(text.replaceAll("(?i)(gpio|bcm) ", "$1")
                        .replaceAll(" ?: ?", ":")
                        .split("[,/\\s]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Returns a constant's name as the file spells it. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static long quantity(String text, Map<String, Long> units, long most, String form) {
        Matcher parts = QUANTITY.matcher(text);
        Long unit = parts.matches() ? units.get(parts.group(2).toLowerCase(Locale.ROOT)) : null;
        if (unit == null) {
            throw new IllegalArgumentException("\"" + text + "\" is not " + form);
        }
        if (parts.group(1).matches("[1-9]\\d{0,2},\\d{3}")) {
            throw new IllegalArgumentException(
                    "The comma in \"" + text + "\" may mark thousands or decimals. Leave it out, or write a point");
        }
        BigDecimal amount = new BigDecimal(parts.group(1).replace(',', '.')).multiply(BigDecimal.valueOf(unit));
        return amount.min(BigDecimal.valueOf(most))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }
}
