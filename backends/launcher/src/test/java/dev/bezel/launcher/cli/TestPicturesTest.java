package dev.bezel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.Panels;
import dev.bezel.display.Backlight;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code show} and {@code check}, which send pictures with no app. */
class TestPicturesTest extends BackendFixture {
    @BeforeEach
    void drawPicture() {
        run("--backend headless --screenshot ~/hello.pbm");
        out.getBuffer().setLength(0);
    }

    private double secondsTraced() throws IOException {
        List<String> times = Files.readAllLines(folder.resolve("pins.vcd")).stream()
                .filter(line -> line.startsWith("#"))
                .toList();
        return Long.parseLong(times.get(times.size() - 1).substring(1)) / 1e9;
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "2, 1", "0.001, 2000"})
    void framesFollowAtTheRateAskedFor(String fps, double seconds) throws IOException {
        assertThat(run("show ~/hello.pbm ~/hello.pbm ~/hello.pbm --backend headless --trace ~/pins.vcd --fps " + fps))
                .isZero();

        assertThat(secondsTraced()).isBetween(seconds, seconds + 0.3);
        assertThat(out).hasToString("|Hello   |\n");
    }

    @Test
    void aPictureIsShownOnTheBoardWithTheLightOn() {
        assertThat(run("show ~/hello.pbm --fps 0 --backend board --wiring ~/wiring"))
                .isZero();

        assertThat(onBoard()).isEqualTo("|Hello   |\n");
        assertThat(lights).contains(Backlight.ON);
    }

    @Test
    void aPictureOfAnotherSizeIsNamedByItsNumber() {
        assertThat(run("show ~/hello.pbm --backend headless --panel wg12864a")).isEqualTo(2);

        assertThat(err.toString()).contains("picture 1 is", "choose another --panel");
    }

    @Test
    void checkPrintsEachPatternOnceAndKeepsItForTheTimeAskedFor() throws IOException {
        assertThat(run("check --backend headless --seconds 5 --trace ~/pins.vcd"))
                .isZero();

        long patterns = out.toString()
                .lines()
                .filter(line -> line.matches("\\d+ of \\d+: .*"))
                .count();
        assertThat(patterns).isGreaterThan(1);
        assertThat(out.toString().lines().filter(line -> line.startsWith("|"))).hasSize((int) patterns);
        assertThat(secondsTraced()).isBetween(5.0 * (patterns - 1), 5.0 * patterns);
    }

    @Test
    void checkTurnsTheBoardsLightOn() {
        assertThat(run("check --seconds 0 --backend board --wiring ~/wiring")).isZero();

        assertThat(lights).contains(Backlight.ON);
    }

    @Test
    void aMisspeltOptionGetsASuggestion() {
        assertThat(run("check --second 1")).isEqualTo(2);

        assertThat(err.toString()).contains("--seconds");
    }

    @Test
    void checkShowsItsPatternsInAViewer() {
        assertThat(run("check --seconds 0 --backend one")).isZero();

        assertThat(inViewer()).doesNotContain("|        |");
    }

    @Test
    void whatACommandPrintsLastIsNotLeftInABuffer() {
        assertThat(execute("panels")).isZero();

        assertThat(out.toString().lines()).hasSameSizeAs(Panels.all());
    }
}
