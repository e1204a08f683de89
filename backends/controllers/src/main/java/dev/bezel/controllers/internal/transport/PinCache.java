package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.time.TimeSource;
import java.util.stream.Stream;

/** Skips pins that already have their level, since setting a real one is a system call. Masks are a group's. */
final class PinCache {
    private static final int AT_REST =
            PinGroup.maskOf(Stream.of(Pin.values()).filter(Pin::restsHigh).toList());

    private final PinGroup pins;
    private int levels = AT_REST;

    /** The pins that are driven at {@link #levels}. One that failed to be set may have any level. */
    private int driven = -1;

    private int released;

    PinCache(Pins pins) {
        this.pins = PinGroup.of(pins);
    }

    void set(Pin pin, boolean high) {
        setAll(PinGroup.bit(pin), high ? -1 : 0);
    }

    void setAll(int mask, int wanted) {
        int changing = mask & (~driven | (levels ^ wanted));
        if (changing != 0) {
            driven &= ~changing;
            released &= ~changing;
            pins.setAll(changing, wanted & changing);
            levels = (levels & ~changing) | (wanted & changing);
            driven |= changing;
        }
    }

    void releaseAll(int mask) {
        int changing = mask & ~released;
        if (changing != 0) {
            driven &= ~changing;
            pins.releaseAll(changing);
            released |= changing;
        }
    }

    /** Holds a pin low for at least {@code nanos}. */
    void pulseLow(Pin pin, int nanos, TimeSource time) {
        set(pin, false);
        time.waitUntil(time.nanos() + nanos);
        set(pin, true);
    }
}
