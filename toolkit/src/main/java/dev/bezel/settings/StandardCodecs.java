package dev.bezel.settings;

import dev.bezel.file.PropertyEntry;
import java.math.BigDecimal;
import java.net.Inet4Address;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The text forms of the usual types. They are part of the file format. Reading forgives what people type by hand. */
final class StandardCodecs {
    private static final Map<Class<?>, Function<String, ?>> READERS = Map.ofEntries(
            Map.entry(Boolean.class, StandardCodecs::truth),
            Map.entry(Integer.class, text -> Math.toIntExact(whole(text))),
            Map.entry(Long.class, StandardCodecs::whole),
            Map.entry(Double.class, StandardCodecs::real),
            Map.entry(BigDecimal.class, StandardCodecs::decimal),
            Map.entry(
                    LocalTime.class,
                    iso("a time such as 07:30", text -> LocalTime.parse(text.matches("\\d:.*") ? "0" + text : text))),
            Map.entry(LocalDate.class, iso("a date such as 2027-02-28, with the year first", LocalDate::parse)),
            Map.entry(Duration.class, iso("a duration such as PT1H30M or PT45S", Duration::parse)),
            Map.entry(Locale.class, StandardCodecs::locale),
            Map.entry(Inet4Address.class, Ipv4::parse),
            Map.entry(PinCode.class, PinCode::parse));

    private StandardCodecs() {}

    @SuppressWarnings("unchecked") // Each reader gives the class that it is listed under.
    static <T> Codec<T> forTypeOf(T example) {
        if (example instanceof String) {
            return new Codec<>(String::valueOf, text -> (T) text);
        }
        Function<String, ?> reader = example instanceof Enum<?> constant
                ? text -> constant(constant.getDeclaringClass(), text)
                : READERS.get(example.getClass());
        if (reader == null) {
            throw new IllegalArgumentException(
                    "There is no standard way to store a " + example.getClass().getName() + ". Give a Codec");
        }
        return new Codec<>(StandardCodecs::text, text -> (T) reader.apply(PropertyEntry.word(text)));
    }

    private static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        if (value instanceof Inet4Address address) {
            return address.getHostAddress();
        }
        return value instanceof Locale locale ? locale.toLanguageTag() : value.toString();
    }

    private static boolean truth(String text) {
        if (!text.matches("(?i)true|on|yes|1|false|off|no|0")) {
            throw new IllegalArgumentException("not true or false");
        }
        return text.matches("(?i)true|on|yes|1");
    }

    private static Function<String, ?> iso(String form, Function<String, ?> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (DateTimeException e) {
                throw new IllegalArgumentException("not " + form, e);
            }
        };
    }

    /** A word such as German has the form of a tag too, but no language has one of more than three letters. */
    private static Locale locale(String text) {
        if (text.matches("\\p{L}{4}.*")) {
            throw new IllegalArgumentException("not a language tag such as de or en-GB");
        }
        return new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
    }

    private static long whole(String text) {
        if (text.matches("[+-]?[1-9]\\d{0,2}\\.\\d{3}")) {
            throw new IllegalArgumentException("not a whole number without a mark for thousands");
        }
        try {
            return decimal(text).longValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("not a whole number of up to 18 digits", e);
        }
    }

    /** Takes what {@link Double#toString} writes too. */
    private static double real(String text) {
        return text.matches("NaN|-?Infinity|[+-]?[\\d.]+[eE][+-]?\\d+")
                ? Double.parseDouble(text)
                : decimal(text).doubleValue();
    }

    /** A comma is a decimal one unless it could as well mark thousands. */
    private static BigDecimal decimal(String text) {
        if (text.matches("(?i)0x[\\da-f]{1,15}")) {
            return BigDecimal.valueOf(Long.decode(text));
        }
        if (!text.matches("[+-]?(\\d{1,400}([.,]\\d{1,400})?|[.,]\\d{1,400})")
                || text.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            throw new IllegalArgumentException("not a plain number such as 1500 or 1.5");
        }
        return new BigDecimal(text.replace(',', '.'));
    }

    private static Object constant(Class<?> type, String name) {
        List<Enum<?>> constants = Arrays.stream(type.getEnumConstants())
                .<Enum<?>>map(each -> (Enum<?>) each)
                .toList();
        return constants.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .or(() -> constants.stream()
                        .filter(each -> each.name().equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> new IllegalArgumentException(
                        "not one of " + constants.stream().map(Enum::name).toList()));
    }
}
