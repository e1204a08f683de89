package dev.bezel.controllers.wiring;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.internal.parse.LineAddress;
import dev.bezel.controllers.internal.parse.PinNames;
import dev.bezel.controllers.internal.parse.ValueParser;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the entries that say where a chip's own SPI or I2C is. */
final class SerialEntries {
    private SerialEntries() {}

    static Stream<String> keys() {
        return Stream.of("spi.bus", "spi.select", "spi.speed", "i2c.bus", "i2c.address", "i2c.speed");
    }

    static int i2cBus(Entries entries) {
        return entries.parse("i2c.bus", text -> ValueParser.whole(text, 0, 255)).orElse(1);
    }

    /**
     * Parses an I2C address. Displays answer at 0x20 to 0x27 and 0x38 to 0x3F, so a bare 20 to 27 or 3A to 3F is almost
     * certainly hex without its 0x. It is refused rather than read as decimal.
     */
    static int address(String text) {
        if (text.matches("2[0-7]|(?i)3[a-f]")) {
            throw new IllegalArgumentException("Write 0x" + text + ". i2cdetect shows addresses in hex");
        }
        return ValueParser.whole(text, 0, 0xFF);
    }

    static void read(Entries entries, Panel panel, BusKind bus, Wiring.Builder wiring) {
        if (bus == BusKind.I2C) {
            int number = i2cBus(entries);
            List<Integer> addresses = panel.controller().i2cAddresses();
            wiring.i2c(entries.parse("i2c.address", text -> I2cLine.ofChip(number, address(text), addresses))
                    .orElse(new I2cLine(number, addresses.get(0))));
        } else if (bus == BusKind.SPI && usesHardware(entries)) {
            int number = entries.parse("spi.bus", text -> ValueParser.whole(text, 0, SpiLine.LAST_BUS))
                    .orElse(0);
            boolean onCe1 = number == 0 && gpioOf(entries, Pin.CS).equals(Optional.of(new LineAddress.Numbered(7)));
            wiring.spi(entries.parse(
                            "spi.select",
                            text -> new SpiLine(
                                    number,
                                    ValueParser.whole(text.replaceFirst("(?i)^ce", ""), 0, SpiLine.LAST_SELECT)))
                    .orElse(new SpiLine(number, onCe1 ? 1 : 0)));
        }
    }

    /**
     * Tells whether to use hardware SPI. If the file names no SPI bus, and puts SCK or MOSI elsewhere than the usual
     * bus has it, both are driven in software.
     */
    private static boolean usesHardware(Entries entries) {
        return entries.has("spi.bus")
                || Stream.of(Pin.SCK, Pin.MOSI)
                        .allMatch(pin -> gpioOf(entries, pin).stream()
                                .allMatch(gpio -> gpio instanceof LineAddress.Numbered plain
                                        && SpiLine.USUAL.gpios().getOrDefault(pin, -1) == plain.number()));
    }

    private static Optional<LineAddress> gpioOf(Entries entries, Pin pin) {
        return entries.parse(PinNames.keyOf(pin), LineAddress::parse);
    }
}
