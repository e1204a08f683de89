package dev.bezel.launcher.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Widgets;
import dev.bezel.controllers.Panels;
import dev.bezel.launcher.console.Console;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaunchTest {
    private static Launch of(String appClass) {
        return new Launch(ui -> Widgets.label(""), appClass, Panels.WH2004A, List.of(), Console.system(), status -> {});
    }

    @ParameterizedTest
    @CsvSource({
        "shop.EspressoMachine, Espresso Machine, shop.EspressoMachine.properties",
        "shop.Main$Oven, Oven, shop.Main$Oven.properties",
        "shop.Main$1, Bezel, shop.Main$1.properties",
        "shop.Main$$Lambda$14/0x0008, Bezel, shop.Main.properties"
    })
    void theAppsClassNamesTheWindowAndTheSettingsFile(String appClass, String title, String file) {
        String configured = System.getenv().getOrDefault("XDG_CONFIG_HOME", "");
        Path folder = Path.of(configured.isEmpty() ? System.getProperty("user.home") + "/.config" : configured);

        assertThat(of(appClass).title()).isEqualTo(title);
        assertThat(of(appClass).defaultSettingsFile()).isEqualTo(folder.resolve("bezel/" + file));
    }
}
