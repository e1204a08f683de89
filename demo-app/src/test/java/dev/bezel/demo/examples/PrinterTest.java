package dev.bezel.demo.examples;

import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panels;
import dev.bezel.demo.examples.printer.Printer;
import dev.bezel.display.Beep;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class PrinterTest {
    private final Bench lcd = Bench.show(Panels.WH2004A, new Printer());

    @Test
    void aFileFromAFolderIsPrintedWithABlinkingHeaterAndABeepAtTheEnd() {
        awaitListing(lcd.press(SELECT, SELECT), "Spare parts").turn(1).press(SELECT);
        awaitListing(lcd, "Fan duct").press(SELECT);

        assertThat(lcd.advance(Duration.ofSeconds(5)).text()).contains("129°/215");
        assertThat(lcd.advance(Duration.ofMillis(500)).text()).contains("    /215");
        assertThat(lcd.advance(Duration.ofMinutes(16)).text()).contains("215°/215", "51%");
        assertThat(lcd.advance(Duration.ofMinutes(15)).text()).contains("finished");
        assertThat(lcd.beeps()).last().isNotEqualTo(Beep.CLICK);
    }

    @Test
    void tuningActsAtOnceAndOutlastsTheTimeOut() {
        lcd.press(SELECT).turn(1).press(SELECT, SELECT).turn(4);
        assertThat(lcd.advance(Duration.ofMinutes(3)).text()).contains("120%", "Ready");
    }

    @Test
    void theKnobJogsAnAxisWithinItsTravel() {
        lcd.press(SELECT)
                .turn(3)
                .press(SELECT, SELECT)
                .turn(-3)
                .turn(12)
                .press(SELECT)
                .assertShows("""
                |Move               ↓|
                |→X axis      12.0 mm|
                | Y axis       0.0 mm|
                | Z axis       0.0 mm|
                """);
    }

    @Test
    void theWizardWaitsForTheHeat() {
        lcd.press(SELECT)
                .turn(4)
                .press(SELECT, SELECT)
                .turn(1)
                .press(SELECT, SELECT)
                .turn(2);
        assertThat(lcd.press(SELECT).text()).contains("2/3", "(Next)");
        lcd.advance(Duration.ofSeconds(30)).press(SELECT, SELECT).turn(-3).press(SELECT);
        assertThat(lcd.text()).contains("-0.06");
        assertThat(lcd.turn(1).press(SELECT).text()).contains("Offset saved");
    }

    @Test
    void nothingEndsTheFatalAlarm() {
        lcd.press(SELECT).turn(5).press(SELECT).turn(1).press(SELECT).turn(1).press(SELECT);
        assertThat(lcd.press(SELECT, BACK).advance(Duration.ofMinutes(5)).text())
                .contains("Thermal runaway");
    }

    @Test
    void thePicturesInTheManualAreCurrent() throws IOException {
        AppliancePictures pictures = new AppliancePictures(Panels.WG12864A, new Size(450, 300));
        Bench dots = Bench.show(Panels.WG12864A.geometry(), new Printer());
        pictures.add(dots.press(SELECT).turn(2).press(SELECT).advance(Duration.ofSeconds(10)));
        pictures.add(dots.press(SELECT).turn(1).press(SELECT).turn(1).press(SELECT));
        pictures.assertCurrent("printer");
    }

    /** A folder is listed on a thread of its own. */
    private static Bench awaitListing(Bench lcd, String name) {
        while (!lcd.text().contains(name)) {
            assertThat(Thread.interrupted()).as(lcd.text()).isFalse();
            Thread.onSpinWait();
        }
        return lcd;
    }
}
