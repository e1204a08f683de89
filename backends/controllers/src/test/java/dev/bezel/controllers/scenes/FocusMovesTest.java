package dev.bezel.controllers.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.theme.ApplianceTheme;
import dev.bezel.theme.PixelTheme;
import java.util.List;
import org.junit.jupiter.api.Test;

class FocusMovesTest {
    @Test
    void theApplianceThemeMovesTheFocusAsCheaplyAsTheDefaultOne() {
        List<List<String>> menus = List.of(
                FocusMoves.USUAL_NAMES.subList(0, 4),
                FocusMoves.USUAL_NAMES.subList(0, 6), // It scrolls only in the appliance theme.
                FocusMoves.USUAL_NAMES,
                FocusMoves.LONG_NAMES.subList(0, 4));
        for (Race race : FocusMoves.PANELS) {
            for (List<String> names : menus) {
                assertThat(FocusMoves.mean(race, new ApplianceTheme(), names))
                        .as("%s with %s", race, names)
                        .isLessThanOrEqualTo(FocusMoves.mean(race, new PixelTheme(), names));
            }
        }
    }
}
