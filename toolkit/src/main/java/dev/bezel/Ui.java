package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.state.Subscription;
import dev.bezel.time.TimeSource;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.Objects;

/**
 * What an app can ask of the loop that runs it. Every method is safe from any thread, and takes effect on the UI's
 * thread before the next frame.
 */
public final class Ui {
    private final UiLoop loop;
    private final Screens screens;
    private final Timers timers;
    private final TimeSource time;

    Ui(UiLoop loop, Screens screens, Timers timers, TimeSource time) {
        this.loop = loop;
        this.screens = screens;
        this.timers = timers;
        this.time = time;
    }

    /** Shows {@code screen} in place of the current one, until {@link #back} or a {@link Key#BACK} that it ignores. */
    public void open(Widget screen) {
        Objects.requireNonNull(screen, "A screen cannot be null");
        loop.post(() -> screens.open(screen));
    }

    /** Returns to the screen before. On the first screen it does nothing. */
    public void back() {
        loop.post(screens::back);
    }

    /** Runs {@code action} on the UI's thread once, after {@code delay}. */
    public Subscription after(Duration delay, Runnable action) {
        return schedule(delay, 0, action);
    }

    /**
     * Runs {@code action} on the UI's thread once each {@code period}, without drift. If the UI is held up for several
     * periods, it runs once for all of them.
     */
    public Subscription every(Duration period, Runnable action) {
        if (period.isNegative() || period.isZero()) {
            throw new IllegalArgumentException("A period must be longer than zero, not " + period);
        }
        return schedule(period, period.toNanos(), action);
    }

    private Subscription schedule(Duration delay, long periodNanos, Runnable action) {
        Timers.Timer timer = new Timers.Timer(time.nanos() + delay.toNanos(), periodNanos, action);
        loop.post(() -> timers.add(timer));
        return () -> {
            timer.cancel();
            loop.post(() -> timers.remove(timer));
        };
    }
}
