package dev.bezel;

import dev.bezel.log.SafeLogger;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Logs and shows the app's exceptions. One that keeps coming is reported twice a minute, not at every frame. */
final class FailureReporter {
    private static final System.Logger LOG = SafeLogger.of(UiLoop.class);
    private static final long QUIET_NANOS = Duration.ofSeconds(30).toNanos();

    private final TaskQueue tasks;
    private final Consumer<String> show;
    /** When each place in the code last failed. Messages often hold a changing value, so they do not count. */
    private final Map<String, Long> reported = new HashMap<>();

    private Consumer<Exception> listener = failure -> {};

    FailureReporter(TaskQueue tasks, Consumer<String> show) {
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
        LOG.log(System.Logger.Level.ERROR, () -> "The app threw " + failure, failure);
        show.accept(Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName()));
        listener.accept(failure);
    }
}
