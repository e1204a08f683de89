package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.Pin;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The levels on a module's pins, and when each last changed. */
final class PinLevels {
    static final long LONG_AGO = Long.MIN_VALUE / 2;

    private final Map<Pin, Line> lines = new EnumMap<>(Pin.class);

    /** The time of the event being handled, from power-on. */
    private long now;

    private static final class Line {
        boolean high;
        boolean driven;
        long roseAt = LONG_AGO;
        long fellAt = LONG_AGO;
    }

    PinLevels() {
        for (Pin pin : Pin.values()) {
            lines.put(pin, new Line());
            line(pin).high = pin.restsHigh();
        }
    }

    long now() {
        return now;
    }

    void advanceTo(long nanos) {
        now = nanos;
    }

    /** Sets a level, and tells whether it is new. The edge counts once it is {@linkplain #stamp stamped}. */
    boolean drive(Pin pin, boolean high) {
        Line line = line(pin);
        boolean changed = line.high != high;
        line.driven = true;
        line.high = high;
        return changed;
    }

    /** Records the time of a pin's latest edge. A level that is set at the moment of power-on is not an edge. */
    void stamp(Pin pin) {
        Line line = line(pin);
        if (line.high) {
            line.roseAt = now == 0 ? LONG_AGO : now;
        } else {
            line.fellAt = now == 0 ? LONG_AGO : now;
        }
    }

    void release(Pin pin) {
        line(pin).driven = false;
        line(pin).high = true;
    }

    boolean isHigh(Pin pin) {
        return line(pin).high;
    }

    boolean isDriven(Pin pin) {
        return line(pin).driven;
    }

    /** Returns the levels of some pins, the first in bit 0. */
    int levels(List<Pin> pins) {
        int levels = 0;
        for (int i = 0; i < pins.size(); i++) {
            levels |= isHigh(pins.get(i)) ? 1 << i : 0;
        }
        return levels;
    }

    long sinceRise(Pin pin) {
        return now - line(pin).roseAt;
    }

    long sinceFall(Pin pin) {
        return now - line(pin).fellAt;
    }

    long sinceChange(Pin pin) {
        return Math.min(sinceRise(pin), sinceFall(pin));
    }

    private Line line(Pin pin) {
        return Objects.requireNonNull(lines.get(pin));
    }
}
