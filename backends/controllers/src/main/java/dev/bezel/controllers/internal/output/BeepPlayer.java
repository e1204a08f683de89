package dev.bezel.controllers.internal.output;

import dev.bezel.display.Beep;
import dev.bezel.time.TimeSource;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Plays patterns on a thread of its own, so that a slow frame or a stuck action cannot lengthen a tone. Safe from any
 * thread.
 */
public final class BeepPlayer implements AutoCloseable {
    private static final long STOP_MILLIS = 2_000;

    private final TimeSource time = TimeSource.system();
    private final BeepSequencer sequencer;
    private final Thread thread = new Thread(this::run, "bezel-beeper");
    private volatile boolean closed;

    private BeepPlayer(IntConsumer beeper) {
        this.sequencer = new BeepSequencer(beeper, time);
    }

    /**
     * Starts a player for a beeper that is silent now.
     *
     * @param beeper takes a pitch in hertz, or 0 for silence, from one thread at a time. What it throws is logged
     */
    public static BeepPlayer start(IntConsumer beeper) {
        BeepPlayer player = new BeepPlayer(beeper);
        player.thread.setDaemon(true);
        player.thread.start();
        return player;
    }

    /** Starts a pattern in place of any that is playing, and returns at once. */
    public void play(Beep pattern) {
        sequencer.request(pattern);
        LockSupport.unpark(thread);
    }

    /** Silences the beeper and ends the thread. */
    @Override
    public void close() {
        closed = true;
        sequencer.close();
        LockSupport.unpark(thread);
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        while (!closed) {
            time.idleUntil(sequencer.step());
        }
    }
}
