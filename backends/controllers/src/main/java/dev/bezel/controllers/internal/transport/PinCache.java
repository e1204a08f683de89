package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;
import dev.bezel.time.TimeSource;
import java.util.EnumMap;
import java.util.Map;

/** Skips pins that already have their level, since setting a real one is a system call. */
final class PinCache {
    private enum Level {
        LOW,
        HIGH,
        RELEASED,
        /** Setting it failed, so it may have any level. */
        UNKNOWN
    }

    private final Pins pins;
    private final Map<Pin, Level> levels = new EnumMap<>(Pin.class);

    PinCache(Pins pins) {
        this.pins = pins;
        for (Pin pin : Pin.values()) {
            levels.put(pin, pin.restsHigh() ? Level.HIGH : Level.LOW);
        }
    }

    void set(Pin pin, boolean high) {
        Level wanted = high ? Level.HIGH : Level.LOW;
        if (levels.get(pin) != wanted) {
            levels.put(pin, Level.UNKNOWN);
            pins.set(pin, high);
            levels.put(pin, wanted);
        }
    }

    void release(Pin pin, ReadablePins input) {
        if (levels.get(pin) != Level.RELEASED) {
            levels.put(pin, Level.UNKNOWN);
            input.release(pin);
            levels.put(pin, Level.RELEASED);
        }
    }

    /** Holds a pin low for at least {@code nanos}. */
    void pulseLow(Pin pin, int nanos, TimeSource time) {
        set(pin, false);
        time.waitUntil(time.nanos() + nanos);
        set(pin, true);
    }
}
