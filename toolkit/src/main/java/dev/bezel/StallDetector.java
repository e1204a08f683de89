package dev.bezel;

import dev.bezel.log.SafeLogger;
import dev.bezel.log.UserStackFrame;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Notices when the UI's thread is held up in one action, timer or frame, and says where. */
final class StallDetector {
    private static final System.Logger LOG = SafeLogger.of(UiLoop.class);
    private static final long STALL_NANOS = Duration.ofSeconds(2).toNanos();
    /** A whole frame can take seconds on a slow bus, so a display counts as stuck only after this long. */
    private static final long DISPLAY_STALL_NANOS = Duration.ofSeconds(10).toNanos();

    private static final long REPEAT_NANOS = Duration.ofMillis(100).toNanos();

    private final TimeSource time;
    private final Watchdog watchdog = Watchdog.INSTANCE;
    private final Watchdog.Check check = this::check;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private Runnable afterStall = () -> {};
    private volatile @Nullable Call call;
    /** The shortest time after which someone wants to hear of a stall in the app's code. */
    private volatile long shortestLimit = STALL_NANOS;
    /** Whether the app's code has been called since the watchdog's last look. */
    private volatile boolean appRan;

    private record Listener(long nanos, Consumer<String> handler) {}

    /** One call into the app or the display. {@code start} is on the real clock. */
    private static final class Call {
        final Thread thread = Thread.currentThread();
        final long start = System.nanoTime();
        final boolean isDisplay;
        final AtomicBoolean logged = new AtomicBoolean();
        private boolean interrupted;
        private volatile boolean over;

        Call(boolean isDisplay) {
            this.isDisplay = isDisplay;
        }

        synchronized void interrupt() {
            if (!over) {
                interrupted = true;
                thread.interrupt();
            }
        }

        /** An interrupt that was meant for this call would otherwise end the loop. */
        synchronized void end() {
            over = true;
            if (interrupted) {
                Thread.interrupted();
            }
        }

        long patience(long nanos) {
            return isDisplay ? Math.max(nanos, DISPLAY_STALL_NANOS) : nanos;
        }
    }

    StallDetector(TimeSource time) {
        this.time = time;
    }

    /** Runs {@code action} on the UI's thread each time that the app's code returns from a stall. */
    void afterStall(Runnable action) {
        afterStall = action;
    }

    /** See {@link UiLoop#onStall}. */
    synchronized void onStall(long nanos, Consumer<String> handler) {
        listeners.add(new Listener(nanos, handler));
        shortestLimit = Math.min(shortestLimit, nanos);
        watchdog.lookWithin(shortestLimit);
    }

    /** See {@link Design#interrupt}. */
    BooleanSupplier interrupt() {
        Call stuck = call;
        if (stuck == null || stuck.isDisplay || System.nanoTime() - stuck.start < REPEAT_NANOS) {
            return () -> false;
        }
        stuck.interrupt();
        return () -> !stuck.over && stuck.thread.equals(Thread.currentThread());
    }

    void watching(Runnable work) {
        watchdog.add(check);
        watchdog.lookWithin(DISPLAY_STALL_NANOS);
        try {
            work.run();
        } finally {
            watchdog.remove(check);
        }
    }

    /** Runs code of the app's. A stall counts on the real clock and on the loop's, which may be a virtual one. */
    void runApp(Runnable code) {
        if (call != null) {
            code.run();
            return;
        }
        long start = time.nanos();
        Call started = begin(false);
        appRan = true;
        watchdog.lookWithin(shortestLimit);
        try {
            code.run();
        } finally {
            call = null;
            started.end();
            ended(started, start);
        }
    }

    /** Runs a call to a display. Keys that wait for one still count, because a slow bus is no fault. */
    void runDisplay(Runnable code) {
        Call outer = call;
        if (outer == null) {
            begin(true);
        }
        try {
            code.run();
        } finally {
            call = outer;
        }
    }

    private Call begin(boolean isDisplay) {
        Call started = new Call(isDisplay);
        call = started;
        return started;
    }

    private void ended(Call started, long start) {
        long took = Math.max(time.nanos() - start, System.nanoTime() - started.start);
        if (took >= STALL_NANOS) {
            if (!started.logged.getAndSet(true)) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "The UI was blocked for " + TimeUnit.NANOSECONDS.toSeconds(took) + " s" + advice(started));
            }
            afterStall.run();
        }
    }

    /**
     * A call that starts just after this look cannot be due before its patience has passed. While only the display is
     * called, as when the panel sleeps, the looks are as rare as the display's patience allows.
     */
    @SuppressWarnings("ReferenceEquality") // Only the very same call can have that stack.
    private long check(long now) {
        long rest = appRan ? shortestLimit : DISPLAY_STALL_NANOS;
        appRan = false;
        Call current = call;
        if (current == null) {
            return rest;
        }
        long took = now - current.start;
        long left = current.patience(shortestLimit) - took;
        if (left > 0) {
            return Math.min(rest, left);
        }
        StackTraceElement[] stack = current.thread.getStackTrace();
        if (call == current) {
            report(current, took, stack);
        }
        return REPEAT_NANOS;
    }

    private void report(Call stuck, long took, StackTraceElement[] stack) {
        String where = placeIn(stack);
        if (took >= stuck.patience(STALL_NANOS) && !stuck.logged.getAndSet(true)) {
            Exception trace = new Exception("The stack of the UI's thread");
            trace.setStackTrace(stack);
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The UI has been stuck for " + TimeUnit.NANOSECONDS.toSeconds(took) + " s at " + where
                            + advice(stuck),
                    trace);
        }
        for (Listener listener : listeners) {
            if (took >= stuck.patience(listener.nanos())) {
                tell(listener, where);
            }
        }
    }

    /** The watchdog serves other loops too, so a handler must not end it. */
    private static void tell(Listener listener, String where) {
        try {
            listener.handler().accept(where);
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.ERROR, "A stall handler threw " + e, e);
        }
    }

    private static String advice(Call stuck) {
        return stuck.isDisplay
                ? ". The display does not answer; check its wires"
                : ". Keys pressed meanwhile are dropped. Do slow work on another thread, as ui.progress does";
    }

    /**
     * Names the innermost line outside the JDK and Bezel. That may be a library's, so the line that Bezel called
     * follows it.
     */
    private static String placeIn(StackTraceElement[] stack) {
        List<StackTraceElement> lines = Arrays.stream(stack)
                .takeWhile(frame -> !frame.getClassName().equals(StallDetector.class.getName()))
                .filter(frame ->
                        frame.getLineNumber() > 0 && !frame.getClassName().matches("(java|javax|jdk|sun)\\..*"))
                .toList();
        if (lines.isEmpty()) {
            return "an unknown line";
        }
        StackTraceElement inner =
                lines.stream().filter(UserStackFrame::isUsers).findFirst().orElse(lines.get(0));
        StackTraceElement outer = lines.stream().filter(UserStackFrame::isUsers).reduce(inner, (first, last) -> last);
        String place = UserStackFrame.place(inner);
        String caller = UserStackFrame.place(outer);
        return caller.equals(place) ? place : place + ", called from " + caller;
    }
}
