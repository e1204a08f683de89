package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;

/** Lets {@link GpioBus} drive an 8080 bus. It turns each pulse on E into a low pulse on /WR or /RD, as R/W chooses. */
final class IntelPins implements Pins {
    private final Pins pins;
    private Pin strobe = Pin.WR;

    private IntelPins(Pins pins) {
        this.pins = pins;
    }

    /** Returns pins that can be read if {@code pins} can. */
    static Pins before(Pins pins) {
        IntelPins writing = new IntelPins(pins);
        return pins instanceof ReadablePins source ? new Reading(writing, source) : writing;
    }

    @Override
    public void set(Pin pin, boolean high) {
        switch (pin) {
            case RW -> strobe = high ? Pin.RD : Pin.WR;
            case E -> pins.set(strobe, !high);
            default -> pins.set(pin, high);
        }
    }

    private record Reading(Pins writing, ReadablePins source) implements ReadablePins {
        @Override
        public void set(Pin pin, boolean high) {
            writing.set(pin, high);
        }

        @Override
        public void release(Pin pin) {
            source.release(pin);
        }

        @Override
        public boolean get(Pin pin) {
            return source.get(pin);
        }
    }
}
