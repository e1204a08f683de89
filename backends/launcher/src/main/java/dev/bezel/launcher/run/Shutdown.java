package dev.bezel.launcher.run;

import dev.bezel.launcher.console.UsageException;
import dev.bezel.log.SafeLogger;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Ends a run, whether a window is closed or the process gets Ctrl-C or SIGTERM. Usually the UI's thread notices and
 * closes the run's parts in good order. If that thread is stuck, another one closes them. Safe from any thread.
 */
public final class Shutdown {
    private static final System.Logger LOG = SafeLogger.of(Shutdown.class);
    /** How long the JVM's exit waits for the UI's thread. */
    private static final Duration GRACE = Duration.ofSeconds(5);
    /** A part may need a lock that the stuck thread holds. The parts after it must be closed all the same. */
    private static final Duration PATIENCE_PER_PART = Duration.ofSeconds(2);

    private static final long POLL_MILLIS = 20;

    private final Resources parts;
    private final Thread owner = Thread.currentThread();
    private final Thread hook = new Thread(this::onJvmExit, "bezel-shutdown");
    private final CompletableFuture<Boolean> stop = new CompletableFuture<>();
    private final AtomicBoolean closing = new AtomicBoolean();
    private final CompletableFuture<Boolean> abandoned = new CompletableFuture<>();
    private volatile boolean closed;
    private volatile Runnable saveResults = () -> {};

    Shutdown(Resources parts) {
        this.parts = parts;
    }

    /** Also takes what writes the run's files, for a run that ends well but not on the UI's thread. */
    void listenForSignals(Runnable results) {
        saveResults = results;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    void stop() {
        stop.complete(true);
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
     * Closes the run without the UI's thread, and then runs {@code exit}. It does nothing if the run is being closed
     * already.
     *
     * @param endedWell whether to write the screenshot and the recording
     */
    public void abandon(boolean endedWell, Runnable exit) {
        if (closing.getAndSet(true)) {
            return;
        }
        try {
            stop();
            parts.closeEachWithin(PATIENCE_PER_PART);
            if (endedWell) {
                saveResults.run();
            }
        } catch (UsageException e) {
            LOG.log(System.Logger.Level.ERROR, String.valueOf(e.getMessage()));
        } finally {
            closed = true;
            exit.run();
            abandoned.complete(true);
        }
    }

    /** On the UI's thread. If that comes back after the run was abandoned, it must not exit with another status. */
    void close() {
        if (closing.getAndSet(true)) {
            abandoned.join();
            return;
        }
        try {
            parts.close();
        } finally {
            closed = true;
        }
    }

    private void onJvmExit() {
        stop();
        long deadline = System.nanoTime() + GRACE.toNanos();
        try {
            while (!closed && System.nanoTime() < deadline && !isOwnerInExit()) {
                Thread.sleep(POLL_MILLIS);
            }
            if (isOwnerInExit() && closing.get()) {
                parts.closeEachWithin(PATIENCE_PER_PART); // A part's own close has called System.exit.
            }
            abandon(true, () -> {});
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** An action that has called {@link System#exit} waits there for this very hook, so it will never come back. */
    private boolean isOwnerInExit() {
        return Arrays.stream(owner.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit"));
    }
}
