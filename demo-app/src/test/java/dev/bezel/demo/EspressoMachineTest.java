package dev.bezel.demo;

import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.controllers.Panels;
import dev.bezel.image.TextPicture;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class EspressoMachineTest {
    private final Bench lcd = Bench.show(Panels.WH2004A.geometry(), new EspressoMachine());

    @Test
    void theBoilerWarmsUpToItsTarget() {
        lcd.assertShows("""
                |Espresso     Heating|
                |Boiler        20.0°C|
                |____________________|
                |Set 93°C       Menu>|
                """);
        lcd.press(SELECT, DOWN, SELECT, DOWN, SELECT, BACK)
                .advance(Duration.ofMinutes(1))
                .assertShows("""
                |Espresso       Ready|
                |Boiler        92.0°C|
                |██████████████████__|
                |Set 92°C       Menu>|
                """);
    }

    @Test
    void brewingReturnsHomeAndCountsDown() {
        lcd.press(SELECT, SELECT).advance(Duration.ofSeconds(8));

        assertThat(TextPicture.of(lcd.picture(), Panels.WH2004A.geometry())).startsWith("|Espresso   Pump 20 s|");
    }
}
