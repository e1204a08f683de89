package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;
import java.util.List;

/** A group of pins that can only be handled one by one, as an emulator's and a trace's can. */
record SinglePins(Pins pins) implements PinGroup {
    private static final List<Pin> BY_BIT = List.of(Pin.values());
    private static final int STROBES = PinGroup.maskOf(List.of(Pin.E, Pin.E2, Pin.WR, Pin.RD));

    @Override
    public boolean setsAtOnce() {
        return false;
    }

    @Override
    public void set(Pin pin, boolean high) {
        pins.set(pin, high);
    }

    /** The strobes go last, so that whoever watches finds the data in place. */
    @Override
    public void setAll(int mask, int levels) {
        setEach(mask & ~STROBES, levels);
        setEach(mask & STROBES, levels);
    }

    @Override
    public boolean canRead() {
        return pins instanceof ReadablePins;
    }

    @Override
    public void releaseAll(int mask) {
        for (int left = mask; left != 0; left &= left - 1) {
            ((ReadablePins) pins).release(firstOf(left));
        }
    }

    @Override
    public int getAll(int mask) {
        int levels = 0;
        for (int left = mask; left != 0; left &= left - 1) {
            levels |= ((ReadablePins) pins).get(firstOf(left)) ? Integer.lowestOneBit(left) : 0;
        }
        return levels;
    }

    private void setEach(int mask, int levels) {
        for (int left = mask; left != 0; left &= left - 1) {
            pins.set(firstOf(left), (levels & Integer.lowestOneBit(left)) != 0);
        }
    }

    private static Pin firstOf(int mask) {
        return BY_BIT.get(Integer.numberOfTrailingZeros(mask));
    }
}
