package dev.bezel.controllers.bus;

import dev.bezel.input.Key;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An I2C port expander in front of a module: its address, and what each of its port bits is wired to. On an MCP23017,
 * bits 0 to 7 are port A and 8 to 15 port B.
 *
 * @param chip {@link BusKind#PCF8574}, {@link BusKind#MCP23008} or {@link BusKind#MCP23017}
 * @param clockHz the speed of the I2C bus. Waits are counted in bytes at this speed, so on a bus that is really faster
 *     they are too short
 * @param lampsActiveHigh whether a high bit lights a lamp
 * @param keys the buttons by bit, each closing to ground
 */
public record Expander(
        BusKind chip,
        int address,
        int clockHz,
        Map<Pin, Integer> pins,
        Map<Lamp, Integer> lamps,
        boolean lampsActiveHigh,
        Map<Integer, Key> keys) {
    private static final int STANDARD_MODE_HZ = 100_000;

    /** The usual PCF8574 backpack, as YwRobot, DFRobot and SainSmart sell it. */
    public static final Expander COMMON = backpack(BusKind.PCF8574, 0x27, lines(0, 1, 2, 4, 5, 6, 7), 3, true);
    /** The PCF8574 backpack marked "Robot Arduino LCM1602". */
    public static final Expander LCM1602 = backpack(BusKind.PCF8574, 0x27, lines(0, 1, 2, 4, 5, 6, 7), 3, false);
    /** The PCF8574 backpacks marked mjkdz or GY-I2CLCD. */
    public static final Expander MJKDZ = backpack(BusKind.PCF8574, 0x20, lines(6, 5, 4, 0, 1, 2, 3), 7, false);
    /** The PCF8574 map of LCDXIO, and LCDproc's default. Its backlight's polarity varies. */
    public static final Expander LCDXIO = backpack(BusKind.PCF8574, 0x20, lines(4, 5, 6, 0, 1, 2, 3), 7, true);
    /** Adafruit's backpack 292, on which R/W is tied low. */
    public static final Expander ADAFRUIT_BACKPACK =
            backpack(BusKind.MCP23008, 0x20, lines(1, -1, 2, 3, 4, 5, 6), 7, true);

    /**
     * Adafruit's RGB plate. In {@link #keys} its right key is another select, and its left one is back. A wiring sends
     * them as right and left, which act so where nothing has a use for them.
     */
    public static final Expander ADAFRUIT_PLATE = new Expander(
            BusKind.MCP23017,
            0x20,
            STANDARD_MODE_HZ,
            lines(15, 14, 13, 12, 11, 10, 9),
            Map.of(Lamp.RED, 6, Lamp.GREEN, 7, Lamp.BLUE, 8),
            false,
            Map.of(0, Key.SELECT, 1, Key.SELECT, 2, Key.DOWN, 3, Key.UP, 4, Key.BACK));

    /** Refuses an address or a clock that I2C does not have, and a port bit that is missing or used twice. */
    public Expander {
        if (!chip.isExpander()) {
            throw new IllegalArgumentException(chip + " is not an expander");
        }
        if (address < 0x08 || address > 0x77) {
            throw new IllegalArgumentException("An I2C address is from 0x08 to 0x77, as i2cdetect shows it, not 0x"
                    + Integer.toHexString(address));
        }
        if (clockHz < 1_000 || clockHz > 1_700_000) {
            throw new IllegalArgumentException("An I2C clock is from 1 to 1700 kHz, not " + clockHz + " Hz");
        }
        pins = Map.copyOf(pins);
        lamps = Map.copyOf(lamps);
        keys = Map.copyOf(keys);
        List<Integer> bits = Stream.of(pins.values(), lamps.values(), keys.keySet())
                .flatMap(Collection::stream)
                .toList();
        int width = widthOf(chip);
        if (Set.copyOf(bits).size() < bits.size() || bits.stream().anyMatch(bit -> bit < 0 || bit >= width)) {
            throw new IllegalArgumentException("Each line needs a port bit of its own, from 0 to " + (width - 1));
        }
    }

    /**
     * Returns the usual board with this chip for a module with these pins.
     *
     * <p>A 40x4 module has a second strobe, E2. On an 8-bit expander it takes the bit of R/W, or the spare bit if R/W
     * is not wired. For a module that no ready-made board suits, an MCP23017 has D0 to D7 on port A. B0 to B7 are then
     * RS, R/W, E, the first chip select or E2, CS2, CS3, reset and the backlight.
     */
    public static Expander usual(BusKind chip, Set<Pin> modulePins) {
        boolean plain = Collections.disjoint(modulePins, Set.of(Pin.E2, Pin.RST));
        Expander board =
                chip == BusKind.PCF8574 ? COMMON : chip == BusKind.MCP23008 ? ADAFRUIT_BACKPACK : ADAFRUIT_PLATE;
        if (plain) {
            return board;
        }
        Map<Pin, Integer> pins = new EnumMap<>(board.pins);
        if (chip != BusKind.MCP23017) {
            pins.put(Pin.E2, Objects.requireNonNullElse(pins.remove(Pin.RW), 0));
            return board.withPins(pins);
        }
        Pin.DATA.forEach(pin -> pins.put(pin, Pin.DATA.indexOf(pin)));
        pins.putAll(Map.of(
                Pin.RS, 8, Pin.RW, 9, Pin.E, 10, Pin.E2, 11, Pin.CS, 11, Pin.CS1, 11, Pin.CS2, 12, Pin.CS3, 13, Pin.RST,
                14));
        pins.keySet().retainAll(modulePins);
        return backpack(chip, 0x20, pins, 15, true);
    }

    /** Returns this board at another address of seven bits, as {@code i2cdetect} shows it. */
    public Expander withAddress(int newAddress) {
        return new Expander(chip, newAddress, clockHz, pins, lamps, lampsActiveHigh, keys);
    }

    /** Returns this board on an I2C bus of another speed. */
    public Expander withClock(int hertz) {
        return new Expander(chip, address, hertz, pins, lamps, lampsActiveHigh, keys);
    }

    /** Returns the number of port bits. */
    public int width() {
        return widthOf(chip);
    }

    /** Returns the data lines that are wired, lowest first: all eight, or D4 to D7. */
    public List<Pin> dataPins() {
        return (pins.containsKey(Pin.D0) ? BusKind.GPIO8 : BusKind.GPIO4).dataPins();
    }

    /** Returns how long one byte takes on the bus: eight bits and the acknowledgement. */
    public int byteNanos() {
        return (int) (9_000_000_000L / clockHz);
    }

    private Expander withPins(Map<Pin, Integer> newPins) {
        return new Expander(chip, address, clockHz, newPins, lamps, lampsActiveHigh, keys);
    }

    private static int widthOf(BusKind chip) {
        return chip == BusKind.MCP23017 ? Short.SIZE : Byte.SIZE;
    }

    private static Expander backpack(BusKind chip, int address, Map<Pin, Integer> pins, int lamp, boolean activeHigh) {
        return new Expander(chip, address, STANDARD_MODE_HZ, pins, Map.of(Lamp.WHITE, lamp), activeHigh, Map.of());
    }

    /** Takes the bits of RS, R/W, E and D4 to D7 in that order, with -1 for one that is not wired. */
    private static Map<Pin, Integer> lines(int... bits) {
        List<Pin> order = List.of(Pin.RS, Pin.RW, Pin.E, Pin.D4, Pin.D5, Pin.D6, Pin.D7);
        return IntStream.range(0, bits.length)
                .filter(i -> bits[i] >= 0)
                .boxed()
                .collect(Collectors.toMap(order::get, i -> bits[i]));
    }
}
