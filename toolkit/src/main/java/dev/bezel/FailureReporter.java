package dev.bezel;

import dev.bezel.log.SafeLogger;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Logs and shows the app's exceptions. One that keeps coming is reported twice a minute, not at every frame. */
final class FailureReporter {
    private static final System.Logger LOG = SafeLogger.of(UiLoop.class);
    private static final long QUIET_NANOS = Duration.ofSeconds(30).toNanos();

    private final TaskQueue tasks;
    private final BiConsumer<String, Boolean> show;
    /** When each place in the code last failed. Messages often hold a changing value, so they do not count. */
    private final Map<String, Long> reported = new HashMap<>();

    private Consumer<Exception> listener = failure -> {};

    /** {@code show} gets a message, and whether that should stay until it is acknowledged. */
    FailureReporter(TaskQueue tasks, BiConsumer<String, Boolean> show) {
        this.tasks = tasks;
        this.show = show;
    }

    void onFailure(Consumer<Exception> added) {
        listener = listener.andThen(added);
    }

    /** Reports a failure of something that goes on by itself, such as a timer or a formatter. */
    void inBackground(Exception failure) {
        long now = tasks.nanos();
        reported.values().removeIf(time -> now - time >= QUIET_NANOS);
        String place = failure.getClass() + " "
                + Arrays.stream(failure.getStackTrace()).limit(3).toList();
        if (reported.putIfAbsent(place, now) == null) {
            report(failure);
        }
    }

    /** Reports a failure of something that was asked for, which always gets its answer. */
    void report(Exception failure) {
        report(failure, failure, false);
    }

    /** Reports an error that ended a job's thread. Listeners get it inside an {@link ExecutionException}. */
    void reportError(Error error) {
        report(error, new ExecutionException(error), true);
    }

    private void report(Throwable failure, Exception forListener, boolean lasting) {
        LOG.log(System.Logger.Level.ERROR, () -> "The app threw " + failure, failure);
        show.accept(
                Objects.requireNonNullElse(
                        failure.getMessage(), failure.getClass().getSimpleName()),
                lasting);
        listener.accept(forListener);
    }
}
