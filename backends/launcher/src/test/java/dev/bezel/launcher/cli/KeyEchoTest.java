package dev.bezel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.input.Key;
import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class KeyEchoTest {
    private final StringWriter out = new StringWriter();
    private final KeyEcho echo = new KeyEcho(new PrintWriter(new BufferedWriter(out)), new Thread(() -> {}));

    @Test
    void eachEventIsPrintedAtOnce() {
        echo.press(Key.UP);
        echo.hold(Key.BACK);
        echo.turn(-2);
        echo.release(Key.BACK);

        assertThat(out.toString().lines().map(String::strip))
                .containsExactly("up pressed", "up released", "back pressed", "knob -2", "back released");
    }

    @Test
    @Timeout(20)
    void aKeyWakesTheThreadThatWaits() {
        KeyEcho waking = new KeyEcho(new PrintWriter(out), Thread.currentThread());

        waking.press(Key.SELECT);
        LockSupport.park();

        assertThat(Thread.currentThread().isInterrupted())
                .as("woken only by the timeout")
                .isFalse();
        assertThat(waking.takeSelect()).isTrue();
    }
}
