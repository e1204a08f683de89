package dev.bezel.controllers.internal.emulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.transport.BitBangI2c;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialBusTest {
    @ParameterizedTest
    @CsvSource({
        "sh1106-128x64, SPI, SCK_CYCLE, 240, CLOCK",
        "st7565-128x64, SPI, SCK_CYCLE, 190, CLOCK",
        "ssd1306-128x64, SPI, SCK_CYCLE, 90, CLOCK",
        "ssd1306-128x64, I2C, SCL_CYCLE, 2400, CLOCK",
        "sh1106-128x64, SPI, RESET_PULSE, 9000, RESET"
    })
    void aHostThatIsTooFastIsReportedAndStillDraws(String name, BusKind bus, Wait wait, int nanos, Rule rule) {
        TestModule module = new TestModule(Panels.named(name).withWait(wait, Duration.ofNanos(nanos)), bus);

        module.send(module.text("Fast"));

        assertThat(module.brokenRules()).containsExactly(rule);
        assertThat(module.emulator.glass()).isEqualTo(module.text("Fast"));
    }

    @ParameterizedTest
    @CsvSource({"ssd1306-128x64, SPI, SCK_CYCLE, 100", "ssd1306-128x64, I2C, SCL_CYCLE, 2500"})
    void theSheetsFastestClockKeepsEveryRule(String name, BusKind bus, Wait wait, int nanos) {
        TestModule module = new TestModule(Panels.named(name).withWait(wait, Duration.ofNanos(nanos)), bus);

        assertThat(module.show(module.text("Fast"))).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0x3C, B2 10 [55] [AA] [0F]", "0x3D, B2 10 [55] [AA] [0F]", "0x27, ''"})
    void aControlByteCoversOneByteOrAllAndOtherAddressesAreIgnored(int address, String decoded) {
        Panel panel = Panels.named("ssd1306-128x64");
        TestModule module = new TestModule(panel, BusKind.I2C);
        byte[] message = HexFormat.of().parseHex("80B28010C05540AA0F");

        new BitBangI2c(module.emulator, address, panel.timing(), module.time).write(message, message.length);

        assertThat(TestModule.hex(module.decoded)).isEqualTo(decoded);
        assertThat(module.brokenRules()).isEmpty();
    }

    @Test
    void justTheChipsWithI2cStateAddresses() {
        assertThat(Panels.all())
                .extracting(Panel::controller)
                .allSatisfy(chip -> assertThat(chip.i2cAddresses())
                        .isEqualTo(chip.buses().contains(BusKind.I2C) ? List.of(0x3C, 0x3D) : List.of()));
    }

    @Test
    void aSelectThatEndsInTheMiddleOfAByteDropsIt() {
        TestModule module = new TestModule(Panels.named("st7565-128x64"));
        for (Pin pin : List.of(Pin.SCK, Pin.SCK, Pin.CS)) {
            for (boolean high : List.of(true, false)) {
                module.time.waitUntil(module.time.nanos() + 1000);
                module.emulator.set(pin, high);
            }
        }

        assertThat(TestModule.hex(module.write("AF").decoded)).isEqualTo("AF");
        assertThat(module.brokenRules()).containsExactly(Rule.FRAMING);
    }
}
