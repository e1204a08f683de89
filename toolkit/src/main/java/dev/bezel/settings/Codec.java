package dev.bezel.settings;

import dev.bezel.file.PropertyEntry;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * How a setting is written as text and read back.
 *
 * @param write gives a value's text
 * @param read gives a text's value, and throws a {@link RuntimeException} for one that is not valid
 * @param <T> the setting's type
 */
public record Codec<T>(Function<? super T, String> write, Function<String, ? extends T> read) {
    /**
     * Returns the codec for a value's type: {@code Boolean}, {@code Integer}, {@code Long}, {@code Double},
     * {@code BigDecimal}, {@code String}, an enum, {@code LocalTime}, {@code LocalDate}, {@code Duration},
     * {@code Locale}, {@code Inet4Address} or {@link PinCode}.
     */
    public static <T> Codec<T> forTypeOf(T example) {
        return StandardCodecs.forTypeOf(example);
    }

    /** Returns the codec for a set of an enum's constants, written in their order as in {@code MONDAY, FRIDAY}. */
    public static <E extends Enum<E>> Codec<Set<E>> setOf(Class<E> type) {
        return new Codec<>(set -> set.stream().sorted().map(Enum::name).collect(Collectors.joining(", ")), text -> {
            Set<E> set = EnumSet.noneOf(type);
            Arrays.stream(PropertyEntry.word(text).split("[,\\s]+"))
                    .filter(name -> !name.isEmpty())
                    .forEach(name ->
                            set.add(forTypeOf(type.getEnumConstants()[0]).read().apply(name)));
            return Collections.unmodifiableSet(set);
        });
    }

    /** Returns this codec, reading only values that pass a test. {@code expected} says which, as in "from 1 to 9". */
    public Codec<T> only(Predicate<? super T> valid, String expected) {
        return new Codec<>(write, text -> {
            T value = read.apply(text);
            if (!valid.test(value)) {
                throw new IllegalArgumentException("not " + expected);
            }
            return value;
        });
    }
}
