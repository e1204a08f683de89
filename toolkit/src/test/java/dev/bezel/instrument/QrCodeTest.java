package dev.bezel.instrument;

import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.qrCode;
import static dev.bezel.Widgets.wifiCode;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Geometry;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demo's QrScanTest reads codes back from emulated panels. */
class QrCodeTest {
    @Test
    void itShowsItsTextOnCellsAndWhereItDoesNotFit() {
        Bench.show(Geometry.characters(10, 2), wifiCode("Shed;2", "secret")).assertShows("""
                |Shed;2    |
                |secret    |
                """);
        for (String text : List.of("Hello", "word ".repeat(600), "word ".repeat(1500))) {
            Geometry low = Geometry.pixels(64, 28);
            assertThat(Bench.show(low, qrCode(text)).picture())
                    .isEqualTo(Bench.show(low, paragraph(text).paging()).picture());
        }
    }

    @Test
    void theQuietZoneIsFourModulesOfLight() {
        CountingDisplay oled = new CountingDisplay(Geometry.pixels(58, 58));
        oled.lightInk = true;
        oled.show(qrCode("Hello"));

        Bitmap margin = oled.picture.copy();
        margin.canvas().fill(new Rect(8, 8, 42, 42), Ink.SET);
        assertThat(margin.toString()).doesNotContain(".");
        assertThat(oled.picture.dots(8, 8, 16))
                .as("the dark edge of a finder pattern")
                .isEqualTo(0xC000);
    }

    @Test
    void aWifiCodeEscapesWhatHasAMeaning() {
        assertThat(QrSymbol.wifi("a;b,c", "\\:\"$1")).isEqualTo("WIFI:T:WPA;S:a\\;b\\,c;P:\\\\\\:\\\"$1;;");
        assertThat(QrSymbol.wifi("Cafe", "")).isEqualTo("WIFI:T:nopass;S:Cafe;;");
    }

    @ParameterizedTest
    @CsvSource({"x, 17, 21", "x, 32, 25", "x, 53, 29", "x, 154, 45", "x, 230, 53", "X, 25, 21"})
    void theManualsSizesAreRight(String letter, int most, int modules) {
        assertThat(QrSymbol.of(letter.repeat(most)).orElseThrow().width()).isEqualTo(modules);
        assertThat(QrSymbol.of(letter.repeat(most + 1)).orElseThrow().width()).isGreaterThan(modules);
    }
}
