package dev.bezel.preview;

import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.state.State;
import dev.bezel.storyboard.Storyboard;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Saves pictures and recordings away from JavaFX's thread, one after the other, and says how that went. */
final class Recorder {
    private final Capture capture;
    private final State<String> news;
    private CompletableFuture<Void> work = CompletableFuture.completedFuture(null);
    private @Nullable Supplier<Path> recording;

    Recorder(Capture capture, State<String> news) {
        this.capture = capture;
        this.news = news;
    }

    void screenshot(EmulatedPanel emulated) {
        later(() -> saved(capture.screenshot(emulated)));
    }

    void storyboard(Storyboard board) {
        later(() -> saved(capture.storyboard(board)));
    }

    void start(EmulatedPanel emulated) {
        later(() -> {
            recording = capture.record(emulated);
            news.set("Recording " + emulated.panel().name());
        });
    }

    void stop() {
        later(() -> {
            Supplier<Path> running = recording;
            recording = null;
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
