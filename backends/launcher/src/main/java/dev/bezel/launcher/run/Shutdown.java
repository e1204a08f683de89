package dev.bezel.launcher.run;

import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.output.RunReport;
import dev.bezel.log.SafeLogger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/**
 * Ends a run, whether a window is closed or the process gets Ctrl-C or SIGTERM. Usually the UI's thread notices and
 * closes the run's parts in good order. If that thread is stuck, another one closes them. Safe from any thread.
 */
public final class Shutdown {
    private static final System.Logger LOG = SafeLogger.of(Shutdown.class);
    /** How long the UI's thread has to notice a stop. */
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);
    /** How long it then has to close everything, the app included. systemd waits for 90 seconds. */
    private static final Duration TIME_TO_CLOSE = Duration.ofSeconds(30);
    /** A part may need a lock that the stuck thread holds. The parts after it must be closed all the same. */
    private static final Duration PATIENCE_PER_PART = Duration.ofSeconds(2);

    private static final long POLL_NANOS = Duration.ofMillis(20).toNanos();
    private static final int FAILED = 1;

    private final Resources parts;
    private final IntConsumer exit;
    private final Thread owner = Thread.currentThread();
    private final CompletableFuture<Boolean> stop = new CompletableFuture<>();
    private final AtomicReference<Phase> phase = new AtomicReference<>(Phase.RUNNING);
    private final CompletableFuture<Boolean> exited = new CompletableFuture<>();
    private volatile Optional<RunReport> report = Optional.empty();

    /** Once the JVM is on its way out, its status is settled. */
    private volatile boolean jvmExiting;

    private enum Phase {
        RUNNING,
        /** The UI's thread is closing the parts. */
        CLOSING,
        /** Another thread is. */
        ABANDONING,
        CLOSED
    }

    Shutdown(Resources parts, IntConsumer exit) {
        this.parts = parts;
        this.exit = exit;
    }

    /** Also takes the run's report, to finish it if the run ends well but not on the UI's thread. */
    void listenForSignals(RunReport results) {
        report = Optional.of(results);
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopAndWait, "bezel-shutdown"));
    }

    void stop() {
        if (stop.complete(true)) {
            Thread supervisor = new Thread(this::supervise, "bezel-supervisor");
            supervisor.setDaemon(true);
            supervisor.start();
        }
        LockSupport.unpark(owner);
    }

    public boolean isStopped() {
        return stop.isDone();
    }

    /** Runs {@code action} on the thread that stops the run, or now if one has. */
    @SuppressWarnings("FutureReturnValueIgnored") // The actions only set a flag.
    public void onStop(Runnable action) {
        stop.thenRun(action);
    }

    public void awaitStop() {
        stop.join();
    }

    /**
     * Closes the run without the UI's thread, writes its results and exits with 0, unless it is being closed already.
     */
    public void abandon() {
        takeOver(Phase.RUNNING, () -> report.ifPresent(RunReport::finish), 0);
    }

    /** As {@link #abandon}, for a failure. {@code explain} runs once the terminal is free again. */
    public void fail(Runnable explain) {
        takeOver(Phase.RUNNING, explain, FAILED);
    }

    /** On the UI's thread. If that comes back after another took over, it must not exit with a status of its own. */
    void close() {
        try {
            if (phase.compareAndSet(Phase.RUNNING, Phase.CLOSING)) {
                stop();
                parts.close();
            }
        } finally {
            if (!phase.compareAndSet(Phase.CLOSING, Phase.CLOSED)) {
                exited.join();
            }
        }
    }

    private void takeOver(Phase from, Runnable afterwards, int status) {
        if (!phase.compareAndSet(from, Phase.ABANDONING)) {
            return;
        }
        try {
            stop();
            parts.closeEachWithin(PATIENCE_PER_PART);
            afterwards.run();
        } catch (UsageException e) {
            LOG.log(System.Logger.Level.ERROR, String.valueOf(e.getMessage()));
        } finally {
            phase.set(Phase.CLOSED);
            if (!jvmExiting) {
                exit.accept(status);
            }
            exited.complete(true);
        }
    }

    private void supervise() {
        awaitEndOf(Phase.RUNNING, TIME_TO_STOP);
        abandon();
        awaitEndOf(Phase.CLOSING, TIME_TO_CLOSE);
        takeOver(Phase.CLOSING, this::explainStuckClose, FAILED);
    }

    /** Writing a long recording takes its time, which does not count. */
    private void awaitEndOf(Phase current, Duration patience) {
        long since = System.nanoTime();
        while (phase.get() == current && System.nanoTime() - since < patience.toNanos() && !isOwnerInExit()) {
            LockSupport.parkNanos(POLL_NANOS);
            since = report.filter(RunReport::isWriting).isPresent() ? System.nanoTime() : since;
        }
    }

    private void explainStuckClose() {
        if (!isOwnerInExit()) {
            LOG.log(
                    System.Logger.Level.ERROR,
                    "Closing the app took more than " + TIME_TO_CLOSE.toSeconds() + " s, so it was cut short");
        }
    }

    private void stopAndWait() {
        jvmExiting = true;
        stop();
        while (phase.get() != Phase.CLOSED) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    /** Code that has called {@link System#exit} waits there for the hook of this very run, so it never comes back. */
    private boolean isOwnerInExit() {
        return jvmExiting
                && Arrays.stream(owner.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                                && frame.getMethodName().equals("exit"));
    }
}
