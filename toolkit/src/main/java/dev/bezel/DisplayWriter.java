package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.DisplayException;
import dev.bezel.log.SafeLogger;
import dev.bezel.state.Health;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The loop's side of a display: it sends what is due, gives the display time for repairs, and outlasts its failures.
 */
final class DisplayWriter {
    private static final System.Logger LOG = SafeLogger.of(UiLoop.class);
    private static final long FIRST_RETRY_NANOS = Duration.ofMillis(100).toNanos();
    private static final long SLOWEST_RETRY_NANOS = Duration.ofSeconds(5).toNanos();
    private static final long SLOW_FOR_NANOS = Duration.ofMinutes(1).toNanos();
    private static final long QUIET_NANOS = Duration.ofMinutes(1).toNanos();
    /** A slice of repair is followed by a rest this many times as long, which keeps repairs under 3% of the time. */
    private static final int REST_FACTOR = 35;

    private final Display display;
    private final TaskQueue tasks;
    private final State<Health> health = State.of(Health.GOOD);
    /** True from painting a picture until the display has taken it. */
    private boolean unsent = true;

    private @Nullable DisplaySettings applied;
    private long nextRepair;
    private long retryAt;
    private long retryNanos = FIRST_RETRY_NANOS;
    private long quietUntil;
    private boolean outageLogged;

    /** Whether a picture has been sent since the start or an outage. The first includes setting the chips up. */
    private boolean started;

    /** The longest time that a picture has lately taken, and until when that counts. */
    private long slowestNanos;

    private long slowestUntil;

    DisplayWriter(Display display, TaskQueue tasks) {
        this.display = display;
        this.tasks = tasks;
    }

    Value<Health> health() {
        return health;
    }

    void pictureChanged() {
        unsent = true;
    }

    boolean shows(DisplaySettings settings) {
        return settings.equals(applied);
    }

    boolean hasUnsentPicture() {
        return unsent;
    }

    /** Returns when a retry or a repair is next due. */
    long nextDue() {
        return health.get().isGood() ? nextRepair : retryAt;
    }

    boolean isDown() {
        return !health.get().isGood();
    }

    /** Tells whether no picture of the last minute has taken longer than {@code limit} to send. */
    boolean keepsUp(Duration limit) {
        return slowestNanos <= limit.toNanos() || tasks.nanos() >= slowestUntil;
    }

    /** Brings the display up to date, unless it is down and not yet due for a retry. */
    void show(Bitmap picture, DisplaySettings settings) {
        if (isDown() && tasks.nanos() < retryAt) {
            return;
        }
        try {
            if (!shows(settings)) {
                tasks.thread.stalls.runDisplay(() -> settings.applyTo(display, applied));
                applied = settings;
            }
            if (unsent) {
                flush(picture);
                unsent = false;
                succeeded();
            }
        } catch (DisplayException e) {
            failed(e);
        }
    }

    void repairIfDue() {
        long start = tasks.nanos();
        if (start < nextRepair || isDown()) {
            return;
        }
        try {
            tasks.thread.stalls.runDisplay(() -> repair(start));
        } catch (DisplayException e) {
            failed(e);
        }
    }

    private void flush(Bitmap picture) {
        long start = tasks.nanos();
        tasks.thread.stalls.runDisplay(() -> display.flush(picture));
        long end = tasks.nanos();
        if (started && (end - start >= slowestNanos || end >= slowestUntil)) {
            slowestNanos = end - start;
            slowestUntil = end + SLOW_FOR_NANOS;
        }
        started = true;
    }

    private void repair(long start) {
        Optional<Duration> spacing = display.repair();
        long took = tasks.nanos() - start;
        nextRepair = spacing.map(time -> start + Math.max(time.toNanos(), took * (1 + REST_FACTOR)))
                .orElse(Long.MAX_VALUE);
    }

    private void succeeded() {
        if (outageLogged) {
            LOG.log(System.Logger.Level.INFO, "The display is back.");
        }
        outageLogged = false;
        retryNanos = FIRST_RETRY_NANOS;
        if (isDown()) {
            tasks.guarded(() -> health.set(Health.GOOD));
        }
    }

    /** An outage is logged once, and a loose wire that makes many of them once a minute. */
    private void failed(DisplayException failure) {
        long now = tasks.nanos();
        if (!outageLogged && now >= quietUntil) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    () -> failure.getMessage() + ". The app goes on and keeps trying.",
                    failure);
            outageLogged = true;
            quietUntil = now + QUIET_NANOS;
        }
        unsent = true;
        started = false;
        applied = null;
        retryAt = now + retryNanos;
        retryNanos = Math.min(2 * retryNanos, SLOWEST_RETRY_NANOS);
        tasks.guarded(() -> health.set(Health.failing(String.valueOf(failure.getMessage()))));
    }
}
