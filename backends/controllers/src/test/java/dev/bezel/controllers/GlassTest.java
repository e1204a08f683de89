package dev.bezel.controllers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.glass.Look;
import dev.bezel.display.Backlight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassTest {
    @ParameterizedTest
    @CsvSource({"wh2004a, 0.60, 77.0, 25.2", "wg12864a, 0.52, 72.0, 40.0", "wg24064b, 0.53, 133.0, 39.0"})
    void theImageIsTheSheetsViewingArea(String name, double pitch, double width, double height) {
        GlassImage image = Panels.named(name).image(new Size(4000, 4000));
        double millimetres = pitch / image.dot(0, 0).width();

        assertThat(image.size().width() * millimetres).isCloseTo(width, within(0.05));
        assertThat(image.size().height() * millimetres).isCloseTo(height, within(0.05));
    }

    @Test
    void charactersStandAtTheSheetsPitch() {
        GlassImage image = Panels.WH2004A.image(new Size(1541, 1000));

        assertThat(image.dot(0, 0).width()).isEqualTo(12); // So a pixel is 0.05 mm.
        assertThat(image.dot(5, 8).x() - image.dot(0, 0).x()).isEqualTo(71); // 3.55 mm
        assertThat(image.dot(5, 8).y() - image.dot(0, 0).y()).isEqualTo(107); // 5.35 mm
    }

    @Test
    void aTurnedPanelTurnsItsViewingArea() {
        Size upright = Panels.WG12864A.image(new Size(1000, 1000)).size();

        assertThat(Panels.WG12864A
                        .withRotation(Rotation.ofDegrees(90))
                        .image(new Size(1000, 1000))
                        .size())
                .isEqualTo(new Size(upright.height(), upright.width()));
    }

    @Test
    void aPartNumberGetsItsLookFromItsLetters() {
        assertThat(Panels.named("wg12864a-tmi-v#").look()).isEqualTo(Look.WHITE_ON_BLUE);
        assertThat(Panels.named("WH2004A-TFH").look()).isEqualTo(Look.BLACK_ON_WHITE);
        assertThat(Panels.named("WG12864A-WGH-TN").look()).isEqualTo(Look.BLUE_ON_GREY);
        assertThat(Panels.named("WH2004A-RTI-JT#").look().ink()).isEqualTo(0xF44536);
        assertThat(Panels.named("WG24064B-YYH-VZ").geometry()).isEqualTo(Panels.WG24064B.geometry());
    }

    @Test
    void aGlassWithNoBacklightIgnoresTheLight() {
        Look reflective = Panels.named("WH2004A-NYG-JT#").look();

        assertThat(reflective.under(Backlight.OFF, 50)).isEqualTo(reflective);
        assertThat(Look.WHITE_ON_BLUE.under(Backlight.OFF, 50).ink()).isEqualTo(0x242526);
    }

    @Test
    void lettersThatTheTableLacksAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Panels.named("WH2004A-TXI-JT#"))
                .withMessageContaining("has no TXI")
                .withMessageContaining("[B, F, G, M, N, T, Y]");
    }
}
