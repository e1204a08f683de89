package dev.bezel.controllers.wiring;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.internal.parse.PinNames;
import dev.bezel.controllers.internal.parse.Spelling;
import dev.bezel.file.PropertyEntry;
import dev.bezel.file.PropertyFile;
import dev.bezel.file.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entries of a wiring file by key, and the mistakes that have been found in them. */
final class Entries {
    private static final int MOST_REPORTED = 20;
    private static final int LONGEST_QUOTE = 40;
    /** Keys can be made up, but a Pi has pins for far fewer entries than this. */
    private static final int MOST_ENTRIES = 500;
    /** The part of a key that can be a name of the user's own, such as volume in encoder.volume.a. */
    private static final Pattern OWN_NAME = Pattern.compile("[^.]*+\\.(\\.$|[^.]{1,40}+(?![^.]))");
    /** What others call spi.select. By their spelling, these are nearer to other keys. */
    private static final Pattern SPI_SELECT = Pattern.compile("spi\\.(cs|ce|ss|chip.?select)");

    private final Path file;
    private final Map<String, PropertyEntry> byKey = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<Mistake> mistakes = new LinkedHashSet<>();
    private final Supplier<List<String>> findRareKeys;
    private @Nullable List<String> rareKeys;

    private record Mistake(int line, String text) {}

    private Entries(Path file, Supplier<List<String>> findRareKeys) {
        this.file = file;
        this.findRareKeys = findRareKeys;
    }

    /**
     * Reads a file whose keys, in any letter case, should be among {@code keys}, among those that {@code keysFor} gives
     * for a name of the user's own, or among {@code rareKeys}. It asks for those last, since they take long to find.
     */
    static Entries read(
            Path file, List<String> keys, Supplier<List<String>> rareKeys, Function<String, Stream<String>> keysFor)
            throws IOException {
        Entries entries = new Entries(file, rareKeys);
        try {
            PropertyFile.read(file).forEach(entry -> entries.add(entry, keys, keysFor));
        } catch (IOException e) {
            throw new IOException("Cannot read the wiring file " + file + ": " + TextFiles.reason(e), e);
        }
        return entries;
    }

    boolean has(String key) {
        return byKey.containsKey(key);
    }

    /** Returns the first group of each key that matches, in lower case, once each and in the order of the file. */
    List<String> names(Pattern form) {
        return byKey.keySet().stream()
                .map(form::matcher)
                .filter(Matcher::matches)
                .map(key -> key.group(1))
                .distinct()
                .toList();
    }

    /** Logs a doubt about an entry that can be read, but may not be what was meant. */
    void warn(String key, String doubt) {
        Optional.ofNullable(byKey.get(key))
                .ifPresent(entry ->
                        PropertyFile.warn("In " + file + ", line " + entry.line() + ", " + entry.key() + " " + doubt));
    }

    boolean hasAny(String prefix) {
        return byKey.keySet().stream().anyMatch(key -> key.startsWith(prefix));
    }

    /** Tells whether the file wires any of D0 to D3, which only an 8-bit bus has. */
    boolean hasLowDataPins() {
        return Pin.DATA.subList(0, 4).stream().map(PinNames::keyOf).anyMatch(this::has);
    }

    /** Notes a mistake if a key is missing. */
    void require(String key, String value) {
        if (!has(key)) {
            mistake(key + " is missing. Add it with " + value);
        }
    }

    /** Notes a mistake for each entry that was never parsed, except those with the keys {@code apartFrom}. */
    void refuseUnread(String reason, Set<String> apartFrom) {
        byKey.forEach((key, entry) -> {
            if (!read.contains(key) && !apartFrom.contains(key)) {
                mistake(entry, reason);
            }
        });
    }

    /**
     * Returns a key's value as {@code parser} reads it. If the parser throws, its message is noted as a mistake at the
     * key's line.
     */
    <T> Optional<T> parse(String key, Function<String, T> parser) {
        return parseEntry(key, entry -> parser.apply(entry.word()));
    }

    /** As {@link #parse}, for a parser that needs the key's letter case, or the value with its comment. */
    <T> Optional<T> parseEntry(String key, Function<PropertyEntry, T> parser) {
        read.add(key);
        PropertyEntry entry = byKey.get(key);
        if (entry == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(parser.apply(entry));
        } catch (IllegalArgumentException e) {
            mistake(entry, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Notes a mistake that has no line, such as something missing. */
    void mistake(String text) {
        mistakes.add(new Mistake(Integer.MAX_VALUE, text));
    }

    void requireNoMistakes() throws IOException {
        if (!mistakes.isEmpty()) {
            throw new IOException(mistakes.stream()
                    .sorted(Comparator.comparingInt(Mistake::line))
                    .limit(MOST_REPORTED)
                    .map(mistake -> "\n  " + mistake.text())
                    .collect(Collectors.joining("", "The wiring file " + file + " needs fixing:", "")));
        }
    }

    private void add(PropertyEntry entry, List<String> fixed, Function<String, Stream<String>> keysFor) {
        String key = entry.key().toLowerCase(Locale.ROOT);
        Matcher ownName = OWN_NAME.matcher(key);
        List<String> own = ownName.lookingAt() ? keysFor.apply(ownName.group(1)).toList() : List.of();
        if (byKey.size() == MOST_ENTRIES) {
            mistake("It has more than " + MOST_ENTRIES + " entries, which no wiring needs");
        } else if (fixed.contains(key) || own.contains(key) || rareKeys().contains(key)) {
            PropertyEntry earlier = byKey.putIfAbsent(key, entry);
            if (earlier != null) {
                mistake(entry, "Line " + earlier.line() + " sets this too. Keep one of them");
            }
        } else if (mistakes.size() < MOST_REPORTED) {
            List<String> keys =
                    Stream.of(fixed, rareKeys(), own).flatMap(List::stream).toList();
            String nearest = Arrays.stream(Pin.values())
                    .filter(pin -> PinNames.of(pin).stream().anyMatch(name -> key.equalsIgnoreCase("pin." + name)))
                    .map(PinNames::keyOf)
                    .findFirst()
                    .or(() -> SPI_SELECT.matcher(key).matches() ? Optional.of("spi.select") : Optional.empty())
                    .orElseGet(() -> Spelling.nearest(shortened(key), keys, 1).get(0));
            mistake(entry, "There is no such key. The nearest is " + nearest);
        }
    }

    private List<String> rareKeys() {
        rareKeys = Objects.requireNonNullElseGet(rareKeys, findRareKeys);
        return rareKeys;
    }

    private void mistake(PropertyEntry entry, String text) {
        mistakes.add(new Mistake(entry.line(), "line " + entry.line() + ", " + shortened(entry.key()) + ": " + text));
    }

    private static String shortened(String key) {
        return key.length() > LONGEST_QUOTE ? key.substring(0, LONGEST_QUOTE) + "..." : key;
    }
}
