package dev.bezel.controllers.internal.driver.paged;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Fault;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.display.Backlight;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The emulators are given bytes from the data sheets and the modules' manuals, with no driver involved. */
class PagedChipsTest {
    private static final String SSD1306_ON = "8D 14 A1 C8 AF";

    /** Returns a module whose RAM has been cleared, and whose registers have then been reset. */
    private static TestModule blank(String name, BusKind bus) {
        TestModule module = new TestModule(Panels.named(name), bus);
        module.show(module.text());
        return module;
    }

    @ParameterizedTest
    @CsvSource({
        "st7565-128x64, 2F A1 C0 AF B0 10 00 [01], 0/0",
        "st7565-128x64, 2F A1 C8 AF B0 10 00 [01], 0/63",
        "st7565-128x64, 2F A1 C0 AF 41 B0 10 00 [03], 0/0 0/63",
        "st7565-128x64, 2F A1 AD 03 AC AF B0 10 00 [01], 0/0",
        "st7565-128x64, 2F A1 AF B0 10 AD 03 [01], 0/0",
        "st7565-128x64, 2B A1 C0 AF B0 10 00 [01], ''",
        "st7565-128x64, 2F A1 AF B0 10 00 E0 [01] [01] EE [02], 1/0 0/1",
        "st7565-128x64-lm6059, 2F A0 C8 60 AF B0 10 01 [01], 0/0",
        "st7567-128x64, 2F A1 C0 AF B7 18 03 [80], 127/63",
        "st7567-128x64-gfxhat, 2F A0 C8 AF B0 10 00 [01], 0/0",
        "sh1106-128x64, A1 C8 AF B0 10 00 [01] [01] [02], 0/1",
        "st7567-128x64-gfxhat, 2F AF B0 10 00 [01], 0/63",
        "sh1106-128x64, A1 C8 AF B0 18 01 [01], 127/0",
        "sh1106-128x64, A1 C8 AF 20 00 21 00 7F 40 B0 10 02 [01], 0/0",
        "sh1106-128x64-offset0, A1 C8 AF B0 10 00 [01], 0/0",
        "ssd1306-128x64, A1 C8 AF [01], ''",
        "ssd1306-128x64, 8D 14 AF [01] A1 [01], 1/63 127/63",
        "ssd1306-128x64, " + SSD1306_ON + " B1 17 0F [01] [02], 127/8 0/9",
        "ssd1306-128x64, " + SSD1306_ON + " 20 00 21 05 06 22 01 02 [00] [01] [01] [00] [02], 6/8 5/9 5/16",
        "ssd1306-128x64, " + SSD1306_ON + " 20 01 21 05 06 22 01 02 [00] [01] [01], 6/8 5/16",
        "ssd1306-128x64, " + SSD1306_ON + " D3 08 B1 [01], 0/0",
        "ssd1306-128x32, " + SSD1306_ON + " A8 1F DA 02 [03], 0/0 0/1",
        "ssd1306-128x32, " + SSD1306_ON + " A8 1F [0F], 0/16 0/17",
        "pcd8544-84x48, 21 C0 20 0C 45 D3 [80] [01], 0/0 83/47",
        "pcd8544-84x48, 21 C0 22 0C 45 80 [01] [01], 1/0 0/40",
        "pcd8544-84x48, 21 C0 20 0C [01] 24, ''"
    })
    void commandsPutDotsWhereTheSheetSays(String panel, String bytes, String dots) {
        TestModule module = blank(panel, BusKind.SPI).write(bytes);

        assertThat(module.inked()).isEqualTo(dots);
        assertThat(module.brokenRules()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "sh1106-128x64, 18 03 [00] [00], UNDEFINED_ADDRESS",
        "sh1106-128x64, AF AD 8B, REGISTER_VALUE",
        "st7565-128x64, D5, UNKNOWN_INSTRUCTION",
        "ssd1306-128x32, A8 3F, DUTY",
        "ssd1306-128x64, 2F [00], BUSY",
        "pcd8544-84x48, D4, UNDEFINED_ADDRESS",
        "pcd8544-84x48, 21 40, UNKNOWN_INSTRUCTION"
    })
    void whatTheSheetForbidsIsReported(String panel, String bytes, Rule rule) {
        assertThat(blank(panel, BusKind.SPI).write(bytes).brokenRules()).containsExactly(rule);
    }

    /** The emulators accept any clock and voltage, so only the bytes can show that these are the recommended ones. */
    @ParameterizedTest
    @CsvSource({
        "sh1106-128x64, AD 8B;D5 50;A8 3F;D3 00;A1;C8;DA 12;81 80;D9 22;DB 35;A4;A6",
        "ssd1306-128x64, 8D 14;D5 80;A8 3F;D3 00;A1;C8;DA 12;81 CF;D9 F1;DB 40;2E;A4;A6",
        "ssd1306-128x32, A8 1F;DA 02"
    })
    void anOledStartsWithTheSheetsSettings(String panel, String commands) {
        TestModule module = new TestModule(Panels.named(panel));

        assertThat(TestModule.hex(module.show(module.text()))).contains(commands.split(";"));
    }

    @Test
    void theSh1106sPumpIsSetTo8VoltsAtStartUpAndByRepair() {
        TestModule module = blank("sh1106-128x64", BusKind.SPI);
        module.display.repair();

        assertThat(module.decoded)
                .filteredOn(sent -> sent.meaning().startsWith("set pump voltage"))
                .extracting(DecodedInstruction::value)
                .containsExactly(0x32, 0x32);
    }

