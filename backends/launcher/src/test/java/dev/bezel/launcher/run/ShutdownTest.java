package dev.bezel.launcher.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.launcher.console.UsageException;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class ShutdownTest {
    private final List<String> events = new CopyOnWriteArrayList<>();
    private final Resources parts = new Resources();
    private final Shutdown shutdown = new Shutdown(parts, status -> events.add("exit " + status));

    @Test
    void aStopWakesTheUisThreadAndLeavesTheClosingToIt() throws InterruptedException {
        parts.add(
                "pins", part -> events.add("closed by " + Thread.currentThread().getName()));
        assertThat(shutdown.isStopped()).isFalse();

        shutdown.stop();
        LockSupport.park();
        Thread.sleep(100);
        shutdown.close();

        assertThat(shutdown.isStopped()).isTrue();
        assertThat(events).containsExactly("closed by " + Thread.currentThread().getName());
    }

    @Test
    void closingStopsTheRunFirst() {
        shutdown.onStop(() -> events.add("stop"));
        parts.add("close", events::add);

        shutdown.close();

        assertThat(events).containsExactly("stop", "close");
    }

    @Test
    void aFailureClosesEachPartOnAThreadThatCannotKeepTheProcessAlive() {
        parts.add("pins", part -> events.add("daemon " + Thread.currentThread().isDaemon()));

        shutdown.fail(() -> events.add("explained"));
        shutdown.abandon();

        assertThat(events).containsExactly("daemon true", "explained", "exit 1");
    }

    @Test
    void aFailureToOpenKeepsTheFailuresToCloseWithIt() {
        assertThatThrownBy(() -> Resources.open(opened -> {
                    opened.add("pins", part -> {
                        throw new IllegalStateException("Pins stuck");
                    });
                    throw new IllegalStateException("No window");
                }))
                .hasMessage("No window")
                .hasSuppressedException(new IllegalStateException("Pins stuck"));
    }

    @Test
    void theThreadThatSupervisesAStopCannotKeepTheProcessAlive() {
        shutdown.stop();

        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().equals("bezel-supervisor"))
                .isNotEmpty()
                .allMatch(Thread::isDaemon);
        shutdown.close();
    }

    @Test
    void whatFailsDuringAForcedEndIsLoggedAndTheProcessStillEnds() {
        Logger log = Logger.getLogger("dev.bezel.launcher.run");
        ByteArrayOutputStream logged = new ByteArrayOutputStream();
        Handler handler = new StreamHandler(logged, new SimpleFormatter());
        log.addHandler(handler);
        parts.add("pins", part -> {
            throw new IllegalStateException("Pins stuck");
        });

        shutdown.fail(() -> {
            throw new UsageException("Disk full");
        });

        handler.close();
        log.removeHandler(handler);
        assertThat(logged.toString()).contains("Pins stuck", "Disk full");
        assertThat(events).containsExactly("exit 1");
    }
}
