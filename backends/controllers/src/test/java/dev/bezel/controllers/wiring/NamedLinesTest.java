package dev.bezel.controllers.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.file.PropertyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedLinesTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Wiring read(String lines) throws IOException {
        Logger log = Logger.getLogger(PropertyFile.class.getName());
        log.setFilter(entry -> !warnings.add(entry.getMessage()));
        try {
            return WiringFile.read(Files.writeString(
                    folder.resolve("wiring"), ("panel = sh1106-128x64\n" + lines).replace(";;", "\n")));
        } finally {
            log.setFilter(null);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gpiochip1:7 | gpiochip1:7",
                "GPIOCHIP1 : 007 # the header's pin 12 | gpiochip1:7",
                "/dev/gpiochip1:7 | gpiochip1:7",
                "300b000.pinctrl:233 | 300b000.pinctrl:233",
                "INT34C5:00:12 | INT34C5:00:12",
                "line:GPIO1_C6 | line:GPIO1_C6",
                "\"Line: PIN 12\" | line:PIN 12",
                "line:12 | line:12"
            })
    void aLineIsAChipAndAnOffsetOrAName(String written, String name) throws IOException {
        Wiring wiring = read("pin.rst = 25;;pin.dc = " + written);

        assertThat(wiring.lineName(wiring.gpios().get(Pin.DC))).contains(name);
        assertThat(wiring.lineName(wiring.gpios().get(Pin.RST))).isEmpty();
    }

    @Test
    void everyKindOfEntryTakesOne() throws IOException {
        Wiring wiring = read("pin.dc = line:A;;pin.sck = line:B;;pin.mosi = 10;;button.up = line:C, gpiochip0 : 1;;"
                + "encoder.a = line:D;;encoder.b = 5;;keypad.rows = line:E;;keypad.columns = line:F line:G;;"
                + "keypad.keys = 1 2;;led.a = line:H;;backlight = pwmchip2:5;;beeper = fe6e0030.pwm:0");
        LampLine beeper = wiring.beeper().orElseThrow();

        assertThat(wiring.spi()).isEmpty();
        assertThat(wiring.inputs().buttons().keySet())
                .map(gpio -> wiring.lineName(gpio).orElseThrow())
                .containsExactly("line:C", "gpiochip0:1");
        assertThat(List.of(wiring.leds().get("a"), wiring.lamps().get(Lamp.WHITE), beeper))
                .map(LampLine::pwm)
                .containsExactly(false, true, true);
        assertThat(wiring.lineName(beeper.number())).contains("fe6e0030.pwm:0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pin.dc = PC7 | write line:PC7",
                "pin.dc = GPIO1_C6 | write line:GPIO1_C6",
                "pin.dc = 24;;button.up = PA1 | write line:PA1",
                "pin.dc = gpiochip1 | as in gpiochip1:7 or line:PA12",
                "pin.dc = 24;;backlight = pwm | Write pwm0",
                "pin.dc = 24;;spi.cs = 0 | The nearest is spi.select",
                "spi.bus = 1;;pin.sck = line:PH6;;pin.mosi = line:PH7 | Leave out SCK and MOSI",
                "bus = i2c;;pin.scl = line:PH4 | Leave out SCL and SDA",
                "pin.dc = line:PC7;;encoder.a = line:pc7 | DC is already on line:PC7",
                "pin.dc = INT34C5:00:12;;pin.rst = int34c5:00:12 | DC is already on INT34C5:00:12",
                "pin.dc = gpiochip1:80;;button.back = /dev/gpiochip1:80 | DC is already on gpiochip1:80",
                "beeper = fe6e0030.pwm:0;;led.a = FE6E0030.PWM:0 | The beeper is already on PWM channel",
                "pin.dc = 233 | name its chip as in gpiochip0:233",
                "pin.dc = gpiochip1: | Write a chip and an offset",
                "pin.dc = line: | Write a chip and an offset",
                "pin.dc = :7 | Write a chip and an offset",
                "pin.dc = pwmchip0:0 | is a PWM channel, and this needs a GPIO",
                "pin.dc = line:PA1;;pin.rst = line:PA1 | DC is already on line:PA1",
                "pin.dc = 24;;beeper = pwmchip0:1;;led.a = pwmchip0:1 | The beeper is already on PWM channel pwmchip0:1"
            })
    void aMistakeIsExplained(String lines, String message) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(IOException.class).hasMessageContaining(message);
    }

    @Test
    void aChipMayBeWrittenAsItsPathWhileSlashesStillSeparateAList() throws IOException {
        Wiring wiring = read("pin.dc = 24;;button.back = /dev/gpiochip1:80 / /dev/gpiochip0:1,/dev/gpiochip0:2 5/6;;"
                + "backlight = /sys/class/pwm/pwmchip1:0");

        assertThat(wiring.inputs().buttons().keySet())
                .map(gpio -> wiring.lineName(gpio).orElse("GPIO " + gpio))
                .containsExactly("gpiochip1:80", "gpiochip0:1", "gpiochip0:2", "GPIO 5", "GPIO 6");
        assertThat(wiring.lamps().get(Lamp.WHITE).pwm()).isTrue();
    }

    @Test
    void aBusIsSaidToBeAssumedOnlyIfNothingInTheFilePointsToIt() {
        assertThatThrownBy(() -> read("")).hasMessageContainingAll("pin.dc is missing", "spi is assumed", "bus = i2c");
        for (String line : List.of("bus = spi", "spi.bus = 1", "pin.sck = 5", "pin.dc = 99")) {
            assertThatThrownBy(() -> read(line)).isInstanceOf(IOException.class).hasMessageNotContaining("assumed");
        }
    }

    @Test
    void theBuilderRefusesANumberThatItDidNotGive() {
        Wiring.Builder wiring = Wiring.of(Panels.WH2004A, BusKind.GPIO4);
        int line = wiring.line("line:PA1");

        assertThatIllegalArgumentException().isThrownBy(() -> wiring.pin(Pin.E, line + 1));
        assertThatIllegalArgumentException().isThrownBy(() -> wiring.beeper(new LampLine(line, true, true)));
    }

    @Test
    void aPinOnTheUsualGpioOfAPwmChannelGetsAWarningUnlessTheChannelIsNamed() throws IOException {
        read("pin.dc = 18;;backlight = pwmchip0:0;;beeper = pwm1");
        assertThat(warnings).isEmpty();

        read("pin.dc = 18;;backlight = pwm0");
        assertThat(warnings).singleElement().asString().contains("line 3, backlight", "GPIO 18, and DC");
    }
}
