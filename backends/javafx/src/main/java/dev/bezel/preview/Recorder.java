package dev.bezel.preview;

import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.state.State;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Saves pictures and recordings away from JavaFX's thread, one after the other, and says how that went. */
final class Recorder {
    private final Capture camera;
    private final State<String> news;
    private CompletableFuture<Void> work = CompletableFuture.completedFuture(null);
    private @Nullable Supplier<Path> film;

    Recorder(Capture camera, State<String> news) {
        this.camera = camera;
        this.news = news;
    }

    void photograph(EmulatedPanel station) {
        later(() -> saved(camera.photograph(station)));
    }

    void start(EmulatedPanel station) {
        later(() -> {
            film = camera.film(station);
            news.set("Recording " + station.panel().name());
        });
    }

    void stop() {
        later(() -> {
            Supplier<Path> running = film;
            film = null;
            if (running != null) {
                saved(running.get());
            }
        });
    }

    /** Ends a recording, and returns when everything is saved. */
    void finish() {
        stop();
        pending().join();
    }

    private void saved(Path file) {
        news.set("Saved " + file);
    }

    private synchronized CompletableFuture<Void> pending() {
        return work;
    }

    private synchronized void later(Runnable step) {
        work = work.thenRunAsync(() -> {
            try {
                step.run();
            } catch (RuntimeException e) {
                news.set(String.valueOf(e.getMessage()));
            }
        });
    }
}
