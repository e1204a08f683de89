package dev.bezel.controllers.wiring;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.internal.parse.PinNames;
import dev.bezel.controllers.internal.parse.ValueParser;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Reads the entries that describe an expander: a board by name, or a map of one's own. */
final class ExpanderEntries {
    private static final Map<String, Expander> BOARDS = Map.of(
            "common", Expander.COMMON,
            "lcm1602", Expander.LCM1602,
            "mjkdz", Expander.MJKDZ,
            "lcdxio", Expander.LCDXIO,
            "adafruit-backpack", Expander.ADAFRUIT_BACKPACK,
            "adafruit-plate", Expander.ADAFRUIT_PLATE);

    private ExpanderEntries() {}

    static Optional<BusKind> chipOfBoard(Entries entries) {
        return entries.parse("expander", name -> ValueParser.oneOf(name, BOARDS).chip());
    }

    static Expander read(Entries entries, Panel panel, BusKind chip) {
        Expander usual = Expander.usual(chip, panel.port(chip).pins());
        boolean ownMap = Arrays.stream(Pin.values()).anyMatch(pin -> entries.has(PinNames.keyOf(pin)));
        Expander board = ownMap && !entries.has("expander")
                ? ownMap(entries, panel, usual)
                : entries.parse("expander", name -> board(name, chip, panel)).orElse(usual);
        boolean activeHigh =
                entries.parse("backlight.active", ValueParser::isHigh).orElse(board.lampsActiveHigh());
        Expander lit = new Expander(
                chip, board.address(), board.clockHz(), board.pins(), board.lamps(), activeHigh, board.keys());
        Expander addressed = entries.parse("i2c.address", text -> lit.withAddress(SerialEntries.address(text)))
                .orElse(lit);
        return entries.parse("i2c.speed", text -> addressed.withClock(ValueParser.hertz(text)))
                .orElse(addressed);
    }

    private static Expander board(String name, BusKind chip, Panel panel) {
        Expander board = ValueParser.oneOf(name, BOARDS);
        if (board.chip() != chip) {
            throw new IllegalArgumentException("This board has a " + board.chip() + ", but the bus is " + chip);
        }
        return Wiring.compatibility(panel).requireExpander(board);
    }

    private static Expander ownMap(Entries entries, Panel panel, Expander usual) {
        Map<Integer, String> users = new HashMap<>();
        BiFunction<String, String, Integer> claim = (user, text) -> {
            int bit = ValueParser.portBit(text, usual.width());
            String other = users.putIfAbsent(bit, user);
            if (other != null) {
                throw new IllegalArgumentException(other + " is already on " + text + ". Give each a bit of its own");
            }
            return bit;
        };
        Map<Pin, Integer> pins = new EnumMap<>(Pin.class);
        for (Pin pin : Pin.values()) {
            entries.parse(
                            PinNames.keyOf(pin),
                            text -> claim.apply(
                                    Wiring.compatibility(panel)
                                            .requirePin(usual.chip(), pin)
                                            .name(),
                                    text))
                    .ifPresent(bit -> pins.put(pin, bit));
        }
        boolean eightLines =
                entries.hasLowDataPins() || !panel.controller().buses().contains(BusKind.GPIO4);
        Set<Pin> required =
                panel.port(usual.chip()).requiredPins((eightLines ? BusKind.GPIO8 : BusKind.GPIO4).dataPins());
        required.forEach(pin -> entries.require(PinNames.keyOf(pin), "its bit of the expander"));
        Map<Lamp, Integer> lamps = entries.parse(
                        "expander.backlight", text -> Map.of(Lamp.WHITE, claim.apply("The backlight", text)))
                .orElse(Map.of());
        return pins.keySet().containsAll(required)
                ? new Expander(usual.chip(), usual.address(), usual.clockHz(), pins, lamps, true, Map.of())
                : usual;
    }
}
