package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.settings.Settings;
import dev.bezel.time.VirtualTime;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;

/** A loop on virtual time, with a display of one line that notes each new picture and setting. */
abstract class LoopFixture {
    private static final Geometry LINE = Geometry.characters(12, 1);

    final VirtualTime time = new VirtualTime();
    final List<String> frames = new CopyOnWriteArrayList<>();
    final List<Object> settings = new ArrayList<>();
    final Logged log = new Logged(UiLoop.class);
    /** Runs in each call to the display. */
    Runnable onBus = () -> {};

    Optional<Duration> repairSpacing = Optional.empty();
    int repairs;
    Ui ui;
    UiLoop loop;

    final Display display = new Display() {
        @Override
        public Geometry geometry() {
            return LINE;
        }

        @Override
        public void flush(Bitmap picture) {
            onBus.run();
            String text = TextPicture.of(picture, LINE).replace("|", "").strip();
            if (frames.isEmpty() || !frames.get(frames.size() - 1).equals(text)) {
                frames.add(text);
            }
        }

        @Override
        public void light(Backlight backlight) {
            settings.add(backlight);
        }

        @Override
        public void contrast(int percent) {
            settings.add(percent);
        }

        @Override
        public void sleep(boolean asleep) {
            settings.add(asleep);
        }

        @Override
        public Optional<Duration> repair() {
            repairs++;
            if (repairSpacing.isPresent()) {
                onBus.run();
            }
            return repairSpacing;
        }
    };

    @AfterEach
    void stopListening() {
        log.close();
    }

    void start(Widget first) {
        loop = new UiLoop(
                given -> {
                    ui = given;
                    return first;
                },
                display,
                time,
                Settings.inMemory());
        loop.runFor(Duration.ZERO);
    }

    /** Queues keys, as someone does who types ahead. */
    void press(Key... keys) {
        Arrays.stream(keys).forEach(loop.keys()::press);
    }

    /** Presses keys with a frame after each. */
    void tap(Key... keys) {
        for (Key key : keys) {
            press(key);
            loop.runFor(Duration.ZERO);
        }
    }

    /** Holds the calling thread up, on the loop's clock. */
    void block(long millis) {
        time.waitUntil(time.nanos() + millis * 1_000_000);
    }
}
