package dev.bezel.settings;

import dev.bezel.file.TextFiles;
import dev.bezel.log.SafeLogger;
import dev.bezel.state.Health;
import dev.bezel.state.State;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Writes settings on a thread of its own, so that a slow card never holds the UI up, and at most once a second. */
final class Saver {
    private static final System.Logger LOG = SafeLogger.of(Settings.class);
    private static final long MERGE_SECONDS = 1;
    private static final long RETRY_SECONDS = 30;

    private final SettingsFile file;
    private final State<Health> health;
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, Saver::daemon);
    private final Thread atExit = new Thread(this::flush, "bezel-settings-exit");
    private final AtomicReference<@Nullable Unsaved> unsaved = new AtomicReference<>();
    private final AtomicBoolean scheduled = new AtomicBoolean();

    /** All entries, and which of them have changed since the last save. */
    private record Unsaved(Map<String, String> entries, Set<String> changedKeys) {
        Unsaved after(@Nullable Unsaved earlier) {
            Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            keys.addAll(changedKeys);
            keys.addAll(earlier == null ? Set.of() : earlier.changedKeys);
            return new Unsaved(entries, keys);
        }
    }

    Saver(SettingsFile file, State<Health> health) {
        this.file = file;
        this.health = health;
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        thread.setRejectedExecutionHandler((task, closed) -> {});
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    void save(Map<String, String> entries, String changedKey) {
        unsaved.updateAndGet(new Unsaved(entries, Set.of(changedKey))::after);
        schedule(MERGE_SECONDS);
    }

    synchronized void flush() {
        Unsaved taken = unsaved.getAndSet(null);
        if (taken == null) {
            return;
        }
        try {
            file.save(taken.entries(), taken.changedKeys());
            health.set(Health.GOOD);
        } catch (IOException e) {
            unsaved.updateAndGet(later -> later == null ? taken : later.after(taken));
            Health failing = Health.failing("Cannot save the settings to " + file + ": " + TextFiles.reason(e)
                    + ". Free some space or make it writable; they hold until the program ends");
            if (!failing.equals(health.get())) {
                LOG.log(System.Logger.Level.WARNING, failing.problem().orElseThrow());
                health.set(failing);
            }
            schedule(RETRY_SECONDS);
        }
    }

    void close() {
        thread.shutdown();
        flush();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException alreadyExiting) {
            LOG.log(System.Logger.Level.DEBUG, "The settings were closed during the exit");
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A flush reports its own failures.
    private void schedule(long seconds) {
        if (scheduled.compareAndSet(false, true)) {
            thread.schedule(
                    () -> {
                        scheduled.set(false);
                        flush();
                    },
                    seconds,
                    TimeUnit.SECONDS);
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "bezel-settings");
        thread.setDaemon(true);
        return thread;
    }
}
