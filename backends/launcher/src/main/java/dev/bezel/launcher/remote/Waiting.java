package dev.bezel.launcher.remote;

import dev.bezel.launcher.remote.protocol.Ending;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Waits for the other end of a link, which may never answer. */
final class Waiting {
    private static final Duration TIME_TO_DESCRIBE = Duration.ofMinutes(1);

    private Waiting() {}

    /** Returns the result, or nothing if it does not come in time. */
    static <T> Optional<T> upTo(Duration patience, Future<T> result) {
        try {
            return Optional.ofNullable(result.get(patience.toNanos(), TimeUnit.NANOSECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException | TimeoutException e) {
            return Optional.empty();
        }
    }

    /** Returns the other end's panel, or nothing if the link ends first or a minute passes. */
    static Optional<PanelDescription> forPanel(
            CompletableFuture<PanelDescription> panel, CompletableFuture<Ending> ended) {
        upTo(TIME_TO_DESCRIBE, CompletableFuture.anyOf(panel, ended));
        return panel.isDone() ? Optional.of(panel.join()) : Optional.empty();
    }
}
