package dev.bezel.launcher.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.Rotation;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.hd44780.Hd44780;
import dev.bezel.controllers.lc7981.Lc7981;
import dev.bezel.display.Geometry;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import dev.bezel.launcher.run.PanelSetup;
import dev.bezel.text.CharacterRom;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class PanelMatchTest {
    @Test
    void everyKnownPanelIsItself() {
        for (Panel panel : Panels.all()) {
            Panel match = match(panel).panel();

            assertThat(match.description()).isEqualTo(panel.description());
            assertThat(match.geometry()).isEqualTo(panel.geometry());
        }
    }

    @Test
    void aVariantOrAnUnknownPanelGetsOneOfItsShapeAndColours() {
        List<Panel> panels = List.of(
                Panels.WG12864A.withRotation(Rotation.CLOCKWISE_270),
                Panels.WH2004A.withController(Hd44780.of(20, 4).withRom(CharacterRom.A02)),
                Panel.of("mine", Hd44780.of(12, 2)).withLook(Look.WHITE_ON_BLUE),
                Panel.of("mine", Lc7981.of(320, 40)).withRotation(Rotation.CLOCKWISE_90));
        for (Panel panel : panels) {
            Panel match = match(panel).panel();

            assertThat(match.geometry()).isEqualTo(panel.geometry());
            assertThat(match.look()).isEqualTo(panel.look());
        }
    }

    @Test
    void aShapeThatNoChipHasIsExplained() {
        assertThatThrownBy(() -> PanelMatch.of(describe(Panels.WG12864A, Geometry.pixels(101, 67)), Panels.WH2004A))
                .hasMessageContaining("cannot emulate the panel wg12864a of 101x67 dots");
    }

    private static PanelSetup match(Panel panel) {
        return PanelMatch.of(describe(panel, panel.geometry()), Panels.WH2004A);
    }

    private static PanelDescription describe(Panel panel, Geometry geometry) {
        return new PanelDescription(
                panel.name(), panel.defaultBus(), geometry, panel.look(), false, Duration.ZERO, true);
    }
}
