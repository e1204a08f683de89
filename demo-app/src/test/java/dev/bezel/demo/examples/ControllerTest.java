package dev.bezel.demo.examples;

import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panels;
import dev.bezel.demo.examples.controller.Controller;
import dev.bezel.input.NamedKey;
import dev.bezel.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControllerTest {
    private static final NamedKey F1 = NamedKey.of("f1");
    private static final NamedKey F2 = NamedKey.of("f2");
    private static final NamedKey F3 = NamedKey.of("f3");
    private static final NamedKey F4 = NamedKey.of("f4");

    private static Bench show(Settings settings) {
        return Bench.show(Panels.WG24064B.geometry(), new Controller(), settings);
    }

    @Test
    void aSetPointADayAndAPasswordAreTypedAndStored(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("settings.properties");
        try (Settings settings = Settings.open(file)) {
            Bench lcd = show(settings);
            lcd.press(DOWN, SELECT).type("72.5").press(F4);
            lcd.press(F3).press(DOWN, DOWN, SELECT, DOWN).type("0545").press(F4);
            lcd.press(F4)
                    .press(DOWN, SELECT)
                    .type("short")
                    .press(F4)
                    .type("-no-more")
                    .press(F4);
            assertThat(lcd.failures()).isEmpty();
        }
        assertThat(Files.readString(file))
                .contains("dryer.set-point = 72.5", "tuesday.from = 05:45", "wifi.password = short-no-more");
    }

    @Test
    void anAlarmBlinksUntilItsCauseIsGone() {
        Bench lcd = show(Settings.inMemory()).advance(Duration.ofMinutes(4));
        Duration half = Duration.ofMillis(500);
        assertThat(lcd.picture()).isNotEqualTo(lcd.advance(half).picture());

        lcd.press(F1, DOWN, DOWN, SELECT).type("57").press(F4, F1).advance(half);
        assertThat(lcd.picture()).isEqualTo(lcd.advance(half).picture());
    }

    @Test
    void thePicturesInTheManualAreCurrent() throws IOException {
        Bench lcd = show(Settings.inMemory());
        AppliancePictures pictures = new AppliancePictures(Panels.WG24064B, new Size(560, 300));
        pictures.add(lcd.advance(Duration.ofSeconds(40)));
        pictures.add(lcd.press(F2).advance(Duration.ofMinutes(9)));
        pictures.assertCurrent("controller");
    }
}
