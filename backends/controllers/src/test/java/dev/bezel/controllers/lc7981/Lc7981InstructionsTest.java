package dev.bezel.controllers.lc7981;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.lc7981.Lc7981Instructions.Mode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Lc7981InstructionsTest {
    private final TestModule module = new TestModule(Panels.WG24064B);
    private final Bus bus = module.readingBus();
    private final Lc7981Instructions lcd = new Lc7981Instructions(bus, Panels.WG24064B.timing());

    private void start(Mode mode, int pitch, int bytesPerRow) {
        lcd.reset();
        lcd.setMode(true, mode);
        lcd.setPitch(pitch, 8);
        lcd.setBytesPerRow(bytesPerRow);
        lcd.setRows(64);
        lcd.setStartAddress(0);
        lcd.setCursorLine(8);
        lcd.setCursorAddress(0);
    }

    private void startBlank(Mode mode, int pitch, int bytesPerRow) {
        start(mode, pitch, bytesPerRow);
        IntStream.range(0, 200).forEach(i -> lcd.writeData(0));
        lcd.setCursorAddress(0);
    }

    @Test
    void registersGetTheSheetsValuesAndRamIsNoise() {
        start(Mode.GRAPHICS, 8, 30);

        List<DecodedInstruction> writes = module.decoded.stream()
                .filter(each -> !each.meaning().startsWith("read"))
                .toList();
        assertThat(TestModule.hex(writes))
                .isEqualTo("[00] 32 [01] 77 [02] 1D [03] 3F [08] 00 [09] 00 [04] 07 [0A] 00 [0B] 00");
        assertThat(module.corner(64, 64).chars().filter(dot -> dot == '#').count())
                .isBetween(1800L, 2300L);
    }

    @ParameterizedTest
    @CsvSource({"8, ##.....##.", "7, ##.....#..", "6, ##....#..."})
    void bitZeroIsLeftmostAndThePitchSaysHowManyBitsShow(int pitch, String dots) {
        startBlank(Mode.GRAPHICS, pitch, 30);
        IntStream.of(0x83, 0x01).forEach(lcd::writeData);

        assertThat(module.corner(10, 1).strip()).isEqualTo(dots);
    }

    @Test
    void bitsAreSetAndClearedAndBytesReadBack() {
        startBlank(Mode.GRAPHICS, 8, 30);
        IntStream.of(0x0F, 0x0F).forEach(lcd::writeData);
        lcd.setCursorAddress(0);
        lcd.writeBit(7, true);
        lcd.writeBit(0, false);
        assertThat(lcd.readBusy()).isTrue();

        assertThat(lcd.readData(0, 3)).containsExactly(0x8F, 0x0E, 0x00);
        assertThat(module.brokenRules()).isEmpty();
    }

    @Test
    void characterModeDrawsTheRomAndTheCursor() {
        startBlank(Mode.CHARACTERS_WITH_CURSOR, 6, 40);
        "Hi".chars().forEach(lcd::writeData);

        assertThat(module.corner(19, 8)).isEqualTo("""
                #...#...#..........
                #...#..............
                #...#..##..........
                #####...#..........
                #...#...#..........
                #...#...#..........
                #...#..###.........
                ............######.
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "CHARACTERS, ........, ........",
        "CHARACTERS_WITH_BLINKING_CELL, ........, ########",
        "CHARACTERS_WITH_BLINKING_CURSOR, ........, .......#"
    })
    void theBlinkModesAlternate(Mode mode, String first, String second) {
        startBlank(mode, 6, 40);
        assertThat(module.corner(1, 8).replace("\n", "")).isEqualTo(first);

        module.time.waitUntil(600_000_000);
        assertThat(module.corner(1, 8).replace("\n", "")).isEqualTo(second);
    }

    @Test
    void aLoneLowByteThatDropsBit7CarriesIntoTheHighByte() {
        startBlank(Mode.GRAPHICS, 8, 30);
        lcd.setCursorAddress(0x0180);
        lcd.finish();
        bus.write(1, true, 0x0A, 0);
        bus.write(1, false, 0x05, 30_000);
        lcd.writeData(1);

        assertThat(module.decoded)
                .last()
                .extracting(DecodedInstruction::meaning)
                .isEqualTo("write 0205");
        assertThat(module.brokenRules()).containsExactly(Rule.UNDEFINED_ADDRESS);
    }

    @ParameterizedTest
    @CsvSource({"1, 4, REGISTER_VALUE", "2, 30, REGISTER_VALUE", "3, 127, DUTY", "5, 0, UNKNOWN_INSTRUCTION"})
    void valuesThatTheSheetForbidsAreReported(int register, int value, Rule rule) {
        bus.write(1, true, register, 0);
        bus.write(1, false, value, 30_000);

        assertThat(module.brokenRules()).containsExactly(rule);
    }

    @ParameterizedTest
    @CsvSource({"lc7981-160x80, 13, 4F", "lc7981-160x160, 13, 9F", "lc7981-240x64, 1D, 3F", "lc7981-240x128, 1D, 7F"})
    void eachGeometryHasItsRegisterValues(String name, String bytes, String duty) {
        TestModule panel = new TestModule(Panels.named(name));

        assertThat(TestModule.hex(panel.show(panel.text()))).contains("[01] 07 [02] " + bytes + " [03] " + duty);
    }
}
