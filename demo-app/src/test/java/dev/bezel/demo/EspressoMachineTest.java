package dev.bezel.demo;

import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panels;
import dev.bezel.display.Geometry;
import dev.bezel.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EspressoMachineTest {
    private static final Geometry PANEL = Panels.WH2004A.geometry();

    private final Bench lcd = Bench.show(PANEL, new EspressoMachine());

    private Bench open(int row) {
        return lcd.press(SELECT).turn(row).press(SELECT);
    }

    @Test
    void theBoilerWarmsUpToItsTarget() {
        Bench.show(Geometry.characters(16, 2), new EspressoMachine())
                .assertShows("""
                        |Heating   20.0°C|
                        |________________|
                        """)
                .press(SELECT, DOWN, SELECT, DOWN, SELECT, BACK)
                .advance(Duration.ofMinutes(1))
                .assertShows("""
                        |Ready     92.0°C|
                        |██████████████▎_|
                        """);
    }

    @Test
    void aShotIsTimedAndRemembered() {
        lcd.advance(Duration.ofMinutes(1)).press(SELECT, SELECT).advance(Duration.ofSeconds(12));
        assertThat(lcd.text()).startsWith("|Brewing      8.4 bar|");

        assertThat(lcd.advance(Duration.ofSeconds(17)).text()).contains("Enjoy! 28 s");
        lcd.advance(Duration.ofSeconds(3));
        open(3).turn(3).press(SELECT).assertShows("""
                |Last shots          |
                |→06:59          28 s|
                |                    |
                |                    |
                """);
    }

    @Test
    void descalingAsksRunsAndReports() {
        open(5).press(DOWN, SELECT, DOWN, SELECT).advance(Duration.ofSeconds(18));
        assertThat(lcd.text()).contains("Descale", "40%", "→Cancel");

        assertThat(lcd.advance(Duration.ofSeconds(27)).text()).contains("Done. Rinse the tank", "→OK");
    }

    @Test
    void theScheduleWakesTheMachine() {
        open(2).press(DOWN, DOWN, SELECT, SELECT, BACK, BACK);
        assertThat(lcd.advance(Duration.ofSeconds(119)).text()).contains("06:59", "|Standby");

        assertThat(lcd.advance(Duration.ofSeconds(1)).text()).contains("07:00", "|Heating");
    }

    @Test
    void theLanguageIsKeptFromOneRunToTheNext(@TempDir Path folder) {
        Path file = folder.resolve("settings.properties");
        try (Settings settings = Settings.open(file)) {
            Bench.show(PANEL, new EspressoMachine(), settings)
                    .press(SELECT)
                    .turn(6)
                    .press(SELECT, SELECT, DOWN, SELECT);
        }
        try (Settings settings = Settings.open(file)) {
            Bench.show(PANEL, new EspressoMachine(), settings).press(SELECT).assertShows("""
                    |Menü               ↓|
                    |→Brühen             |
                    | Temperatur     93°C|
                    | Heizung         Ein|
                    """);
        }
    }

    @Test
    void theServiceMenuOpensWithItsPin() {
        open(7);
        IntStream.of(1, 2, 3, 4).forEach(digit -> lcd.turn(digit).press(SELECT));

        assertThat(lcd.text()).contains("→Offset        0.0°C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hd44780-16x2", "wh2004a", "wg12864a", "wg24064b"})
    void randomKeysBreakNothing(String panel) {
        Bench any = Bench.show(Panels.named(panel).geometry(), new EspressoMachine());
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            any.press(List.of(UP, DOWN, DOWN, SELECT, SELECT, BACK).get(random.nextInt(6)))
                    .advance(Duration.ofMillis(200));
        }
        assertThat(any.failures()).isEmpty();
    }

    @Test
    void thePictureInTheReadmeIsCurrent() throws IOException {
        Bitmap home = lcd.advance(Duration.ofSeconds(20)).picture();
        Bitmap shot = Bench.show(Panels.WG12864A.geometry(), new EspressoMachine())
                .advance(Duration.ofMinutes(1))
                .press(SELECT, SELECT)
                .advance(Duration.ofSeconds(21))
                .picture();

        DocPictures.assertCurrent(
                "images/demo.png",
                DocPictures.sideBySide(List.of(
                        DocPictures.glass(Panels.WH2004A, home, 216), DocPictures.glass(Panels.WG12864A, shot, 216))));
    }
}