    @Test
    void anSt7565sSuppliesComeOnInThreeStepsButRepairNeverTurnsOneOff() {
        TestModule module = blank("st7565-128x64-lm6059", BusKind.SPI);
        module.repairFor(Duration.ofSeconds(2));
        List<DecodedInstruction> power = module.decoded.stream()
                .filter(sent -> sent.meaning().startsWith("power control"))
                .toList();

        assertThat(TestModule.hex(power)).matches("2C 2E 2F( 2F)+");
        assertThat(List.of(
                        power.get(1).nanos() - power.get(0).nanos(),
                        power.get(2).nanos() - power.get(1).nanos()))
                .allMatch(nanos -> nanos >= 50_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"st7565-128x64", "sh1106-128x64", "ssd1306-128x64", "ssd1309-128x64"})
    void a4IsNamedForWhatItDoes(String panel) {
        TestModule module = new TestModule(Panels.named(panel)).write("A4 A5");
        assertThat(module.decoded).extracting(DecodedInstruction::meaning).containsExactly("follow RAM", "all dots on");
    }

    @Test
    void aPcd8544ThatIsNeverResetIsReported() {
        Panel panel = Panels.named("pcd8544-84x48");
        TestModule module = new TestModule(panel);

        panel.open(BusKind.SPI, (pin, high) -> module.emulator.set(pin, high || pin == Pin.RST), module.time)
                .flush(module.text());

        assertThat(module.brokenRules()).containsExactly(Rule.RESET);
    }

    @Test
    void theSh1106sOffsetCarriesIntoTheHighNibble() {
        TestModule module = blank("sh1106-128x64", BusKind.SPI);
        Bitmap picture = module.text();
        picture.set(14, 0, true);

        assertThat(TestModule.hex(module.show(picture))).isEqualTo("B0 11 00 [01]");
    }

    @ParameterizedTest
    @CsvSource({"SPI, 1", "I2C, 2"})
    void aGapIsRewrittenWhereThatBeatsASeekOnThisBus(BusKind bus, int seeks) {
        TestModule module = blank("sh1106-128x64", bus);
        Bitmap picture = module.text();
        picture.set(0, 0, true);
        picture.set(10, 0, true);

        assertThat(module.show(picture))
                .filteredOn(sent -> !sent.rs() && sent.value() == 0x10)
                .hasSize(seeks);
    }

    @Test
    void anSsd1306TakesATallChangeInOneWindowAndReusesIt() {
        TestModule module = blank("ssd1306-128x64", BusKind.SPI);
        Bitmap picture = module.text();
        Rect tall = new Rect(40, 8, 1, 32);

        picture.canvas().fill(tall, Ink.SET);
        assertThat(TestModule.hex(module.show(picture))).endsWith("21 28 28 22 01 04 [FF] [FF] [FF] [FF]");
        picture.canvas().fill(tall, Ink.CLEAR);
        assertThat(TestModule.hex(module.show(picture))).isEqualTo("[00] [00] [00] [00]");
    }

    @ParameterizedTest
    @CsvSource({"st7565-128x64, 48", "st7565-128x64-lm6059, 68", "sh1106-128x64, 48", "ssd1306-128x32, 48"})
    void aScrollMovesTheStartLine(String panel, String startLine) {
        TestModule module = blank(panel, BusKind.SPI);
        module.show(module.text("", "Boiler hot", "Pump on", "Valve shut"));

        assertThat(TestModule.hex(module.show(module.text("Boiler hot", "Pump on", "Valve shut"))))
                .isEqualTo(startLine);
    }

    @ParameterizedTest
    @CsvSource({
        "st7565-128x64, 81 00, 81 18, 81 3F",
        "st7567-128x64-gfxhat, 81 00, 81 3A, 81 3F",
        "ssd1309-128x64, 81 00, 81 6F, 81 FF",
        "sh1106-128x64, 81 00, 81 80, 81 FF",
        "ssd1306-128x64, 81 00, 81 CF, 81 FF",
        "pcd8544-84x48, 13 A0, 13 C0, 13 DA"
    })
    void contrastSpansTheRegisterAroundTheModulesOwnValue(String panel, String least, String usual, String most) {
        TestModule module = blank(panel, BusKind.SPI);
        for (int percent : List.of(0, 50, 100)) {
            module.decoded.clear();
            module.display.contrast(percent);

            assertThat(TestModule.hex(module.decoded))
                    .contains(List.of(least, usual, most).get(percent / 50));
            module.emulator.suffer(Fault.BROWN_OUT, new Random(1));
            module.repairFor(Duration.ofSeconds(2));
            assertThat(module.emulator.contrast()).isEqualTo(percent);
        }
    }

    @ParameterizedTest
    @CsvSource({"ssd1306-128x64, 10, false", "sh1106-128x64, 10, false", "st7565-128x64, 50, true"})
    void anOledDimsAndGoesDarkWithTheBacklightAndAnLcdDoesNot(String panel, int dimmed, boolean showsUnlit) {
        TestModule module = blank(panel, BusKind.SPI);
        module.show(module.text("Hi"));

        module.display.light(Backlight.ON.withLevel(0.2));
        assertThat(module.emulator.contrast()).isEqualTo(dimmed);
        module.display.light(Backlight.OFF);
        assertThat(module.emulator.glass()).isEqualTo(showsUnlit ? module.text("Hi") : module.text());
    }
}
