package dev.bezel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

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
