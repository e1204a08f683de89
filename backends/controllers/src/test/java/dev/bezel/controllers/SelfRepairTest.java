package dev.bezel.controllers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.UiLoop;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.emulator.Fault;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelfRepairTest {
    private static final Logger LOG = Logger.getLogger(UiLoop.class.getName());

    private final List<String> logged = new ArrayList<>();

    @BeforeEach
    void listen() {
        LOG.setFilter(entry -> !logged.add(entry.getMessage()));
    }

    @AfterEach
    void stopListening() {
        LOG.setFilter(null);
    }

    /** The periods are those that docs/reliability.md states. */
    @ParameterizedTest
    @CsvSource({
        "wh2004a, GPIO4, 10, 1000",
        "wh2004a, GPIO8, 10, 1000",
        "wh2004a, PCF8574, 10, 1000",
        "wh2004a, MCP23008, 10, 200",
        "wh2004a, MCP23017, 10, 200",
        "hd44780-40x4, GPIO4, 10, 200",
        "hd44780-8x1, GPIO4, 10, 200",
        "wg12864a, GPIO8, 10, 1000",
        "wg24064b, GPIO8, 10, 1000",
        "wg12864a, MCP23017, 21, 100",
        "wg24064b, MCP23017, 42, 100",
        "ws0010-20x4, GPIO4, 10, 200",
        "ws0010-20x4, GPIO8, 10, 200",
        "t6963c-240x64, GPIO8, 10, 200",
        "t6963c-240x128-6dot, GPIO8, 10, 100",
        "st7920-128x64, SPI, 10, 200",
        "st7920-128x64, GPIO4, 10, 200",
        "st7920-128x64, GPIO8, 10, 200",
        "st7565-128x64, SPI, 10, 200",
        "ssd1306-128x64, SPI, 10, 200",
        "ssd1306-128x64, I2C, 10, 200",
        "ssd1306-128x32, I2C, 10, 100",
        "ssd1309-128x64, SPI, 10, 50",
        "ssd1322-256x64, SPI, 10, 50",
        "sh1106-128x64, SPI, 10, 200",
        "sh1106-128x64, I2C, 10, 200",
        "pcd8544-84x48, SPI, 10, 200"
    })
    void afterAnyFaultThePictureIsRightWithinThePeriod(String name, BusKind bus, int periodSeconds, int trials) {
        Panel panel = Panels.named(name);
        RunningModule module = new RunningModule(panel, bus);
        RandomFrames frames = new RandomFrames(panel.geometry(), 1);
        Random random = new Random(name.hashCode() + bus.ordinal());
        int spoiled = 0;
        int lasting = 0;
        Set<String> reversed = new HashSet<>();
        module.emulator.log().onInstruction(each -> {
            if (each.meaning().startsWith("reverse line")) {
                reversed.add(each.meaning());
            }
        });
        for (int trial = 0; trial < trials; trial++) {
            module.loop.runFor(Duration.ofMillis(random.nextInt(3000)));
            long start = module.time.nanos();
            inject(trial % 7, module, random, panel.port(bus));
            module.show(frames.next());
            module.wires = module.emulator;
            spoiled += module.emulator.glass().equals(module.picture.get()) ? 0 : 1;

            module.loop.runFor(Duration.ofSeconds(periodSeconds).minusNanos(module.time.nanos() - start));

            if (!reversed.isEmpty() && !module.emulator.glass().equals(module.picture.get())) {
                lasting++; // An ST7920's Reverse only toggles, so nothing but a reset undoes it.
                module.emulator.suffer(Fault.BROWN_OUT, random);
                module.loop.runFor(Duration.ofSeconds(periodSeconds));
            }
            reversed.clear();
            assertThat(module.emulator.glass()).as("trial %d", trial).isEqualTo(module.picture.get());
        }
        assertThat(spoiled).as("faults that showed").isGreaterThan(trials / 2);
        assertThat(lasting).as("reversed lines").isLessThanOrEqualTo(trials / 50);
    }

    private static void inject(int kind, RunningModule module, Random random, Port port) {
        if (kind < Fault.values().length) {
            module.emulator.suffer(Fault.values()[kind], random);
            if (Fault.values()[kind] == Fault.BROWN_OUT && module.expander != null) {
                module.expander.powerOn();
            }
            return;
        }
        Pin strobe = strobeOf(port);
        boolean serial = !port.pins().contains(Pin.D7);
        Pin flipped = serial ? strobe == Pin.SCK ? Pin.MOSI : Pin.SDA : Pin.DATA.get(4 + random.nextInt(4));
        AtomicInteger strobesLeft = new AtomicInteger(1 + random.nextInt(serial ? 60 : 4));
        module.wires = (pin, high) -> {
            boolean begins = high != (strobe == Pin.WR);
            boolean chosen = pin == strobe && (begins ? strobesLeft.decrementAndGet() : strobesLeft.get()) == 0;
            if (!chosen) {
                module.emulator.set(pin, high);
            } else if (kind == 5) { // A flipped bit. Kind 4 is a lost strobe.
                module.emulator.set(flipped, module.emulator.get(flipped) ^ begins);
                module.emulator.set(pin, high);
                module.emulator.set(flipped, module.emulator.get(flipped) ^ !begins);
            } else if (kind == 6) {
                strobesLeft.set(-1);
                throw new BusException("The write failed");
            }
        };
    }

    private static Pin strobeOf(Port port) {
        return Stream.of(Pin.E, Pin.WR, Pin.SCK, Pin.SCL)
                .filter(port.pins()::contains)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "wh2004a, GPIO4, 8",
        "wh2004a, GPIO8, 8",
        "wh2004a, PCF8574, 11",
        "wh2004a, MCP23008, 16",
        "wh2004a, MCP23017, 16",
        "hd44780-8x1, GPIO4, 8",
        "wg12864a, GPIO8, 1",
        "wg24064b, GPIO8, 2",
        "wg24064b, MCP23017, 16",
        "ws0010-20x4, GPIO4, 8",
        "ws0010-20x4, GPIO8, 8",
        "t6963c-240x64, GPIO8, 1",
        "st7920-128x64, SPI, 4",
        "st7920-128x64, GPIO4, 4",
        "st7920-128x64, GPIO8, 4",
        "st7565-128x64, SPI, 1",
        "ssd1306-128x64, SPI, 1",
        "ssd1306-128x64, I2C, 5",
        "ssd1309-128x64, SPI, 1",
        "sh1106-128x64, I2C, 5",
        "pcd8544-84x48, SPI, 1"
    })
    void onAHealthyPanelRepairChangesNoDotNeverClearsAndStaysShort(String name, BusKind bus, int longestMillis) {
        Panel panel = Panels.named(name);
        RunningModule module = new RunningModule(panel, bus);
        Stream.generate(new RandomFrames(panel.geometry(), 2)::next).limit(60).forEach(module::show);
        List<String> sent = new ArrayList<>();
        module.emulator.log().onInstruction(instruction -> sent.add(instruction.meaning()));
        AtomicInteger seen = new AtomicInteger();
        module.wires = (pin, high) -> {
            module.emulator.set(pin, high);
            if ((pin == Pin.E && !high) || seen.getAndSet(sent.size()) != sent.size()) {
                assertThat(module.emulator.glass()).isEqualTo(module.picture.get());
            }
        };

        module.loop.runFor(Duration.ofSeconds(20));

        assertThat(sent).isNotEmpty().doesNotContain("clear display");
        assertThat(module.emulator.log().brokenRules()).isEmpty();
        assertThat(module.slices.stream().mapToLong(Long::longValue).sum()).isLessThan(20_000_000_000L * 3 / 100);
        assertThat(Collections.max(module.slices)).isLessThan(longestMillis * 1_000_000L);
    }

    @Test
    void withoutRepairNothingIsSentWhileNothingChanges() {
        RunningModule module = new RunningModule(Panels.WH2004A.withoutRepair(), BusKind.GPIO4);
        List<Pin> changed = new ArrayList<>();
        module.wires = (pin, high) -> changed.add(pin);

        module.loop.runFor(Duration.ofMinutes(1));

        assertThat(changed).isEmpty();
    }

    /**
     * The states are numbered. In 0 to 31 the chip has received half a byte, with the nibble in bits 0 to 3 and RS in
     * bit 4. In 32 it is in 4-bit mode between bytes, and in 33 it is in 8-bit mode.
     */
    @ParameterizedTest
    @CsvSource({
        "wh2004a, GPIO4",
        "wh2004a, GPIO8",
        "wh2004a, PCF8574",
        "ws0010-20x4, GPIO4",
        "ws0010-20x4, GPIO8",
        "st7920-128x64, GPIO4",
        "st7920-128x64, GPIO8"
    })
    void startUpWorksFromEveryEarlierState(String name, BusKind bus) {
        Panel panel = Panels.named(name);
        for (int state = 0; state < 34; state++) {
            TestModule earlier = new TestModule(panel, state == 33 ? BusKind.GPIO8 : BusKind.GPIO4);
            earlier.show(earlier.text("Earlier"));
            for (int bit = 0; bit < 4; bit++) {
                earlier.emulator.set(Pin.DATA.get(4 + bit), (state >> bit & 1) != 0);
            }
            earlier.emulator.set(Pin.RS, (state & 0x10) != 0);
            earlier.emulator.set(Pin.E, state < 32);
            earlier.emulator.set(Pin.E, false);
            earlier.restPins();
            Bitmap picture = earlier.text("Now", "Ä");

            Pins withoutReset = (pin, high) -> earlier.emulator.set(pin, high || pin == Pin.RST);
            panel.open(bus, withoutReset, earlier.time).flush(picture);

            assertThat(earlier.emulator.glass()).as("from state %d", state).isEqualTo(picture);
        }
    }

    @Test
    void whileTheModuleIsAwayRetriesBackOffAndOneLineIsLogged() {
        RunningModule module = new RunningModule(Panels.WG12864A, BusKind.GPIO8);
        RandomFrames frames = new RandomFrames(Panels.WG12864A.geometry(), 1);
        List<Long> tries = new ArrayList<>();
        module.wires = (pin, high) -> {
            tries.add(module.time.nanos() / 1_000_000);
            throw new BusException("Unplugged");
        };

        for (int second = 0; second < 600; second++) {
            module.show(frames.next());
            module.loop.runFor(Duration.ofSeconds(1));
        }
        assertThat(module.health.get().problem()).hasValue("Unplugged");
        assertThat(tries.get(2) - tries.get(1)).isBetween(200L, 220L);
        assertThat(tries).hasSizeBetween(120, 130);

        module.emulator.suffer(Fault.BROWN_OUT, new Random(1));
        module.wires = module.emulator;
        module.loop.runFor(Duration.ofMillis(5100));
        assertThat(module.health.get().isGood()).isTrue();
        assertThat(module.emulator.glass()).isEqualTo(module.picture.get());
        assertThat(logged).containsExactly("Unplugged. The app goes on and keeps trying.", "The display is back.");
    }
}
