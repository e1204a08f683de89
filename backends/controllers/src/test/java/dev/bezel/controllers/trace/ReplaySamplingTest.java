package dev.bezel.controllers.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.BrokenRule;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.image.TextPicture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplaySamplingTest {
    private static final Path REAL = Path.of("../../../shared/captures/real");

    private static String showing(Panel panel, BusKind bus, Bitmap picture) throws IOException {
        return Captures.record(
                panel.port(bus).pins(),
                (pins, time) -> panel.open(bus, pins, time).flush(picture));
    }

    /** Each driver keeps to its limits closely, so the sampled times fall on both sides of them. */
    @ParameterizedTest
    @CsvSource({"wh2004a, GPIO4, 250", "wh2004a, GPIO8, 400", "wg12864a, GPIO8, 125", "pcd8544-84x48, SPI, 80"})
    void aHostThatKeepsEveryRuleIsNotBlamedForTheSampling(String name, BusKind bus, int stepNanos) throws IOException {
        Panel panel = Panels.named(name);
        Bitmap picture = new TestModule(panel).text("Sampled");
        String capture = Captures.sampled(showing(panel, bus, picture), stepNanos);

        Replay replay = Captures.played(panel, capture, ReplayOptions.USUAL);

        assertThat(replay.emulator().glass()).isEqualTo(picture);
        assertThat(replay.emulator().log().brokenRules()).isEmpty();
        assertThat(replay.notes()).singleElement().asString().startsWith("Samples are " + stepNanos + " ns apart");
    }

    /** The times of such a rate are rounded, so they are multiples of nothing. */
    @Test
    void anUnevenRateComesFromTheHeaderOrTheOptions() throws IOException {
        Panel panel = Panels.WH2004A;
        String capture = Captures.sampled(showing(panel, BusKind.GPIO4, new TestModule(panel).text("Hi")), 1e9 / 24e6);
        String stated = "$comment Acquisition with 6/8 channels at 24 MHz $end\n" + capture;

        assertThat(brokenRules(panel, capture, ReplayOptions.USUAL)).isNotEmpty();
        assertThat(brokenRules(panel, stated, ReplayOptions.USUAL)).isEmpty();
        assertThat(brokenRules(panel, capture, ReplayOptions.USUAL.withSampleRate(24_000_000)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"351, false", "350, true"})
    void aFaultOfOneWholeStepIsReported(int highNanos, boolean reported) throws IOException {
        Panel panel = Panels.WH2004A.withWait(Wait.E_HIGH, Duration.ofNanos(highNanos));
        String capture = showing(panel, BusKind.GPIO8, new TestModule(panel).text("Hi"));

        assertThat(brokenRules(panel, capture, ReplayOptions.USUAL.withSampleRate(10_000_000)))
                .isEqualTo(reported ? List.of(Rule.E_HIGH) : List.of());
    }

    @Test
    void aStartWhoseTwoEdgesShareASampleIsStillAStart() throws IOException {
        Panel panel = Panels.named("ssd1306-64x32");
        Bitmap picture = new TestModule(panel).text("Hi");
        AtomicBoolean clockHigh = new AtomicBoolean(true);
        AtomicInteger starts = new AtomicInteger();
        String capture = Captures.record(Set.of(Pin.SCL, Pin.SDA), (lines, time) -> {
            Pins hasty = (pin, high) -> {
                lines.set(pin, high);
                if (pin == Pin.SCL) {
                    clockHigh.set(high);
                } else if (pin == Pin.SDA && !high && clockHigh.get() && starts.getAndIncrement() > 0) {
                    lines.set(Pin.SCL, false);
                }
            };
            panel.open(BusKind.I2C, hasty, time).flush(picture);
        });

        assertThat(Captures.played(panel, capture, ReplayOptions.USUAL)
                        .emulator()
                        .glass())
                .isEqualTo(picture);
    }

    @ParameterizedTest
    @CsvSource({
        "hd44780-test_204, hd44780-20x4, |abcdefghijklmnopqrst|, '[ADDRESS_HOLD, POWER_ON]'",
        "hd44780-scroll, hd44780-16x2, |d!              |, [ADDRESS_HOLD]",
        "hd44780-customcharacter, hd44780-16x2, Arduino!, [ADDRESS_HOLD]",
        "ssd1306_ex1, ssd1306-128x64, █, []"
    })
    void capturesOfRealHardwareReplay(String file, String name, String shown, String rules) throws IOException {
        assumeTrue(Files.isDirectory(REAL), "The captures of real hardware are not part of this project");
        Panel panel = Panels.named(name);
        String capture = Files.readString(REAL.resolve(file + ".vcd"));
        Map<Pin, String> channels = name.startsWith("ssd") ? Map.of(Pin.SCL, "D0", Pin.SDA, "D1") : Map.of();

        Emulator module = Captures.played(panel, capture, ReplayOptions.USUAL.withChannels(channels))
                .emulator();

        assertThat(TextPicture.of(module.glass(), panel.geometry())).contains(shown);
        assertThat(module.log().brokenRules().stream().map(BrokenRule::rule).toList())
                .hasToString(rules);
    }

    private static List<Rule> brokenRules(Panel panel, String capture, ReplayOptions options) throws IOException {
        return Captures.played(panel, capture, options).emulator().log().brokenRules().stream()
                .map(BrokenRule::rule)
                .distinct()
                .toList();
    }
}
