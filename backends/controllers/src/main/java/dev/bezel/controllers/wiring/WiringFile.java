package dev.bezel.controllers.wiring;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.internal.parse.PinNames;
import dev.bezel.controllers.internal.parse.ValueParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a wiring from a file in Java properties syntax, and reports all its mistakes at once. Safe from any thread. */
public final class WiringFile {
    /** The expander's keys stand here, so that a wiring without one does not load the known boards. */
    private static final List<String> KEYS = Stream.of(
                    Stream.of("panel", "bus", "read", "backlight.active", "expander", "expander.backlight"),
                    Arrays.stream(Pin.values()).map(PinNames::keyOf),
                    Arrays.stream(Lamp.values()).map(WiringFile::keyOf),
                    SerialEntries.keys(),
                    PanelEntries.keys(),
                    ControlEntries.keys(),
                    OutputEntries.keys())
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
        Entries entries = Entries.read(
                file,
                KEYS,
                () -> PanelEntries.variationKeys(Optional.ofNullable(panel)),
                name -> Stream.concat(ControlEntries.keysFor(name), OutputEntries.keysFor(name)));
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
                .map(panel -> PanelEntries.apply(entries, panel))
                .flatMap(panel -> bus(panel, givenBus).map(bus -> {
                    Wiring.Builder wiring = connections(PanelEntries.clocked(entries, panel, bus), bus);
                    if (givenBus == null) {
                        explainAssumedBus(panel, bus, wiring.required());
                    }
                    return wiring;
                }));
    }

    /**
     * Returns the bus. If the file names none, it is inferred from the expander's board, the data pins or an I2C entry.
     */
    private Optional<BusKind> bus(Panel panel, @Nullable BusKind given) {
        if (given != null) {
            return Optional.of(Wiring.compatibility(panel).requireBus(given));
        }
        if (entries.has("bus")) {
            return entries.parse("bus", name -> Wiring.compatibility(panel).requireBus(BusKind.named(name)));
        }
        if (entries.has("expander")) {
            return ExpanderEntries.chipOfBoard(entries)
                    .flatMap(chip -> entries.parse(
                            "expander", name -> Wiring.compatibility(panel).requireBus(chip)));
        }
        List<BusKind> hinted = entries.hasLowDataPins()
                ? List.of(BusKind.GPIO8)
                : entries.has(PinNames.keyOf(Pin.D4))
                        ? List.of(BusKind.GPIO4)
                        : entries.hasAny("i2c.") ? List.of(BusKind.I2C, BusKind.PCF8574, BusKind.MCP23017) : List.of();
        return Optional.of(hinted.stream()
                .filter(panel.controller().buses()::contains)
                .findFirst()
                .orElse(panel.defaultBus()));
    }

    /** A file that has none of the pins that an assumed bus needs may well be meant for another bus. */
    private void explainAssumedBus(Panel panel, BusKind bus, Set<Pin> required) {
        boolean assumed = !entries.has("bus") && !entries.hasAny("spi.");
        boolean unwired =
                !required.isEmpty() && required.stream().map(PinNames::keyOf).noneMatch(entries::has);
        List<String> others = panel.controller().buses().stream()
                .filter(other -> other != bus)
                .map(other -> "bus = " + other)
                .toList();
        if (assumed && unwired && !others.isEmpty()) {
            entries.mistake("No bus is named, so " + bus + " is assumed. If the module is on another, add "
                    + String.join(" or ", others));
        }
    }

    private Wiring.Builder connections(Panel panel, BusKind bus) {
        Wiring.Builder wiring = bus.isExpander()
                ? Wiring.of(panel, ExpanderEntries.read(entries, panel, bus), SerialEntries.i2cBus(entries))
                : onGpios(panel, bus, Wiring.of(panel, bus));
        entries.parse("read", text -> ValueParser.truth(text) ? wiring.reading() : wiring);
        for (Lamp lamp : Lamp.values()) {
            entries.parse(keyOf(lamp), text -> wiring.lamp(lamp, lampLine(lamp, text, wiring)));
        }
        new ControlEntries(entries, wiring.claims(), wiring.inputs()).read();
        OutputEntries.read(entries, wiring);
        OutputEntries.warnOfTakenGpios(entries, Arrays.stream(Lamp.values()).map(WiringFile::keyOf), wiring.claims());
        entries.refuseUnread(
                "This has no effect for " + panel + " on the " + bus + " bus with the other entries. Remove it",
                Set.of("panel", "bus"));
        return wiring;
    }

    private Wiring.Builder onGpios(Panel panel, BusKind bus, Wiring.Builder wiring) {
        SerialEntries.read(entries, panel, bus, wiring);
        for (Pin pin : Pin.values()) {
            entries.parse(PinNames.keyOf(pin), text -> wiring.pin(pin, wiring.line(text)));
        }
        wiring.required().forEach(pin -> entries.require(PinNames.keyOf(pin), "the BCM number of its GPIO"));
        return wiring;
    }

    /** Unless the file says otherwise, the three colours are active low, as LEDs with a common anode are. */
    private LampLine lampLine(Lamp lamp, String text, Wiring.Builder wiring) {
        boolean activeHigh =
                entries.parse("backlight.active", ValueParser::isHigh).orElse(lamp == Lamp.WHITE);
        return OutputEntries.line(text, activeHigh, wiring);
    }

    private static String keyOf(Lamp lamp) {
        return lamp == Lamp.WHITE ? "backlight" : "backlight." + ValueParser.nameOf(lamp);
    }
}
