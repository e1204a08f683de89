package dev.bezel.controllers.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.display.Display;
import java.io.IOException;
import java.time.Duration;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayMidRunTest {
    private static final ReplayOptions MID_RUN = ReplayOptions.USUAL.fromMidRun();

    /**
     * The analyser starts at random times during a frame, and so mostly in the middle of a byte. Repair then sends the
     * rest of the picture, and mends what that frame's first bytes did without their address.
     */
    @ParameterizedTest
    @CsvSource({
        "hd44780-16x2, GPIO4, 8",
        "hd44780-40x4, GPIO4, 2",
        "hd44780-16x2, GPIO8, 2",
        "hd44780-16x2, PCF8574, 4",
        "hd44780-16x2, MCP23008, 1",
        "hd44780-16x2, MCP23017, 1",
        "ws0010-16x2, GPIO4, 4",
        "wg12864a, GPIO8, 1",
        "st7920-128x64, GPIO4, 1",
        "ssd1306-64x32, SPI, 2",
        "ssd1306-64x32, I2C, 1",
        "pcd8544-84x48, SPI, 1"
    })
    void aCaptureThatStartsAnywhereInAFrameEndsWithThePicture(String name, BusKind bus, int starts) throws IOException {
        Panel panel = Panels.named(name);
        TestModule module = new TestModule(panel);
        Bitmap picture = module.text("Joined", "late");
        long[] frame = new long[2];
        Set<Pin> wires =
                bus.isExpander() ? Set.of(Pin.SCL, Pin.SDA) : panel.port(bus).pins();
        String capture = Captures.record(wires, (pins, time) -> {
            Expander board =
                    bus.isExpander() ? Expander.usual(bus, panel.port(bus).pins()) : null;
            Display display = panel.open(
                    board == null
                            ? panel.bus(bus, pins, time)
                            : panel.bus(board, Captures.device(board.address(), pins, time), time));
            display.flush(module.text());
            frame[0] = time.nanos();
            display.flush(picture);
            frame[1] = time.nanos();
            for (Duration passed = Duration.ZERO; passed.toSeconds() < 10; ) {
                passed = passed.plus(display.repair().orElseThrow());
            }
        });
        Random random = new Random(1);

        for (int i = 0; i < starts; i++) {
            String rest = Captures.from(capture, random.nextLong(frame[0], frame[1]));
            Emulator replayed = Captures.played(panel, rest, bus.isExpander() ? MID_RUN.withExpander(bus) : MID_RUN)
                    .emulator();

            assertThat(replayed.glass()).isEqualTo(picture);
            assertThat(replayed.log().brokenRules()).isEmpty();
        }
    }

    /** Other drivers never set the chip up again, so nothing would mend a wrong guess at where a byte begins. */
    @ParameterizedTest
    @CsvSource({
        "hd44780-16x2, GPIO4, 400, [20] [20] C0 [48] [69]",
        "st7565-128x64, SPI, 230, [00] [00] B1 10 00 [7F] [08] [08] [7F]",
        "sh1106-128x64, SPI, 900, [00] [00] [00] [00] B1 10 02 [7F]",
        "lc7981-160x80, GPIO8, 900, 00 00 [0A] 14 [0B] 00 [0C] 7F",
        "t6963c-240x64, GPIO8, 2000, 00 00 1E 00 [24] [B0] 7F [B2]",
        "ssd1322-256x64, SPI, 1700, [00] [00] 15 [1C] [1C] 75 [02] [03] 5C [F0] [0F] [FF]"
    })
    void theFirstWholeByteIsFound(String name, BusKind kind, int everyNanos, String bytes) throws IOException {
        Panel panel = Panels.named(name);
        String capture = sent(panel, kind, bytes);
        Bitmap whole = Captures.played(panel, capture, MID_RUN).emulator().glass();
        assertThat(whole).isNotEqualTo(new Bitmap(whole.size()));

        for (long start = 1_000_000 + everyNanos; start < 1_002_200; start += everyNanos) {
            Emulator replayed = Captures.played(panel, Captures.from(capture, start), MID_RUN)
                    .emulator();
            assertThat(replayed.glass()).as("from %d ns", start).isEqualTo(whole);
            assertThat(replayed.log().brokenRules()).as("from %d ns", start).isEmpty();
        }
    }

    /** This is how Adafruit's library and luma send each frame. They choose horizontal addressing only at start-up. */
    @ParameterizedTest
    @CsvSource({"ssd1306-128x64, I2C", "ssd1306-128x32, I2C", "ssd1309-128x64, SPI"})
    void anOledIsTakenToBeInHorizontalAddressing(String name, BusKind kind) throws IOException {
        Panel panel = Panels.named(name);
        String capture = sent(panel, kind, "21 05 05 22 01 02 [01] [01]");

        Bitmap expected = new Bitmap(panel.geometry().size());
        expected.set(5, 8, true);
        expected.set(5, 16, true);
        assertThat(Captures.played(panel, capture, MID_RUN).emulator().glass()).isEqualTo(expected);
    }

    @Test
    void theLogHasTheCapturesOwnTimesAndFaults() throws IOException {
        Panel panel = Panels.named("hd44780-16x2");
        String capture = sent(panel, BusKind.GPIO8, "01 [41]");

        assertThat(Captures.played(panel, capture, MID_RUN).emulator().log().brokenRules())
                .singleElement()
                .satisfies(broken -> {
                    assertThat(broken.detail()).startsWith("Clear needs");
                    assertThat(broken.nanos()).isBetween(1_100_000L, 1_110_000L);
                });
    }

    /** Records bytes that start after a millisecond and are 100 µs apart. Those in brackets are data. */
    private static String sent(Panel panel, BusKind kind, String bytes) throws IOException {
        return Captures.record(panel.port(kind).pins(), (pins, time) -> {
            Bus bus = panel.bus(kind, pins, time);
            bus.settle(1_000_000);
            for (String word : bytes.split(" ", -1)) {
                bus.write(1, word.startsWith("["), Integer.parseInt(word.replaceAll("[\\[\\]]", ""), 16), 100_000);
            }
            bus.settle(0);
        });
    }
}
