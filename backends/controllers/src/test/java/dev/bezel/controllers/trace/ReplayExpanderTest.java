package dev.bezel.controllers.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.Emulator;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayExpanderTest {
    private static final Panel PANEL = Panels.named("hd44780-16x2");
    private static final Bitmap HELLO = new TestModule(PANEL).text("Hello", "backpack");
    private static final Set<Pin> LINES = Set.of(Pin.SCL, Pin.SDA);

    private static String showing(Panel panel, Expander board, Bitmap picture) throws IOException {
        return Captures.record(
                LINES,
                (lines, time) -> panel.open(panel.bus(board, Captures.device(board.address(), lines, time), time))
                        .flush(picture));
    }

    @ParameterizedTest
    @CsvSource({
        "wh2004a, PCF8574",
        "hd44780-40x4, PCF8574",
        "ws0010-16x2, MCP23008",
        "wh2004a, MCP23017",
        "ks0108-128x64, MCP23017"
    })
    void theLinesInFrontOfEachExpanderReplayToThePicture(String name, BusKind chip) throws IOException {
        Panel panel = Panels.named(name);
        Bitmap picture = new RandomFrames(panel.geometry(), 1).next();
        String capture = showing(panel, Expander.usual(chip, panel.port(chip).pins()), picture);

        Emulator module = Captures.played(panel, capture, ReplayOptions.USUAL.withExpander(chip))
                .emulator();

        assertThat(module.glass()).isEqualTo(picture);
        assertThat(module.log().brokenRules()).isEmpty();
    }

    @Test
    void theUsualBackpackIsFoundAtAnyOfItsAddressesAndUnderOtherChannelNames() throws IOException {
        String capture = showing(PANEL, Expander.COMMON.withAddress(0x3F), HELLO)
                .replace(" SCL ", " D0 ")
                .replace(" SDA ", " D1 ");

        Replay replay =
                Captures.played(PANEL, capture, ReplayOptions.USUAL.withChannels(Map.of(Pin.SCL, "D0", Pin.SDA, "D1")));

        assertThat(replay.emulator().glass()).isEqualTo(HELLO);
        assertThat(replay.notes()).containsExactly("SCL and SDA were decoded for the PCF8574 at 0x3F.");
    }

    @Test
    void aNamedBoardIsDecodedWithItsOwnPinsAndOnlyAtItsOwnAddress() throws IOException {
        String capture = showing(PANEL, Expander.MJKDZ, HELLO);

        assertThat(Captures.played(PANEL, capture, ReplayOptions.USUAL.withExpander(Expander.MJKDZ))
                        .emulator()
                        .glass())
                .isEqualTo(HELLO);
        assertThat(Captures.played(PANEL, capture, ReplayOptions.USUAL.withExpander(Expander.COMMON))
                        .notes())
                .containsExactly(
                        "Nothing was written to the PCF8574 at 0x27.",
                        "The capture has writes to other I2C addresses: 0x20.");
    }

    @Test
    void otherDevicesOnTheBusAreLeftOut() throws IOException {
        String capture = Captures.record(LINES, (lines, time) -> {
            byte[] strobes = {0x05, 0x01, 0x05, 0x01};
            Captures.device(0x68, lines, time).write(strobes, strobes.length);
            PANEL.open(PANEL.bus(Expander.COMMON, Captures.device(0x27, lines, time), time))
                    .flush(HELLO);
            Captures.device(0x3C, lines, time).write(strobes, strobes.length);
        });

        Replay replay = Captures.played(PANEL, capture, ReplayOptions.USUAL);

        assertThat(replay.emulator().glass()).isEqualTo(HELLO);
        assertThat(replay.notes()).contains("The capture has writes to other I2C addresses: 0x3C, 0x68.");
    }

    @Test
    void anAddressThatNobodyAcknowledgesIsNamed() throws IOException {
        String capture = Captures.record(LINES, (lines, time) -> {
            AtomicInteger clocks = new AtomicInteger();
            Pins unanswered = (pin, high) -> {
                if (pin == Pin.SCL && high && time.nanos() > 0 && clocks.incrementAndGet() == 9) {
                    lines.set(Pin.SDA, true);
                }
                lines.set(pin, high);
            };
            Captures.device(0x27, unanswered, time).write(new byte[0], 0);
        });

        assertThat(Captures.played(PANEL, capture, ReplayOptions.USUAL).notes())
                .containsExactly("Nothing was written to the PCF8574.", "No device answered at 0x27.");
    }

    /** To read, a host sets the data bits high, which a PCF8574 only pulls up weakly. */
    @Test
    void readingTheBusyFlagThroughABackpackIsNoContention() throws IOException {
        String capture = Captures.record(LINES, (lines, time) -> {
            I2cDevice backpack = Captures.device(0x27, lines, time);
            PANEL.open(PANEL.bus(Expander.COMMON, backpack, time)).flush(HELLO);
            byte[] read = HexFormat.of().parseHex("FAFEFAFEFA08");
            backpack.write(read, read.length);
        });

        assertThat(Captures.played(PANEL, capture, ReplayOptions.USUAL)
                        .emulator()
                        .log()
                        .brokenRules())
                .isEmpty();
    }

    @Test
    void aWaitThatIsTooShortBehindTheExpanderIsReported() throws IOException {
        String capture = showing(PANEL.withWait(Wait.FIRST_SYNC, Duration.ofMillis(1)), Expander.COMMON, HELLO);

        assertThat(Captures.played(PANEL, capture, ReplayOptions.USUAL)
                        .emulator()
                        .log()
                        .brokenRules())
                .isNotEmpty()
                .allMatch(broken -> broken.detail().contains("needs 4100 µs"));
    }
}
