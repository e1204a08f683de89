package dev.bezel.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.Panels;
import dev.bezel.display.Backlight;
import dev.bezel.image.GreyImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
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
    void aGifKeepsItsOwnPaceUnlessARateIsGiven() throws IOException {
        String oneDotFor3Seconds = "21f904002c010000" + "2c000000000100010000" + "0202440100";
        Files.write(
                folder.resolve("a.gif"),
                HexFormat.of().parseHex("47494638396101000100800000000000ffffff" + oneDotFor3Seconds.repeat(3) + "3b"));

        assertThat(run("show ~/a.gif ~/hello.pbm --backend headless --trace ~/pins.vcd"))
                .isZero();
        assertThat(secondsTraced()).isBetween(9.0, 9.3);
        assertThat(run("show ~/a.gif ~/hello.pbm --backend headless --trace ~/pins.vcd --fps 1"))
                .isZero();
        assertThat(secondsTraced()).isBetween(3.0, 3.3);
    }

    @Test
    void aSmallerPictureIsCentredOnWholeCells() {
        assertThat(run("show ~/hello.pbm --backend headless --panel hd44780-16x2"))
                .isZero();

        assertThat(out).hasToString("""
                |    Hello       |
                |                |
                """);
    }

    @Test
    void aSmallerPictureIsCentredToTheDotOnAGraphicPanel() throws IOException {
        Files.writeString(folder.resolve("dots.pbm"), "P1 2 2 1111");

        assertThat(run("show ~/dots.pbm --backend headless --panel wg12864a --screenshot ~/seen.pbm"))
                .isZero();

        Bitmap centred = new Bitmap(128, 64);
        centred.canvas().blit(Bitmap.of("##", "##"), 63, 31, Ink.SET);
        assertThat(GreyImage.read(folder.resolve("seen.pbm")).threshold()).isEqualTo(centred);
    }

    @Test
    void aLargerPictureIsNamedByItsNumber() throws IOException {
        Files.writeString(folder.resolve("wide.pbm"), "P1 41 1 " + "1".repeat(41));

        assertThat(run("show ~/wide.pbm --backend headless")).isEqualTo(2);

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
