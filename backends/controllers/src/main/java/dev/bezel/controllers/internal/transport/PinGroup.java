package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import java.util.Collection;

/**
 * Pins that are handled several at a time. A set of pins is a mask made with {@link #bit}, and so are their levels.
 * One thread uses it at a time.
 */
public interface PinGroup extends Pins {
    /** Returns {@code pins} if they are a group, and otherwise a group that handles them one by one. */
    static PinGroup of(Pins pins) {
        return pins instanceof PinGroup group ? group : new SinglePins(pins);
    }

    @SuppressWarnings("EnumOrdinal") // As in an EnumSet. A mask never outlives the process.
    static int bit(Pin pin) {
        return 1 << pin.ordinal();
    }

    static int maskOf(Collection<Pin> pins) {
        return pins.stream().mapToInt(PinGroup::bit).reduce(0, (mask, bit) -> mask | bit);
    }

    /** Tells whether setting several pins takes no longer than setting one. */
    boolean setsAtOnce();

    /** Drives pins, in no promised order, and returns once all have their levels. */
    void setAll(int pins, int levels);

    /** Tells whether {@link #releaseAll} and {@link #getAll} work. */
    boolean canRead();

    /** Stops driving data lines until they are next set. */
    void releaseAll(int pins);

    /** Returns the levels of released data lines. */
    int getAll(int pins);

    @Override
    default void set(Pin pin, boolean high) {
        setAll(bit(pin), high ? bit(pin) : 0);
    }
}
