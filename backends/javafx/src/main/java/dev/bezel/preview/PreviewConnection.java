package dev.bezel.preview;

import dev.bezel.controllers.backend.Connection;
import dev.bezel.controllers.backend.Host;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.display.Backlight;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Carries pictures from the thread that runs the app to JavaFX's. Neither waits for the other; the latest wins. */
final class PreviewConnection implements Connection {
    private final Emulator emulator;
    private final PreviewWindow window;
    private final AtomicReference<@Nullable Snapshot> waiting = new AtomicReference<>();

    private Backlight light = Backlight.ON;
    private @Nullable Snapshot sent;

    private PreviewConnection(Emulator emulator, PreviewWindow window) {
        this.emulator = emulator;
        this.window = window;
    }

    static Connection open(Host host) {
        startJavaFx();
        PreviewWindow window = CompletableFuture.supplyAsync(() -> PreviewWindow.show(host), Platform::runLater)
                .join();
        return new PreviewConnection(host.emulator(), window);
    }

    @Override
    public void frameSent() {
        Snapshot latest = Snapshot.of(emulator, light);
        boolean changed = !latest.equals(sent);
        sent = latest;
        if (changed && waiting.getAndSet(latest) == null) {
            Platform.runLater(() -> Optional.ofNullable(waiting.getAndSet(null)).ifPresent(window::update));
        }
    }

    @Override
    public void light(Backlight backlight) {
        light = backlight;
        frameSent();
    }

    @Override
    public void close() {
        Platform.runLater(window::close);
    }

    private static void startJavaFx() {
        try {
            Platform.startup(() -> {});
            Platform.setImplicitExit(false); // The launcher ends the JVM, after it has written its files.
        } catch (IllegalStateException alreadyRunning) {
            System.getLogger(PreviewBackend.class.getName())
                    .log(System.Logger.Level.DEBUG, "JavaFX is running already");
        }
    }
}
