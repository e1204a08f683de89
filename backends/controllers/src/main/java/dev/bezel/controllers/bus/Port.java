package dev.bezel.controllers.bus;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The connector that a module offers to one kind of bus.
 *
 * @param selects how a transfer reaches each chip
 */
public record Port(Protocol protocol, ChipSelects selects, Reset reset) {
    /** How bytes cross the pins. */
    public enum Protocol {
        /**
         * Parallel, as on a 6800: {@link Pin#RW} gives the direction, and a pulse on {@link Pin#E} makes the transfer.
         */
        MOTOROLA,
        /** Parallel, as on an 8080: {@link Pin#WR} or {@link Pin#RD} is pulsed low. */
        INTEL,
        /** Serial, with {@link Pin#DC} high for data and {@link Pin#CS} low to select. */
        SPI,
        /** Serial, with each byte sent as a header and two padded halves, and {@link Pin#CS} high to select. */
        FRAMED_SPI,
        /** Serial on two wires, with a control byte that tells commands from data. */
        I2C
    }

    /** Whether the module has {@link Pin#RST}, and whether it works if that pin is simply tied high. */
    public enum Reset {
        /** There is no such pin. */
        ABSENT,
        /** It may be tied high. */
        OPTIONAL,
        /** The host must pulse it. */
        REQUIRED
    }

    /** Returns the port of a module with one chip, whose reset may be tied high. */
    public static Port of(Protocol protocol) {
        return new Port(protocol, ChipSelects.NONE, Reset.OPTIONAL);
    }

    /** Returns every signal pin, in a new set. */
    public Set<Pin> pins() {
        Set<Pin> pins =
                switch (protocol) {
                    case MOTOROLA -> EnumSet.of(Pin.RS, Pin.RW);
                    case INTEL -> EnumSet.of(Pin.RS, Pin.WR, Pin.RD, Pin.CS);
                    case SPI -> EnumSet.of(Pin.SCK, Pin.MOSI, Pin.DC, Pin.CS);
                    case FRAMED_SPI -> EnumSet.of(Pin.SCK, Pin.MOSI, Pin.CS);
                    case I2C -> EnumSet.of(Pin.SCL, Pin.SDA);
                };
        if (protocol == Protocol.MOTOROLA) {
            IntStream.range(0, selects.chipCount()).mapToObj(selects::strobe).forEach(pins::add);
            pins.addAll(selects.lines());
        }
        if (protocol == Protocol.MOTOROLA || protocol == Protocol.INTEL) {
            pins.addAll(Pin.DATA);
        }
        if (reset != Reset.ABSENT) {
            pins.add(Pin.RST);
        }
        return pins;
    }

    /**
     * Returns the pins that the host must drive on a bus with these data lines, in a new set. The others may be tied to
     * a fixed level.
     */
    public Set<Pin> requiredPins(List<Pin> dataPins) {
        Set<Pin> required = pins();
        required.removeAll(Set.of(Pin.RW, Pin.RD));
        required.removeAll(Pin.DATA);
        required.addAll(dataPins);
        if (reset != Reset.REQUIRED) {
            required.remove(Pin.RST);
        }
        if (selects.chipCount() == 1) {
            required.remove(Pin.CS);
        }
        return required;
    }
}
