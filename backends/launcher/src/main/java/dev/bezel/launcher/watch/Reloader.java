package dev.bezel.launcher.watch;

import dev.bezel.App;
import dev.bezel.Design;
import dev.bezel.log.UserStackFrame;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Watches an app's source on a thread of its own, and puts each version that works in place of the last. */
public final class Reloader implements AutoCloseable {
    /** A change counts once it has stood for one such pause, so that a save or a build is seen whole. */
    private static final long POLL_MILLIS = 60;

    private final AppSource source;
    private final Design design;
    private final Listener listener;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread watcher = new Thread(this::watch, "bezel-watch");
    private Map<Path, Object> loaded = Map.of();
    private @Nullable App running;

    /** Hears how reloads go, on any thread. */
    public interface Listener {
        /** A version has compiled, so earlier problems are past. */
        void replacing();

        /** {@code took} counts from when the change was first seen. */
        void reloaded(Duration took);

        void refused(String problem);
    }

    public Reloader(AppSource source, Design design, Listener listener) {
        this.source = source;
        this.design = design;
        this.listener = listener;
    }

    /** Loads the app on the UI's thread, or throws {@link IllegalArgumentException} with file and line. */
    public App loadOnce() {
        App app = source.load();
        install(app);
        return app;
    }

    /** Loads the app on the UI's thread, if it works, and starts to watch it. */
    public void loadAndWatch() {
        Map<Path, Object> before = source.version();
        reporting(this::loadOnce);
        loaded = source.version(); // Loading finds the other sources that the app uses.
        loaded.putAll(before);
        watcher.setDaemon(true);
        watcher.start();
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            watcher.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        retire(running);
    }

    private void watch() {
        Map<Path, Object> seen = loaded;
        long seenAt = 0;
        try {
            while (!closed.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                Map<Path, Object> version = source.version();
                if (!version.equals(seen)) {
                    seen = version;
                    seenAt = System.nanoTime();
                } else if (!version.equals(loaded)) {
                    loaded = version;
                    reload(seenAt);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void reload(long since) {
        reporting(() -> {
            App app = source.load();
            design.post(() -> reporting(() -> {
                install(app);
                listener.reloaded(Duration.ofNanos(System.nanoTime() - since));
            }));
        });
    }

    private void install(App app) {
        listener.replacing();
        try {
            design.replace(app);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            retire(app);
            throw new IllegalArgumentException(UserStackFrame.describe(e), e);
        }
        retire(running);
        running = app;
    }

    /** Only an app can end the threads that it started. */
    private void retire(@Nullable App app) {
        try {
            if (app instanceof AutoCloseable closeable) {
                closeable.close();
            }
        } catch (Exception e) {
            listener.refused(UserStackFrame.describe(e));
        }
    }

    private void reporting(Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            listener.refused(String.valueOf(e.getMessage()));
        }
    }
}
