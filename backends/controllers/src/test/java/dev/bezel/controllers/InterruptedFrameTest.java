package dev.bezel.controllers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.UiLoop;
import dev.bezel.Widgets;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.input.Key;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A key stops a slow frame that shows no key. */
class InterruptedFrameTest {
    private static final Panel OLED = Panels.named("ssd1306-128x64");

    private final VirtualTime time = new VirtualTime();
    private final Emulator glass = OLED.emulate(BusKind.I2C, time);
    private final State<Bitmap> picture = State.of(striped(0));
    private Runnable atEachPinChange = () -> {};
    private Bitmap glassAtKey;
    private long keyHandledAt;

    @ParameterizedTest
    @CsvSource({
        "ssd1306-128x64, I2C",
        "ssd1306-72x40, I2C",
        "ssd1306-128x32, SPI",
        "sh1106-128x64, I2C",
        "st7565-128x64-lm6059, SPI",
        "pcd8544-84x48, SPI"
    })
    void whereverAFlushStopsTheNextShowsItsWholePicture(String name, BusKind bus) {
        TestModule module = new TestModule(Panels.named(name), bus);
        RandomFrames frames = new RandomFrames(Panels.named(name).geometry(), 1);
        Random random = new Random(1);
        module.show(frames.next());
        int torn = 0;
        for (int i = 0; i < 60; i++) {
            Bitmap wanted = frames.next();
            int[] bytesLeft = {random.nextInt(200)};
            module.display.interruptNextFlushWhen(() -> bytesLeft[0]-- <= 0);
            module.send(wanted);
            torn += module.emulator.glass().equals(wanted) ? 0 : 1;
            if (random.nextBoolean()) {
                module.display.repair();
            }
            module.show(random.nextBoolean() ? wanted : frames.next());
        }
        assertThat(torn).isGreaterThan(10);
    }

    @Test
    void theNextFlushSendsOnlyWhatWasLeftOut() {
        TestModule module = new TestModule(OLED, BusKind.I2C);
        module.show(striped(0));
        int[] bytesLeft = {1000};
        module.display.interruptNextFlushWhen(() -> bytesLeft[0]-- <= 0);
        module.send(striped(1));

        assertThat(module.show(striped(1)).stream().filter(sent -> sent.rs())).hasSize(24);
    }

    @Test
    void aKeyIsHandledWithinFourMillisecondsAndThePictureIsThenCompleted() {
        UiLoop loop = start(() -> {});
        long keyAt = time.nanos() + Duration.ofMillis(30).toNanos();
        atEachPinChange = () -> {
            if (time.nanos() >= keyAt) {
                atEachPinChange = () -> {};
                loop.keys().press(Key.SELECT);
            }
        };

        picture.set(striped(1)); // It takes 92 ms.
        loop.runFor(Duration.ofMillis(150));

        assertThat(keyHandledAt - keyAt).isBetween(0L, 4_000_000L);
        assertThat(glassAtKey).isNotIn(striped(0), striped(1));
        assertThat(glass.glass()).isEqualTo(striped(1));
    }

    @Test
    void theFrameOfAKeyIsSentWholeAlthoughAnotherKeyWaits() {
        UiLoop loop = start(() -> picture.set(striped(1)));
        atEachPinChange = () -> {
            atEachPinChange = () -> {};
            loop.keys().press(Key.SELECT);
        };

        loop.keys().press(Key.SELECT);
        loop.runFor(Duration.ofMillis(150));

        assertThat(glassAtKey).isEqualTo(striped(1));
    }

    private UiLoop start(Runnable onKey) {
        UiLoop loop = new UiLoop(
                ui -> {
                    ui.on(Key.SELECT, () -> {
                        keyHandledAt = time.nanos();
                        glassAtKey = glass.glass();
                        onKey.run();
                    });
                    return Widgets.drawing(picture, (canvas, dots) -> canvas.blit(dots, 0, 0, Ink.SET));
                },
                OLED.withoutRepair()
                        .open(
                                BusKind.I2C,
                                (pin, high) -> {
                                    glass.set(pin, high);
                                    atEachPinChange.run();
                                },
                                time),
                time,
                Settings.inMemory());
        loop.runFor(Duration.ofSeconds(1));
        return loop;
    }

    /** Returns every second column inked, so that no scroll turns one such picture into the other. */
    private static Bitmap striped(int firstColumn) {
        Bitmap stripes = new Bitmap(OLED.geometry().size());
        for (int x = firstColumn; x < stripes.width(); x += 2) {
            stripes.canvas().fill(new Rect(x, 0, 1, stripes.height()), Ink.SET);
        }
        return stripes;
    }
}
