package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.DisplayException;
import dev.bezel.log.SafeLogger;
import dev.bezel.repair.RepairSchedule;
import dev.bezel.state.Health;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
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

    private final Display display;
    private final TaskQueue tasks;
    private final RepairSchedule repairs;
    private final State<Health> health = State.of(Health.GOOD);
    /** True from painting a picture until the display has taken it. */
    private boolean unsent = true;

    /** What the latest flush may stop for, and whether it was told to. */
    private @Nullable BooleanSupplier flushYieldsTo;

    private boolean interrupted;

    private @Nullable DisplaySettings applied;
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
        this.repairs = new RepairSchedule(display, tasks.thread.time);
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
        return health.get().isGood() ? repairs.due() : retryAt;
    }

    boolean isDown() {
        return !health.get().isGood();
    }

    /** Tells whether no picture of the last minute has taken longer than {@code limit} to send. */
    boolean keepsUp(Duration limit) {
        return slowestNanos <= limit.toNanos() || tasks.nanos() >= slowestUntil;
    }

    /**
     * Brings the display up to date, unless it is down and not yet due for a retry. It asks for the picture only if
     * that has changed. With an {@code urgent} that comes to hold, the picture may stay unsent.
     */
    void show(Supplier<Bitmap> picture, DisplaySettings settings, @Nullable BooleanSupplier urgent) {
        if (isDown() && tasks.nanos() < retryAt) {
            return;
        }
        try {
            if (applied != null && applied.asleep() && !settings.asleep()) {
                flushIfUnsent(picture, null); // Or the glass would wake with the picture that it went to sleep with.
                repairs.restart();
            }
            if (!shows(settings)) {
                tasks.thread.stalls.runDisplay(() -> settings.applyTo(display, applied));
                applied = settings;
            }
            flushIfUnsent(picture, urgent);
        } catch (DisplayException e) {
            failed(e);
        }
    }

    void repairIfDue() {
        if (tasks.nanos() < repairs.due() || isDown()) {
            return;
        }
        try {
            tasks.thread.stalls.runDisplay(repairs::runSlice);
        } catch (DisplayException e) {
            failed(e);
        }
    }

    private void flushIfUnsent(Supplier<Bitmap> next, @Nullable BooleanSupplier urgent) {
        if (!unsent) {
            return;
        }
        Bitmap picture = next.get();
        interrupted = false;
        flushYieldsTo = urgent;
        if (urgent != null) {
            display.interruptNextFlushWhen(this::shouldInterrupt);
        }
        long start = tasks.nanos();
        tasks.thread.stalls.runDisplay(() -> display.flush(picture));
        long end = tasks.nanos();
        if (started && (end - start >= slowestNanos || end >= slowestUntil)) {
            slowestNanos = end - start;
            slowestUntil = end + SLOW_FOR_NANOS;
        }
        started = true;
        unsent = interrupted;
        succeeded();
    }

    /** A display that wraps another may pass a flush on late, so this answers for whichever flush is under way. */
    private boolean shouldInterrupt() {
        interrupted |= flushYieldsTo != null && flushYieldsTo.getAsBoolean();
        return interrupted;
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
