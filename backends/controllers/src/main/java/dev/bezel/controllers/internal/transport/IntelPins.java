package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;

/** Lets {@link GpioBus} drive an 8080 bus. It turns each pulse on E into a low pulse on /WR or /RD, as R/W chooses. */
final class IntelPins implements PinGroup {
    private static final int RW = PinGroup.bit(Pin.RW);
    private static final int E = PinGroup.bit(Pin.E);

    private final PinGroup pins;
    private int strobe = PinGroup.bit(Pin.WR);

    IntelPins(Pins pins) {
        this.pins = PinGroup.of(pins);
    }

    @Override
    public boolean setsAtOnce() {
        return pins.setsAtOnce();
    }

    @Override
    public void setAll(int mask, int levels) {
        if ((mask & RW) != 0) {
            strobe = PinGroup.bit((levels & RW) != 0 ? Pin.RD : Pin.WR);
        }
        int others = mask & ~(RW | E);
        int pulsed = (mask & E) != 0 ? strobe : 0;
        pins.setAll(others | pulsed, (levels & others) | ((levels & E) != 0 ? 0 : pulsed));
    }

    @Override
    public boolean canRead() {
        return pins.canRead();
    }

    @Override
    public void releaseAll(int mask) {
        pins.releaseAll(mask);
    }

    @Override
    public int getAll(int mask) {
        return pins.getAll(mask);
    }
}
