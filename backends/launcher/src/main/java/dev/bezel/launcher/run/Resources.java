package dev.bezel.launcher.run;

import dev.bezel.log.SafeLogger;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Function;

/** The parts that a run has opened. Closing it closes them in reverse, each even if a later one could not be closed. */
final class Resources implements AutoCloseable {
    private static final System.Logger LOG = SafeLogger.of(Resources.class);

    private final Deque<Runnable> closings = new ConcurrentLinkedDeque<>();

    /** Opens something of several parts. If that fails halfway, the parts that are open by then are closed. */
    static <T> T open(Function<Resources, T> opening) {
        Resources parts = new Resources();
        try {
            return opening.apply(parts);
        } catch (RuntimeException | Error e) {
            parts.closeAfter(e);
            throw e;
        }
    }

    /** Returns {@code part}, and remembers how to close it. */
    <T> T add(T part, Consumer<? super T> closing) {
        closings.push(() -> closing.accept(part));
        return part;
    }

    /** Throws the first failure, if there is one, once all parts have had their turn. */
    @Override
    public void close() {
        try {
            for (Runnable closing = closings.poll(); closing != null; closing = closings.poll()) {
                closing.run();
            }
        } catch (RuntimeException | Error e) {
            closeAfter(e);
            throw e;
        }
    }

    /** Closes each part on a thread of its own, and gives up on one that takes too long. Failures are logged. */
    void closeEachWithin(Duration patience) {
        try {
            for (Runnable closing = closings.poll(); closing != null; closing = closings.poll()) {
                Thread closer = new Thread(closing, "bezel-close");
                closer.setDaemon(true);
                closer.setUncaughtExceptionHandler(
                        (thread, e) -> LOG.log(System.Logger.Level.WARNING, "Closing failed: " + e, e));
                closer.start();
                closer.join(patience.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void closeAfter(Throwable failure) {
        try {
            close();
        } catch (RuntimeException | Error another) {
            failure.addSuppressed(another);
        }
    }
}
