package dev.bezel.launcher.run;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Ends a run in good order, whether a window is closed or the process gets Ctrl-C or SIGTERM. */
public final class Shutdown {
    private static final long GRACE_SECONDS = 5;

    private final CompletableFuture<Boolean> stop = new CompletableFuture<>();
    private final CountDownLatch finished = new CountDownLatch(1);

    void listenForSignals() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopAndWait, "bezel-shutdown"));
    }

    /** Safe from any thread. */
    void stop() {
        stop.complete(true);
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

    /** Says that files are written and pins released, so that the JVM may end. */
    void finished() {
        finished.countDown();
    }

    private void stopAndWait() {
        stop();
        try {
            finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
