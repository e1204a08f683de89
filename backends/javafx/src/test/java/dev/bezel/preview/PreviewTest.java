package dev.bezel.preview;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.display.Backlight;
import dev.bezel.input.Key;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewTest extends WindowFixture {
    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b"})
    void theKeyboardWorksTheMenu(String name) {
        open(Panels.named(name));
        Bench expected = Bench.show(panel.geometry(), APP);
        assertThat(dotsInWindow()).isEqualTo(expected.picture());

        robot.type(KeyCode.ENTER, KeyCode.UP);
        assertThat(dotsInWindow()).isEqualTo(expected.press(Key.SELECT, Key.UP).picture());

        robot.type(KeyCode.ESCAPE, KeyCode.DOWN, KeyCode.SPACE);
        assertThat(dotsInWindow())
                .isEqualTo(expected.press(Key.BACK, Key.DOWN, Key.SELECT).picture());
    }

    @Test
    void theButtonsAndTheWheelWorkItToo() {
        open(Panels.WH2004A);

        robot.clickOn("Select").clickOn("Up").clickOn("Up").clickOn("Down").clickOn("Select");
        robot.scroll(2, VerticalDirection.DOWN).scroll(1, VerticalDirection.UP);
        assertThat(textInWindow()).isEqualTo("""
                |Oven                |
                | Target        185°C|
                |→Lamp            Off|
                | More              >|
                """);

        robot.clickOn("Down").clickOn("Select");
        assertThat(textInWindow()).contains("(empty)");
        robot.clickOn("Back");
        assertThat(textInWindow()).startsWith("|Oven  ");
    }

    @Test
    void theWindowShowsTheChipAndNotTheCanvas() {
        open(Panels.WH2004A);
        dotsInWindow();

        Bus stray = panel.bus(panel.defaultBus(), emulator::set, time);
        Pin.DATA.forEach(pin -> emulator.set(pin, true));
        emulator.set(Pin.RS, false);
        stray.write(1, false, 0x18, 0); // Shifts the picture to the left.
        stray.write(1, false, 0x18, 0); // And again, too soon.

        assertThat(textInWindow()).startsWith("|en   ");
        assertThat(robot.lookup("#status").<Label>query().getText()).contains("broken rules, first BUSY");
    }

    @Test
    void closingTheWindowEndsTheRun() {
        open(Panels.WH2004A);

        robot.interact(() -> ((Stage) robot.window(robot.lookup(".glass").<ImageView>query())).close());

        assertThat(quit.getCount()).isZero();
    }

    @Test
    void theGlassTakesTheBacklightsColourIfThePanelHasColours() {
        open(Panels.named("WH2004A-CFH-JT#"), ui -> {
            ui.backlight().set(Backlight.ON.withRgb(0xFF0000));
            return APP.build(ui);
        });
        settle();

        int corner = robot.lookup(".glass")
                .<ImageView>query()
                .getImage()
                .getPixelReader()
                .getArgb(0, 0);

        assertThat(corner & 0xFFFFFF).isEqualTo(0xE44647);
    }
}
