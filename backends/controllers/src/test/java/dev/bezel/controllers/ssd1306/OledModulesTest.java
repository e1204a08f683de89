package dev.bezel.controllers.ssd1306;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.sh1106.Sh1106;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A driver and its emulator share a module's offsets, so these tests hold both to the bytes that real modules need. */
class OledModulesTest {
    private static Panel panel(String name) {
        return switch (name) {
            case "ssd1306-96x40" -> Panel.of(name, Ssd1306.of(96, 40));
            case "ssd1306-48x64" -> Panel.of(name, Ssd1306.of(48, 64));
            case "sh1106-128x32" -> Panel.of(name, Sh1106.of(128, 32));
            case "sh1106-72x40" -> Panel.of(name, Sh1106.of(72, 40));
            case "sh1106-64x32" -> Panel.of(name, Sh1106.of(64, 32));
            default -> Panels.named(name);
        };
    }

    private static TestModule blank(Panel panel) {
        TestModule module = new TestModule(panel);
        module.show(module.text());
        return module;
    }

    /** The values are those with which u8g2 drives each module, and luma and Adafruit where they know it. */
    @ParameterizedTest
    @CsvSource({
        "ssd1306-128x64, A8 3F D3 00 A1 C8 DA 12, 10 00",
        "ssd1306-128x32, A8 1F D3 00 A1 C8 DA 02, 10 00",
        "ssd1306-96x16, A8 0F D3 00 A1 C8 DA 02, 10 00",
        "ssd1306-96x40, A8 27 D3 00 A1 C8 DA 02, 10 00",
        "ssd1306-72x40, A8 27 D3 00 A1 C8 DA 12, 11 0C",
        "ssd1306-64x48, A8 2F D3 00 A1 C8 DA 12, 12 00",
        "ssd1306-64x32, A8 1F D3 00 A1 C8 DA 12, 12 00",
        "ssd1306-48x64, A8 3F D3 00 A1 C8 DA 12, 12 08",
        "ssd1309-128x64, A8 3F D3 00 A1 C8 DA 12, 10 00",
        "sh1106-128x64, A8 3F D3 00 32 A1 C8 DA 12, 10 02",
        "sh1106-128x32, A8 1F D3 10 32 A1 C8 DA 12, 10 02",
        "sh1106-72x40, A8 27 D3 0C 32 A1 C8 DA 12, 11 0E",
        "sh1106-64x32, A8 1F D3 00 32 A1 C8 DA 12, 12 00"
    })
    void eachSizeIsConnectedAsTheModulesThatAreSold(String name, String rows, String firstColumn) {
        TestModule module = blank(panel(name));
        assertThat(TestModule.hex(module.decoded)).contains(rows, "B0 " + firstColumn + " [00]");

        module.write("8D 14 " + rows.replace("32 ", "") + " AF B0 " + firstColumn + " [03]");
        assertThat(module.inked()).isEqualTo("0/0 0/1");
    }

    @Test
    void a72x40IsDimUntilItGetsTheInternalReferenceWhichRepairSendsAgain() {
        TestModule module = blank(panel("ssd1306-72x40"));
        assertThat(TestModule.hex(module.decoded)).contains("AD 30");
        assertThat(module.write("81 CF").emulator.contrast()).isZero();

        module.repairFor(Duration.ofSeconds(2));
        assertThat(module.emulator.contrast()).isEqualTo(50);
        assertThat(TestModule.hex(blank(panel("ssd1306-128x64")).decoded)).doesNotContain("AD");
    }

    @ParameterizedTest
    @CsvSource({"0x02, 0x02, 0/0 0/1", "0x02, 0x12, 0/0 0/32", "0x32, 0x32, 0/0 0/1", "0x32, 0x12, 0/1 0/0"})
    void theRowsAreInOrderOnlyIfDaMatchesTheGlass(int wired, int sent, String dots) {
        TestModule module = blank(Panel.of("mine", Ssd1306.of(128, 64).withComPins(wired)));
        String on = "8D 14 A1 C8 AF DA %02X ".formatted(sent);
        String first = module.write(on + "B0 10 00 [01]").inked();
        assertThat(first + " " + module.write("B0 10 00 [02]").inked()).isEqualTo(dots);
    }

    /**
     * Each command is followed by a dot, which lands in the corner only if the chip took the right number of arguments.
     */
    @ParameterizedTest
    @CsvSource({
        "ssd1306-128x64, 8D 14 23 07 AD 10 D6 01 D6 00 2C 00 07 01 07 00 7F",
        "ssd1306-128x64, 8D 14 26 00 07 00 07 00 FF 29 00 07 00 07 01",
        "ssd1309-128x64, DC 03 26 00 07 00 07 00 00 7F 29 01 07 00 07 01 00 7F 2D 00 07 01 07 00 00 7F",
        "ssd1309-128x64, FD 16 AE A0 05 [FF] FD 12",
        "ssd1309-128x64, 8D 14 10"
    })
    void commandsTakeTheirOwnNumberOfArguments(String name, String bytes) {
        TestModule module = blank(panel(name)).write("A1 C8 AF " + bytes + " [01]");
        assertThat(module.inked()).isEqualTo("0/0");
        assertThat(module.brokenRules()).isEmpty();
    }

    @Test
    void oneStepOfContentScrollMovesThePagesThatItNames() {
        TestModule module = blank(panel("ssd1309-128x64"));
        module.write("A1 C8 AF [01] B1 00 [01] 2C 00 01 01 01 00 00 7F");
        assertThat(module.inked()).isEqualTo("0/0 1/8");
    }

    @Test
    void anSsd1309IsUnlockedAndGetsNoCommandThatItLacks() {
        TestModule module = blank(panel("ssd1309-128x64"));
        assertThat(TestModule.hex(module.decoded))
                .contains("FD 12 AE", "D5 A0", "D9 D3 DB 20", "81 6F AF")
                .doesNotContain("8D");
    }

    @ParameterizedTest
    @CsvSource({
        "ssd1306-128x64, com-pins, 0x02, DA 02",
        "ssd1306-128x32, com-pins, 12, DA 12",
        "ssd1309-128x64, com-pins, 0X32, DA 32",
        "sh1106-128x64, com-pins, 2, DA 02",
        "ssd1306-64x32, row-offset, 16, D3 10",
        "ssd1306-64x48, internal-reference, on, AD 30"
    })
    void wiringKeysReachTheChip(String name, String key, String value, String command) {
        TestModule module = new TestModule(varied(name, key, value));
        assertThat(TestModule.hex(module.show(module.text("Hi", "you")))).contains(command);
    }

    @ParameterizedTest
    @CsvSource({
        "ssd1306-128x64, com-pins, 0x10, 'takes 0x02, 0x12, 0x22 or 0x32, not 0x10'",
        "ssd1306-128x64, com-pins, 18, not 0x18",
        "ssd1306-128x64, com-pins, odd, Write 0x02 or 0x12",
        "sh1106-128x64, com-pins, 0x22, 'takes 0x02 or 0x12, not 0x22'",
        "ssd1306-64x48, row-offset, 17, 'from 0 to 16, not 17'"
    })
    void aValueThatTheChipLacksIsRefused(String name, String key, String value, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> varied(name, key, value))
                .withMessageContaining(message);
    }

    private static Panel varied(String name, String key, String value) {
        Panel panel = panel(name);
        Variation variation = panel.controller().variations().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
        return panel.withController(variation.apply().apply(value));
    }
}
