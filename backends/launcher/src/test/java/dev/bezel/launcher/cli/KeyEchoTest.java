package dev.bezel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.input.Key;
import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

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
}
