package dev.bezel.controllers;

import static dev.bezel.Widgets.label;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.bench.Bench;
import dev.bezel.bench.EmulatedDisplay;
import dev.bezel.canvas.Bitmap;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PanelOnBenchTest {
    /** Nine letters that the ROM lacks, so that each needs a custom glyph. */
    private static final String NINE_GLYPHS = "БГДЖИЛФЦЧ";

    static List<Panel> panels() {
        return List.copyOf(Panels.all());
    }

    @ParameterizedTest
    @MethodSource("panels")
    void aScreenThatTheModuleCanShowLooksAsOnItsGeometry(Panel panel) {
        App app = ui -> label("Hi");

        assertThat(Bench.show(panel, app).picture())
                .isEqualTo(Bench.show(panel.geometry(), app).picture());
    }

    @Test
    void eightCustomGlyphsShowButNotNine() {
        App eight = ui -> label(NINE_GLYPHS.substring(1));
        App nine = ui -> label(NINE_GLYPHS);

        assertThat(Bench.show(Panels.WH2004A, eight).picture())
                .isEqualTo(Bench.show(Panels.WH2004A.geometry(), eight).picture());
        assertThat(Bench.show(Panels.WH2004A, nine).picture())
                .isNotEqualTo(Bench.show(Panels.WH2004A.geometry(), nine).picture());
    }

    @Test
    @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void thereIsNoRepairSoDaysPassQuickly() {
        EmulatedDisplay display = Panels.WG24064B.openEmulated();
        display.flush(new Bitmap(display.geometry().size()));
        assertThat(display.repair()).isEmpty();

        Bench lcd = Bench.show(Panels.WG24064B, ui -> label("Hi"));
        Bitmap before = lcd.picture();

        assertThat(lcd.advance(Duration.ofHours(100)).picture()).isEqualTo(before);
    }
}
