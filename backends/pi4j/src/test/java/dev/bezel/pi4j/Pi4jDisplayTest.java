package dev.bezel.pi4j;

import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import dev.bezel.App;
import dev.bezel.UiLoop;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.wiring.SpiLine;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Display;
import dev.bezel.input.Key;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class Pi4jDisplayTest {
    private static final Wiring WIRING = EmulatedBoard.wiringOf(Panels.WH2004A, BusKind.GPIO4);
    private static final App APP = ui ->
            menu("Größe", bar(Value.of(33)), number("Target", State.of(21)).unit("°C"), menu("Fan"));

    @ParameterizedTest
    @CsvSource({
        "wh2004a, GPIO4",
        "wh2004a, GPIO8",
        "wg12864a, GPIO8",
        "wg24064b, GPIO8",
        "wh2004a, PCF8574",
        "wh2004a, MCP23008",
        "wh2004a, MCP23017",
        "wg12864a, MCP23017",
        "ws0010-16x2, GPIO4",
        "t6963c-240x64, GPIO8",
        "st7920-128x64, SPI",
        "st7920-128x64, GPIO4",
        "st7565-128x64, SPI",
        "ssd1306-128x64, SPI",
        "ssd1306-128x32, I2C",
        "sh1106-128x64, SPI",
        "sh1106-128x64, I2C",
        "pcd8544-84x48, SPI"
    })
    void anAppReachesTheGlassThroughPi4jWithNoRuleBroken(String name, BusKind bus) {
        Wiring wiring = EmulatedBoard.wiringOf(Panels.named(name), bus);
        EmulatedBoard board = new EmulatedBoard(wiring);
        Context pi4j = board.newContext();
        Bench expected = Bench.show(wiring.panel().geometry(), APP);

        try (Display lcd = Pi4jDisplay.open(pi4j, wiring);
                UiLoop loop = new UiLoop(APP, lcd)) {
            for (Key key : List.of(Key.DOWN, Key.SELECT, Key.UP, Key.SELECT, Key.DOWN, Key.SELECT)) {
                loop.keys().press(key);
                loop.runFor(Duration.ZERO);
                assertThat(board.module.glass()).isEqualTo(expected.press(key).picture());
            }
        }

        assertThat(board.module.log().brokenRules()).isEmpty();
        assertThat(board.idleWrites).isZero();
        assertThat(pi4j.registry().all()).isEmpty();
        assertThat(pi4j.isShutdown()).isFalse();
        pi4j.shutdown();
    }

    @Test
    void aPinThatIsTakenIsNamedAndTheOthersAreGivenBack() {
        Context pi4j = new EmulatedBoard(WIRING).newContext();
        pi4j.create(DigitalOutput.newConfigBuilder(pi4j).id("relay").address(5).build());

        assertThatThrownBy(() -> Pi4jDisplay.open(pi4j, WIRING))
                .hasMessageContaining("GPIO 5, wanted for D5, is already in use");
        assertThat(pi4j.registry().all()).containsOnlyKeys("relay");
        pi4j.shutdown();
    }

    @Test
    @Tag("plugins")
    void offAPiTheMessageSaysSo() {
        Context pi4j = Pi4J.newAutoContext();
        assumeTrue(!BoardInfoHelper.runningOnRaspberryPi(), "This is a Raspberry Pi");

        assertThatThrownBy(() -> Pi4jDisplay.open(pi4j, WIRING))
                .isInstanceOf(BusException.class)
                .hasMessageContaining("not a Raspberry Pi");
        pi4j.shutdown();
    }

    @Test
    void aContextWithoutProvidersIsExplained() {
        Context pi4j = Pi4J.newContext();

        assertThatThrownBy(() -> Pi4jDisplay.open(pi4j, WIRING)).hasMessageContaining("pi4j-plugin-gpiod");
        pi4j.shutdown();
    }

    @Test
    @Tag("plugins")
    void anI2cBusThatIsOffGetsItsFix() {
        Context pi4j = Pi4J.newAutoContext();
        Wiring wiring = Wiring.of(Panels.WH2004A, Expander.COMMON, 250).build();

        assertThatThrownBy(() -> Pi4jDisplay.open(pi4j, wiring))
                .hasMessageContainingAll("I2C bus 250 is off", "raspi-config");
        pi4j.shutdown();
    }

    @Test
    void missingPermissionAndASilentAddressGetTheirFixes() {
        Wiring wiring = Wiring.of(Panels.WH2004A, BusKind.PCF8574).build();
        EmulatedBoard board = new EmulatedBoard(wiring);
        Context pi4j = board.newContext();

        board.plugged = false;
        assertThatThrownBy(() -> Pi4jDisplay.open(pi4j, wiring))
                .hasMessageContainingAll("Nothing answers at 0x27", "i2cdetect -y 1");
        board.refusal = "Devfs validation failed for I2C bus 1: path '/dev/i2c-1' is not readable.";
        assertThatThrownBy(() -> Pi4jDisplay.open(pi4j, wiring)).hasMessageContaining("sudo usermod -aG i2c");

        assertThat(pi4j.registry().all()).isEmpty();
        pi4j.shutdown();
    }

    @Test
    void aWiringThatReadsTurnsItsDataPinsRoundAndPolls() {
        Panel impatient = Panels.WH2004A.withWait(Wait.CLEAR, Duration.ofNanos(1));
        Wiring wiring = Wiring.of(impatient, BusKind.GPIO4)
                .pin(Pin.RS, 4)
                .pin(Pin.RW, 5)
                .pin(Pin.E, 6)
                .data(7, 8, 9, 10)
                .reading()
                .build();
        EmulatedBoard board = new EmulatedBoard(wiring);
        Context pi4j = board.newContext();
        Bitmap picture = Bench.show(impatient.geometry(), APP).picture();

        try (Display lcd = Pi4jDisplay.open(pi4j, wiring)) {
            lcd.flush(picture);
        }

        assertThat(board.module.glass()).isEqualTo(picture);
        assertThat(board.module.log().brokenRules()).isEmpty();
        pi4j.shutdown();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ssd1306-128x64", "st7920-128x64"})
    void spiWorksInSoftwareOnAnyGpios(String name) {
        Panel panel = Panels.named(name);
        Wiring.Builder builder = Wiring.of(panel, BusKind.SPI);
        int gpio = 20;
        for (Pin pin : panel.port(BusKind.SPI).pins()) {
            builder.pin(pin, gpio++);
        }
        Wiring wiring = builder.build();
        EmulatedBoard board = new EmulatedBoard(wiring);
        Context pi4j = board.newContext();
        Bitmap picture = Bench.show(panel.geometry(), APP).picture();

        try (Display lcd = Pi4jDisplay.open(pi4j, wiring)) {
            lcd.flush(picture);
        }

        assertThat(wiring.spi()).isEmpty();
        assertThat(board.module.glass()).isEqualTo(picture);
        assertThat(board.module.log().brokenRules()).isEmpty();
        pi4j.shutdown();
    }

    @ParameterizedTest
    @EnumSource
    void anSpiTransferThatPi4jOnlyLogsAsFailedThrowsAndTheNextFlushRecovers(Release release) {
        Wiring wiring = EmulatedBoard.wiringOf(Panels.named("sh1106-128x64"), BusKind.SPI);
        EmulatedBoard board = new EmulatedBoard(wiring);
        board.release = release;
        Context pi4j = board.newContext();
        Bitmap picture = Bench.show(wiring.panel().geometry(), APP).picture();

        try (Display lcd = Pi4jDisplay.open(pi4j, wiring)) {
            board.plugged = false;
            assertThatThrownBy(() -> lcd.flush(picture)).hasMessageContaining("Cannot reach the display on SPI bus 0");
            board.plugged = true;
            lcd.flush(picture);
        }

        assertThat(board.module.glass()).isEqualTo(picture);
        pi4j.shutdown();
    }

    @Test
    @Tag("plugins")
    void anSpiBusThatIsOffGetsItsFix() {
        assumeTrue(!Files.exists(Path.of("/dev/spidev6.1")), "This machine has that bus");
        Context pi4j = Pi4J.newAutoContext();
        Wiring wiring = Wiring.of(Panels.named("st7920-128x64"), BusKind.SPI)
                .spi(new SpiLine(6, 1))
                .build();

        assertThatThrownBy(() -> Pi4jDisplay.open(pi4j, wiring)).hasMessageContainingAll("/dev/spidev6.1", "do_spi");
        pi4j.shutdown();
    }
}
