package dev.bezel.launcher.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;

/** The parts that a run has opened. Closing it closes them in reverse, each even if a later one could not be closed. */
public final class Resources implements AutoCloseable {
    private final Deque<Runnable> closings = new ArrayDeque<>();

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
    public <T> T add(T part, Consumer<? super T> closing) {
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

    private void closeAfter(Throwable failure) {
        try {
            close();
        } catch (RuntimeException | Error another) {
            failure.addSuppressed(another);
        }
    }
}
