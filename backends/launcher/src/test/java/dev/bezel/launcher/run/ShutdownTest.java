package dev.bezel.launcher.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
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
}
