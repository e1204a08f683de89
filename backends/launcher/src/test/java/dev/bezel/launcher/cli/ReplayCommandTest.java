package dev.bezel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.transport.BitBangI2c;
import dev.bezel.controllers.trace.TraceWriter;
import dev.bezel.time.VirtualTime;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest extends BackendFixture {
    private void trace(String panel, UnaryOperator<String> change) throws IOException {
        assertThat(run("--backend headless --trace ~/pins.vcd --panel " + panel))
                .isZero();
        Path file = folder.resolve("pins.vcd");
        Files.writeString(file, change.apply(Files.readString(file)));
        out.getBuffer().setLength(0);
    }

    private List<String> instructions() {
        return out.toString().lines().filter(line -> line.contains("RS=")).toList();
    }

    @Test
    void eachInstructionIsListedWithItsTimeAndCounted() throws IOException {
        trace("hd44780-8x1", text -> text);

        assertThat(run("replay ~/pins.vcd")).isZero();

        assertThat(instructions()).anyMatch(line -> line.contains("ms  RS=1 48 "));
        assertThat(instructions().get(0)).contains("ms  RS=0 3");
        assertThat(Double.parseDouble(instructions().get(0).substring(0, 12)))
                .as("milliseconds that the chip needs after power-on")
                .isBetween(15.0, 200.0);
        assertThat(out.toString())
                .contains("|Hello   |")
                .endsWith(instructions().size() + " instructions. Every rule was kept." + System.lineSeparator());
    }

    @Test
    void severalChipsAreNumberedFromOne() throws IOException {
        trace("wg12864a", text -> text);

        run("replay ~/pins.vcd --panel wg12864a");

        assertThat(instructions().stream().map(line -> line.substring(17, 23)).distinct())
                .containsExactlyInAnyOrder("chip 1", "chip 2");
    }

    @Test
    void quietListsOnlyTheRulesThatATooFastCaptureBreaks() throws IOException {
        trace("hd44780-8x1", text -> text.replaceFirst("timescale\\s+1\\s*ns", "timescale 100 ps"));

        run("replay ~/pins.vcd --quiet");

        assertThat(instructions()).isEmpty();
        assertThat(out.toString()).containsPattern("(?m)^ +\\d\\.\\d{4} ms  BROKEN ");
        assertThat(out.toString()).containsPattern("Broken rules: \\w+ \\(\\d+\\)");
    }

    @Test
    void aFaultThatRepeatsIsPrintedOnceAndThenCounted() throws IOException {
        Files.writeString(folder.resolve("hasty"), """
                panel = hd44780-8x1
                wait.e-high = 200ns
                pin.rs = 5
                pin.e = 6
                pin.d4 = 22
                pin.d5 = 23
                pin.d6 = 24
                pin.d7 = 25
                """);
        trace("hd44780-8x1 --wiring ~/hasty", text -> text);

        run("replay ~/pins.vcd --quiet");

        assertThat(out.toString().lines().limit(2))
                .satisfiesExactly(
                        first -> assertThat(first).endsWith("BROKEN E_HIGH: E high needs 450 ns but got 200 ns"),
                        all -> assertThat(all)
                                .matches("\\d\\d+ times from [\\d.]+ to [\\d.]+ ms, like E_HIGH: E high needs .*"));

        out.getBuffer().setLength(0);
        run("replay ~/pins.vcd --quiet --sample-rate 2MHz");
        assertThat(out.toString())
                .contains("Samples are 500 ns apart", "Every rule was kept")
                .doesNotContain("BROKEN");
    }

    @Test
    void aCaptureOfABackpackInMidRunIsDecodedAsItsWiringFileSays() throws IOException {
        Files.writeString(folder.resolve("mjkdz"), "panel = hd44780-8x1\nbus = pcf8574\nexpander = mjkdz\n");
        StringWriter capture = new StringWriter();
        VirtualTime time = new VirtualTime();
        try (TraceWriter lines = new TraceWriter(capture, Set.of(Pin.SCL, Pin.SDA), time)) {
            // On this board RS is 40, E is 10 and the data are the low four bits. The module gets 80, "O" and "K".
            byte[] ports = HexFormat.of().parseHex("00180810004054445F4F54445B4B");
            new BitBangI2c(lines, 0x20, new Timing(Map.of(Wait.SCL_CYCLE, 10_000)), time).write(ports, ports.length);
        }
        Files.writeString(folder.resolve("i2c.vcd"), capture.toString());

        run("replay ~/i2c.vcd --quiet --wiring ~/mjkdz");
        assertThat(out.toString()).contains("add --mid-run").doesNotContain("|OK");

        out.getBuffer().setLength(0);
        run("replay ~/i2c.vcd --quiet --wiring ~/mjkdz --mid-run");
        assertThat(out.toString().lines())
                .containsExactly(
                        "|OK      |",
                        "SCL and SDA were decoded for the PCF8574 at 0x20.",
                        "3 instructions. Every rule was kept.");
    }

    @ParameterizedTest
    @CsvSource({"fast, is not a frequency", "0, 1 Hz or more"})
    void aBadSampleRateIsBadUsage(String rate, String message) {
        assertThat(run("replay ~/pins.vcd --sample-rate " + rate)).isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }

    @Test
    void channelsWithOtherNamesAreMapped() throws IOException {
        trace(
                "hd44780-8x1",
                text -> text.replace(" RS $end", " CH0 $end").replaceAll(" DB?(\\d) \\$end", " bus[$1] \\$end"));

        assertThat(run("replay ~/pins.vcd --map rs=CH0,d=bus"))
                .as(err.toString())
                .isZero();

        assertThat(out.toString()).contains("|Hello   |");
    }

    @Test
    void whatCameBeforeTheDamageIsStillShown() throws IOException {
        trace("hd44780-8x1", text -> text + "#nonsense\n");

        assertThat(run("replay ~/pins.vcd --quiet")).isEqualTo(2);

        assertThat(out.toString()).contains("|Hello   |");
        assertThat(err.toString()).startsWith("Cannot replay");
    }
}
