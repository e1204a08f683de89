package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.internal.keyscan.EdgeScanner;
import dev.bezel.controllers.internal.keyscan.InputScanner;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import dev.bezel.log.SafeLogger;
import dev.bezel.time.TimeSource;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The one thread that reads the controls: from their edges if those are recorded, and otherwise by polling. */
final class InputThread {
    private static final System.Logger LOG = SafeLogger.of(Board.class);
    private static final long RETRY_NANOS = 1_000_000_000;
    private static final long STOP_MILLIS = 2_000;

    private final TimeSource time = TimeSource.system();
    private final ControlLines lines;
    private final Wiring wiring;
    private volatile @Nullable Thread thread;
    private volatile boolean stopped;

    InputThread(ControlLines lines, Wiring wiring) {
        this.lines = lines;
        this.wiring = wiring;
    }

    /** Starts scanning, if there is anything to scan: the GPIOs, or the buttons on {@code expander}. */
    void start(Keys keys, Optional<I2cDevice> expander) {
        if (thread != null) {
            throw new IllegalStateException("The keys are already being sent somewhere");
        }
        if (lines.isEmpty() && expander.isEmpty()) {
            return;
        }
        LongSupplier scan = lines.inputs().signal() == InputLines.Signal.RECORDED
                ? following(keys, expander)
                : polling(keys, expander);
        Thread scanning = new Thread(() -> run(scan), "bezel-inputs");
        scanning.setDaemon(true);
        thread = scanning;
        scanning.start();
    }

    void stop() {
        Thread scanning = thread;
        if (stopped || scanning == null) {
            return;
        }
        stopped = true;
        lines.inputs().wake();
        LockSupport.unpark(scanning);
        try {
            scanning.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private LongSupplier following(Keys keys, Optional<I2cDevice> expander) {
        // In this order, a delay between the two readings would make each edge seem earlier, and never still to come.
        long shift = time.nanos() - System.nanoTime();
        EdgeScanner scanner = new EdgeScanner(wiring, lines, () -> lines.takeEdges(shift), keys, time);
        expander.ifPresent(scanner::addExpander);
        return scanner::scan;
    }

    /** The first click of a knob is over before a slow scan comes, so one that cannot wake us is always polled fast. */
    private LongSupplier polling(Keys keys, Optional<I2cDevice> expander) {
        InputScanner scanner = new InputScanner(wiring, lines, keys, time);
        expander.ifPresent(scanner::addExpander);
        boolean alwaysFast = lines.inputs().signal() == InputLines.Signal.NONE
                && !wiring.inputs().encoders().isEmpty();
        return () -> {
            lines.inputs().takeEdges();
            long next = scanner.scan();
            return alwaysFast ? time.nanos() + InputScanner.FAST_NANOS : next;
        };
    }

    private void run(LongSupplier scan) {
        boolean warned = false;
        while (!stopped) {
            try {
                long next = scan.getAsLong();
                long scanned = time.nanos();
                lines.inputs().await(next == Long.MAX_VALUE ? next : next - scanned);
                // A stream of edges must not keep a core busy.
                time.idleUntil(scanned + InputScanner.FAST_NANOS);
            } catch (RuntimeException e) {
                LOG.log(
                        warned ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING,
                        "Cannot read the buttons: " + Advice.causeOf(e),
                        e);
                warned = true;
                time.idleUntil(time.nanos() + RETRY_NANOS);
            }
        }
    }
}
