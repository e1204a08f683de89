package dev.bezel.controllers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.UiLoop;
import dev.bezel.Widgets;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.Fault;
import dev.bezel.input.Key;
import dev.bezel.settings.Settings;
import dev.bezel.state.Value;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Repair beside keys, on a busy computer, and while the panel sleeps. */
class RepairPaceTest {
    private final Random random = new Random(1);

    /** A slice of RAM stops far sooner than one that sets modes. A round has three of them after its first slice. */
    @ParameterizedTest
    @CsvSource({
        "wh2004a, GPIO4, 200",
        "wh2004a, PCF8574, 5000",
        "wg12864a, GPIO8, 100",
        "wg24064b, GPIO8, 100",
        "wg24064b, MCP23017, 5000",
        "t6963c-240x64, GPIO8, 100",
        "st7920-128x64, GPIO8, 400",
        "st7920-128x64, SPI, 1500",
        "ssd1306-128x64, I2C, 1500",
        "sh1106-128x64, I2C, 1500",
        "pcd8544-84x48, SPI, 100"
    })
    void aSliceOfRamEndsAtOnceForAKey(String name, BusKind bus, long longestMicros) {
        TestModule module = new TestModule(Panels.named(name), bus);
        AtomicLong keyAt = new AtomicLong(Long.MAX_VALUE);
        module.display.interruptRepairWhen(() -> module.time.nanos() >= keyAt.get());
        module.send(new RandomFrames(Panels.named(name).geometry(), 1).next());
        module.display.repair();
        int interrupted = 0;
        for (int finished = 0; finished < 3; ) {
            boolean pressing = interrupted < 10 * (finished + 1);
            keyAt.set(pressing ? module.time.nanos() + random.nextInt(200_000) : Long.MAX_VALUE);
            if (module.display.repair().orElseThrow().isZero()) {
                interrupted++;
                assertThat(module.time.nanos() - keyAt.get()).isLessThan(longestMicros * 1000);
            } else {
                finished++;
            }
        }
        assertThat(interrupted).isPositive();
    }

    /** The limits are those that docs/reliability.md states. */
    @ParameterizedTest
    @CsvSource({
        "wh2004a, GPIO4, 3000",
        "wh2004a, PCF8574, 6000",
        "wh2004a, MCP23017, 8000",
        "hd44780-40x4, GPIO4, 3000",
        "ws0010-20x4, GPIO4, 7000",
        "wg12864a, GPIO8, 200",
        "wg24064b, GPIO8, 300",
        "wg24064b, MCP23017, 8000",
        "t6963c-240x64, GPIO8, 300",
        "st7920-128x64, GPIO8, 1500",
        "st7920-128x64, SPI, 2000",
        "ssd1306-128x64, I2C, 4000",
        "sh1106-128x64, I2C, 3000",
        "pcd8544-84x48, SPI, 100"
    })
    void aSliceEndsEarlyForAKeyAndIsDoneAgain(String name, BusKind bus, long longestMicros) {
        TestModule module = new TestModule(Panels.named(name), bus);
        RandomFrames frames = new RandomFrames(Panels.named(name).geometry(), 1);
        AtomicLong keyAt = new AtomicLong(Long.MAX_VALUE);
        module.display.interruptRepairWhen(() -> module.time.nanos() >= keyAt.get());
        module.display.repair();
        module.send(frames.next());
        long longestWait = 0;
        for (int slice = 0; slice < 12; slice++) {
            // The key comes ever later in the slice, until that has ended before it.
            boolean interrupted = true;
            for (long delay = 1; interrupted; delay += longestMicros * 100) {
                keyAt.set(module.time.nanos() + delay);
                interrupted = module.display.repair().orElseThrow().isZero();
                longestWait = Math.max(longestWait, module.time.nanos() - keyAt.get());
                Bitmap next = frames.next();
                module.send(next);
                assertThat(module.emulator.glass()).isEqualTo(next);
            }
        }
        assertThat(longestWait).isBetween(1L, longestMicros * 1000);

        Bitmap picture = module.emulator.glass();
        module.emulator.suffer(Fault.SCRAMBLED_RAM, random);
        for (Duration passed = Duration.ZERO; passed.toSeconds() < 10; ) {
            keyAt.set(random.nextBoolean() ? module.time.nanos() + 1 : Long.MAX_VALUE);
            passed = passed.plus(module.display.repair().orElseThrow());
        }
        assertThat(module.emulator.glass()).isEqualTo(picture);
        assertThat(module.brokenRules()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wg12864a", "wg24064b"})
    void thePictureIsRightWithinTenSecondsAlsoIfTheThreadIsOftenKeptWaiting(String name) {
        Clock time = new Clock(() -> random.nextInt(10) == 0 ? 200_000_000 : 5_000_000);
        Emulator module = Panels.named(name).emulate(BusKind.GPIO8, time);
        UiLoop loop = start(Panels.named(name), module, time, Duration.ZERO);
        Bitmap picture = module.glass();

        for (int trial = 0; trial < 20; trial++) {
            loop.runFor(Duration.ofMillis(random.nextInt(3000)));
            module.suffer(Fault.BROWN_OUT, random);
            loop.runFor(Duration.ofMillis(9800)); // The run itself may end 0.2 s late.

            assertThat(module.glass()).as("trial %d", trial).isEqualTo(picture);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b", "ssd1306-128x64"})
    void aSleepingPanelWithAMarqueeWakesTheLoopEveryFewSecondsAndIsMendedOnceAwake(String name) {
        Panel panel = Panels.named(name);
        Clock time = new Clock(() -> 0);
        Emulator module = panel.emulate(panel.defaultBus(), time);
        UiLoop loop = start(panel, module, time, Duration.ofSeconds(20));
        loop.runFor(Duration.ofSeconds(30));

        time.sleeps = 0;
        loop.runFor(Duration.ofSeconds(100));
        assertThat(time.sleeps).isBetween(12, 15);

        module.suffer(Fault.SCRAMBLED_RAM, random);
        loop.keys().press(Key.UP);
        loop.runFor(Duration.ofSeconds(10));
        int height = module.glass().height();
        assertThat(module.glass().dots(0, height - 1, Long.SIZE)).isZero();
        assertThat(module.glass()).isNotEqualTo(new Bitmap(module.glass().size()));
    }

    private static UiLoop start(Panel panel, Emulator module, TimeSource time, Duration sleepAfter) {
        UiLoop loop = new UiLoop(
                ui -> {
                    if (sleepAfter.isZero()) {
                        return Widgets.label("Ready");
                    }
                    ui.sleepAfter(sleepAfter);
                    return Widgets.column(Widgets.marquee(Value.of("Far too long to fit. ".repeat(4))));
                },
                panel.open(panel.defaultBus(), module::set, time),
                time,
                Settings.inMemory());
        loop.runFor(Duration.ZERO);
        return loop;
    }

    /** Virtual time that counts the sleeps, each of which ends late. */
    private static final class Clock implements TimeSource {
        private final VirtualTime time = new VirtualTime();
        private final LongSupplier lateness;
        int sleeps;

        Clock(LongSupplier lateness) {
            this.lateness = lateness;
        }

        @Override
        public long nanos() {
            return time.nanos();
        }

        @Override
        public void waitUntil(long deadline) {
            time.waitUntil(deadline);
        }

        @Override
        public void idleUntil(long deadline) {
            if (deadline > nanos()) {
                sleeps++;
                time.waitUntil(deadline + lateness.getAsLong());
            }
        }
    }
}
