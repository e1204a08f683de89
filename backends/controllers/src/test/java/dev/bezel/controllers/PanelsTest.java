package dev.bezel.controllers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.display.Display;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelsTest {
    @ParameterizedTest
    @CsvSource({"WH2004A, wh2004a", "wh2004a-cfh-jt#, WH2004A-CFH-JT#", "WG24064B-TMI-VZ, WG24064B-TMI-VZ#"})
    void namesMatchInAnyCase(String typed, String name) {
        assertThat(Panels.named(typed).name()).isEqualTo(name);
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Panels.named("hd4478-16x2"))
                .withMessageContaining("nearest names are hd44780-16x2, ");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Panels.named("SSD1306"))
                .withMessageContaining("nearest names are ssd1306-128x64, ssd1306-128x32, ");
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 1", "90, 126, 2", "180, 125, 62", "270, 1, 61"})
    void rotationTurnsThePictureClockwise(int degrees, int x, int y) {
        TestModule unturned = new TestModule(Panels.WG12864A);
        Display turned = Panels.WG12864A
                .withRotation(Rotation.ofDegrees(degrees))
                .open(BusKind.GPIO8, unturned.emulator::set, unturned.time);
        Bitmap picture = new Bitmap(turned.geometry().size());
        picture.set(2, 1, true);
        Bitmap expected = new Bitmap(128, 64);
        expected.set(x, y, true);

        turned.flush(picture);

        assertThat(unturned.emulator.glass()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "wh2004a, POWER_ON, 39000000, POWER_ON",
        "wh2004a, FIRST_SYNC, 4000000, POWER_ON",
        "wh2004a, INSTRUCTION, 55000, BUSY",
        "wh2004a, DATA, 61000, BUSY",
        "wh2004a, CLEAR, 2179000, BUSY",
        "wh2004a, E_CYCLE, 1199, E_CYCLE",
        "wh2004a, E_HIGH, 449, E_HIGH",
        "wg12864a, RESET_PULSE, 999, RESET",
        "wg12864a, DATA, 11000, BUSY",
        "wg24064b, DATA, 5000, BUSY",
        "wg24064b, ADDRESS_SETUP, 89, ADDRESS_SETUP"
    })
    void aWaitCanBeShortenedAndTheEmulatorThenObjects(String name, Wait wait, long nanos, Rule rule) {
        Panel panel = Panels.named(name).withWait(wait, Duration.ofNanos(nanos));
        TestModule module = new TestModule(panel, panel.defaultBus());

        module.send(module.text("Too fast"));
        module.time.waitUntil(module.time.nanos() + 1_000_000);
        module.send(module.text("Too slow"));

        assertThat(module.brokenRules()).containsExactly(rule);
    }
}
