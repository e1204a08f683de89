package dev.bezel.controllers.internal.parse;

import dev.bezel.controllers.bus.Pin;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The other names that pins have on modules and in data sheets, in capitals and without punctuation. */
public final class PinNames {
    private static final Map<Pin, List<String>> ALIASES = Map.of(
            Pin.RS, List.of("DI", "CD"),
            Pin.E, List.of("EN", "E1", "ENABLE"),
            Pin.RST, List.of("RES", "RESET"),
            Pin.CS, List.of("CE", "SCE", "SS"),
            Pin.SCK, List.of("SCLK", "CLK", "SCL"),
            Pin.MOSI, List.of("DIN", "SDIN", "SI", "SID", "SDA"),
            Pin.DC, List.of("A0", "CD", "RS"),
            Pin.SCL, List.of("SCK"));

    private PinNames() {}

    /** Returns the key that a wiring file has for a pin, such as {@code pin.rs}. */
    public static String keyOf(Pin pin) {
        return "pin." + ValueParser.nameOf(pin);
    }

    /** Returns a pin's own name, and then its others. */
    public static List<String> of(Pin pin) {
        return Stream.concat(Stream.of(pin.name()), ALIASES.getOrDefault(pin, List.of()).stream())
                .toList();
    }
}
