package dev.bezel.controllers.internal.output;

import dev.bezel.display.Beep;
import dev.bezel.log.SafeLogger;
import dev.bezel.time.TimeSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Switches a beeper from each tone of a pattern to the next, whenever it is stepped. Safe from any thread. */
final class BeepSequencer {
    /** How long there is nothing to do after a pattern, unless another comes. */
    static final long REST_NANOS = 3_600_000_000_000L;
    /** How soon a beeper that failed is told again to be silent, since it may be sounding. */
    static final long RETRY_NANOS = 250_000_000;

    private static final System.Logger LOG = SafeLogger.of(BeepPlayer.class);
    private static final int UNKNOWN = -1;

    private final IntConsumer beeper;
    private final TimeSource time;
    private final AtomicReference<@Nullable Beep> requested = new AtomicReference<>();
    private final Deque<Beep.Tone> tones = new ArrayDeque<>();
    private long due;
    private int hertz;
    private boolean closed;
    private boolean warned;

    BeepSequencer(IntConsumer beeper, TimeSource time) {
        this.beeper = beeper;
        this.time = time;
    }

    /** Has the next step start a pattern. This takes no lock, so it never waits for the hardware. */
    void request(Beep pattern) {
        requested.set(pattern);
    }

    /** Does what is due, and returns the time at which to step again. A step that comes early does no harm. */
    synchronized long step() {
        Beep pattern = requested.getAndSet(null);
        if (pattern != null && !closed) {
            tones.clear();
            tones.addAll(pattern.tones());
        } else if (time.nanos() < due) {
            return due;
        }
        Beep.Tone tone = tones.poll();
        long length = tone == null ? REST_NANOS : tone.length().toNanos();
        boolean sounded = sound(tone == null ? 0 : tone.hertz());
        // A tone is timed from when it really began, so that a late step cannot swallow a short one.
        due = time.nanos() + (sounded ? length : RETRY_NANOS);
        return due;
    }

    /** Silences the beeper, which is not touched again. */
    synchronized void close() {
        closed = true;
        tones.clear();
        sound(0);
        hertz = 0; // If that failed, no later step may try again, since the pin is about to be given back.
    }

    /** Tells whether that worked. If not, the rest of the pattern is dropped. */
    private boolean sound(int wanted) {
        try {
            if (wanted != hertz) {
                beeper.accept(wanted);
                hertz = wanted;
            }
            return true;
        } catch (RuntimeException e) {
            LOG.log(
                    warned ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING,
                    String.valueOf(e.getMessage()),
                    e);
            warned = true;
            hertz = UNKNOWN;
            tones.clear();
            return false;
        }
    }
}
