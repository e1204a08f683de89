package dev.bezel.launcher.remote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.display.DisplayException;
import dev.bezel.display.Geometry;
import dev.bezel.launcher.remote.protocol.Scene;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SceneWriterTest {
    private static final Scene BLANK = Scene.blank(new Size(1, 1));
    private static final Scene DOT = BLANK.withPicture(Bitmap.of("#"));

    private final VirtualTime time = new VirtualTime();
    private final List<String> calls = new ArrayList<>();
    private boolean unplugged;

    private final SceneWriter writer = new SceneWriter(
            new Display() {
                @Override
                public Geometry geometry() {
                    return Geometry.pixels(1, 1);
                }

                @Override
                public void flush(Bitmap picture) {
                    calls.add(picture.toString().strip());
                    if (unplugged) {
                        throw new DisplayException("Unplugged", null);
                    }
                }

                @Override
                public void beep(Beep pattern) {
                    calls.add("beep " + pattern.tones().size());
                }

                @Override
                public void led(String name, double level) {
                    calls.add(name + " " + level);
                }

                @Override
                public Optional<Duration> repair() {
                    calls.add("repair");
                    return Optional.of(Duration.ofMillis(100));
                }
            },
            time);

    @Test
    void itRepairsWhileNothingComes() {
        writer.show(DOT);
        writer.show(DOT);
        time.waitUntil(writer.nextDue());
        writer.show(DOT);

        assertThat(calls).containsExactly("repair", "#", "repair");
        assertThat(time.nanos()).isEqualTo(100_000_000);
    }

    @Test
    void itTriesAFailedDisplayAgainLaterWithTheLatestPicture() {
        unplugged = true;
        writer.show(BLANK);
        writer.show(DOT);
        unplugged = false;
        time.waitUntil(writer.nextDue());
        writer.show(DOT);

        assertThat(calls).containsExactly("repair", ".", "repair", "#");
    }

    @Test
    void aNoticeTurnsTheOutputsOffAndTheBeepIsNotPlayedAgain() {
        Scene alarm = new Scene(
                BLANK.picture(), BLANK.settings(), false, Map.of("heat", 1.0), new Scene.Sound(Beep.ALARM, 1));
        writer.show(BLANK);
        calls.clear();

        writer.show(alarm);
        writer.show(BLANK);
        writer.show(alarm);

        assertThat(calls).containsExactly("beep 5", "heat 1.0", "beep 0", "heat 0.0", "heat 1.0");
    }
}
