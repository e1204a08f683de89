package dev.bezel.controllers.wiring;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Wait;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a wiring from a file in Java properties syntax, and reports all its mistakes at once. */
public final class WiringFile {
    private static final Pattern GPIO = Pattern.compile("(?i)(?:gpio|bcm)?[ _]?(\\d{1,4})");
    private static final Pattern TIME = Pattern.compile("(?iu)(\\d{1,10}(?:[.,]\\d{1,9})?) *(ns|[uµ]s|ms)");
    private static final List<String> KEYS = Stream.of(
                    Stream.of("panel", "bus"),
                    Arrays.stream(Pin.values()).map(WiringFile::keyOf),
                    Arrays.stream(Wait.values()).map(WiringFile::keyOf))
            .flatMap(keys -> keys)
            .toList();

    private final Entries entries;

    private WiringFile(Entries entries) {
        this.entries = entries;
    }

    /**
     * Reads a file that names its panel.
     *
     * @throws IOException if the file cannot be read or has mistakes; the message gives the line and the key of each
     */
    public static Wiring read(Path file) throws IOException {
        return read(file, null, null);
    }

    /** Reads a file, with a panel or a bus that counts instead of the file's own. See {@link #read(Path)}. */
    public static Wiring read(Path file, @Nullable Panel panel, @Nullable BusKind bus) throws IOException {
        Entries entries = Entries.read(file, KEYS);
        Optional<Wiring.Builder> wiring = new WiringFile(entries).wiring(panel, bus);
        entries.requireNoMistakes();
        return wiring.orElseThrow().build();
    }

    private Optional<Wiring.Builder> wiring(@Nullable Panel givenPanel, @Nullable BusKind givenBus) {
        if (givenPanel == null && !entries.has("panel")) {
            entries.mistake("The panel is not named. Add a line such as panel = wh2004a");
        }
        return Optional.ofNullable(givenPanel)
                .or(() -> entries.parse("panel", Panels::named))
                .map(this::withWaits)
                .flatMap(panel -> bus(panel, givenBus).map(bus -> pins(Wiring.of(panel, bus))));
    }

    private Panel withWaits(Panel standard) {
        Panel panel = standard;
        for (Wait wait : Wait.values()) {
            Panel before = panel;
            panel = entries.parse(keyOf(wait), text -> before.withWait(wait, duration(text)))
                    .orElse(before);
        }
        return panel;
    }

    /** Without a bus line, the data pins tell. */
    private Optional<BusKind> bus(Panel panel, @Nullable BusKind given) {
        if (given != null) {
            return Optional.of(panel.requireBus(given));
        }
        if (entries.has("bus")) {
            return entries.parse("bus", name -> panel.requireBus(BusKind.named(name)));
        }
        boolean eightLines = Pin.DATA.subList(0, 4).stream().anyMatch(pin -> entries.has(keyOf(pin)));
        return Optional.of(eightLines ? BusKind.GPIO8 : panel.defaultBus());
    }

    private Wiring.Builder pins(Wiring.Builder wiring) {
        Set<Pin> required = wiring.required();
        for (Pin pin : Pin.values()) {
            entries.parse(keyOf(pin), text -> wiring.pin(pin, gpio(text)));
            if (required.contains(pin) && !entries.has(keyOf(pin))) {
                entries.mistake(keyOf(pin) + " is missing. Add it with the BCM number of its GPIO");
            }
        }
        return wiring;
    }

    private static int gpio(String text) {
        Matcher number = GPIO.matcher(text);
        if (!number.matches()) {
            throw new IllegalArgumentException("\"" + text + "\" is not a GPIO. Write its BCM number, such as 25");
        }
        return Integer.parseInt(number.group(1));
    }

    private static Duration duration(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw new IllegalArgumentException("\"" + text + "\" is not a time. Write it as in 450ns, 80us or 2.5ms");
        }
        if (time.group(1).matches("[1-9]\\d{0,2},\\d{3}")) {
            throw new IllegalArgumentException("The comma in \"" + text + "\" may mark thousands or decimals."
                    + " Leave it out, or write a point");
        }
        int digits = time.group(2).equalsIgnoreCase("ns") ? 0 : time.group(2).equalsIgnoreCase("ms") ? 6 : 3;
        BigDecimal nanos = new BigDecimal(time.group(1).replace(',', '.')).movePointRight(digits);
        return Duration.ofNanos(nanos.setScale(0, RoundingMode.CEILING).longValueExact());
    }

    private static String keyOf(Pin pin) {
        return "pin." + pin.name().toLowerCase(Locale.ROOT);
    }

    private static String keyOf(Wait wait) {
        return "wait." + wait.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
