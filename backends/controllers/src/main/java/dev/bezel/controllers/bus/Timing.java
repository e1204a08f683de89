package dev.bezel.controllers.bus;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** How long each {@link Wait} of a chip lasts. Immutable. */
public final class Timing {
    private static final Duration LONGEST = Duration.ofSeconds(1);

    private final Map<Wait, Integer> nanos;

    /** Makes the timing of a chip that has just these waits, in nanoseconds. */
    public Timing(Map<Wait, Integer> nanos) {
        this.nanos = new EnumMap<>(nanos);
    }

    /** Returns the waits that this chip has. */
    public Set<Wait> waits() {
        return Collections.unmodifiableSet(nanos.keySet());
    }

    /** Returns the length of a wait in nanoseconds; 0 if this chip has no such wait. */
    public int nanos(Wait wait) {
        return nanos.getOrDefault(wait, 0);
    }

    /** Returns this timing with one of its waits changed, to at most a second. */
    public Timing with(Wait wait, Duration length) {
        if (!nanos.containsKey(wait)) {
            throw new IllegalArgumentException("This chip has no " + wait + " wait. It has " + waits());
        }
        if (length.isNegative() || length.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException("The " + wait + " wait must be from 0 to 1 s");
        }
        Map<Wait, Integer> changed = new EnumMap<>(nanos);
        changed.put(wait, (int) length.toNanos());
        return new Timing(changed);
    }

    @Override
    public String toString() {
        return nanos + " ns";
    }
}
