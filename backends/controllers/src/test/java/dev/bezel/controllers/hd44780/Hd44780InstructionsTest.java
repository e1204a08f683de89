package dev.bezel.controllers.hd44780;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.hd44780.Hd44780Instructions.Cursor;
import dev.bezel.controllers.hd44780.Hd44780Instructions.Direction;
import dev.bezel.controllers.hd44780.Hd44780Instructions.Lines;
import dev.bezel.controllers.hd44780.Hd44780Instructions.Status;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Hd44780InstructionsTest {
    private TestModule module;
    private Hd44780Instructions lcd;

    private void start(String name, Lines lines) {
        Panel panel = Panels.named(name);
        module = new TestModule(panel, BusKind.GPIO4);
        lcd = new Hd44780Instructions(module.readingBus(), panel.timing());
        lcd.initialize(lines);
    }

    private void write(String text) {
        text.chars().forEach(lcd::writeData);
    }

    @ParameterizedTest
    @CsvSource({"GPIO8, 30 30 30 38 08 01 06 0C", "GPIO4, 3F 3F 3F 2F 28 08 01 06 0C"})
    void startsUpAsTheDataSheetsChartSays(BusKind bus, String bytes) {
        module = new TestModule(Panels.WH2004A, bus);

        assertThat(TestModule.hex(module.show(module.text()))).isEqualTo(bytes);
    }

    @Test
    void ramIsNoiseUntilItIsCleared() {
        module = new TestModule(Panels.WH2004A);
        Bus bus = module.writingBus();
        bus.settle(50_000_000);
        new Hd44780Instructions(bus, Panels.WH2004A.timing()).displayControl(true, Cursor.NONE);

        assertThat(module.glassAsText().chars().distinct().count()).isGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource({
        "hd44780-8x1, 0:00 7:07",
        "hd44780-8x2, 0:00 8:40 15:47",
        "hd44780-16x1, 0:00 7:07 8:40 15:47",
        "hd44780-16x1-linear, 0:00 8:08 15:0F",
        "hd44780-16x2, 0:00 16:40 31:4F",
        "hd44780-16x4, 0:00 16:40 32:10 48:50 63:5F",
        "hd44780-20x2, 0:00 20:40 39:53",
        "hd44780-20x4, 0:00 20:40 40:14 60:54 79:67",
        "hd44780-24x2, 0:00 24:40 47:57",
        "hd44780-40x2, 0:00 39:27 40:40 79:67",
        "hd44780-40x4, 0:00 40:40 79:67 80:100 120:140 159:167"
    })
    void eachCellHasItsAddress(String name, String table) {
        Panel panel = Panels.named(name);
        for (String entry : table.split(" ", -1)) {
            int cell = Integer.parseInt(entry.split(":", -1)[0]);
            int chipAndAddress = Integer.parseInt(entry.split(":", -1)[1], 16);
            module = new TestModule(panel);
            Bitmap picture = module.text();
            module.show(picture);
            picture.canvas().fill(RandomFrames.cells(panel.geometry()).toList().get(cell), Ink.SET);

            assertThat(module.show(picture))
                    .last()
                    .extracting(DecodedInstruction::chip, DecodedInstruction::meaning)
                    .containsExactly(chipAndAddress >> 8, String.format("write DDRAM %02X", chipAndAddress & 0xFF));
        }
    }

    @Test
    void textRunsThroughRows0213AndRoundAndAShiftTurnsBothRings() {
        start("wh2004a", Lines.TWO_5X8);
        write("a".repeat(20) + "b".repeat(20) + "c".repeat(20) + "d".repeat(20) + "E");
        lcd.shiftDisplay(Direction.LEFT);

        assertThat(module.glassAsText()).isEqualTo("""
                |aaaaaaaaaaaaaaaaaaab|
                |cccccccccccccccccccd|
                |bbbbbbbbbbbbbbbbbbbE|
                |dddddddddddddddddddc|
                """);
        assertThat(module.brokenRules()).isEmpty();
    }

    @Test
    void entryModesWriteBackwardOrMoveThePicture() {
        start("hd44780-8x2", Lines.TWO_5X8);
        lcd.setDdramAddress(0x47);
        lcd.entryMode(Direction.LEFT, false);
        write("abc");
        lcd.setDdramAddress(0x08);
        lcd.entryMode(Direction.RIGHT, true);
        write("xy");
        assertThat(module.glassAsText()).isEqualTo("""
                |      xy|
                |   cba  |
                """);

        lcd.home();
        lcd.shiftDisplay(Direction.RIGHT);
        assertThat(module.glassAsText()).isEqualTo("""
                |        |
                |      cb|
                """);
    }

    @Test
    void clearUndoesTheShiftAndTheDirection() {
        start("hd44780-8x1", Lines.ONE_5X8);
        lcd.entryMode(Direction.LEFT, false);
        lcd.shiftDisplay(Direction.RIGHT);
        lcd.clear();
        write("ab");
        lcd.moveCursor(Direction.RIGHT);
        write("c");

        assertThat(module.glassAsText()).isEqualTo("|ab c    |\n");
    }

    @ParameterizedTest
    @CsvSource({
        "TWO_5X8, 27, RIGHT, 40",
        "TWO_5X8, 67, RIGHT, 00",
        "TWO_5X8, 40, LEFT, 27",
        "TWO_5X8, 00, LEFT, 67",
        "ONE_5X8, 27, RIGHT, 28",
        "ONE_5X8, 4F, RIGHT, 00",
        "ONE_5X8, 00, LEFT, 4F"
    })
    void theCounterWraps(Lines lines, String from, Direction direction, String to) {
        start("hd44780-16x2", lines);
        lcd.setDdramAddress(Integer.parseInt(from, 16));
        lcd.moveCursor(direction);

        assertThat(lcd.readStatus()).isEqualTo(new Status(true, Integer.parseInt(to, 16)));
        lcd.finish();
        assertThat(lcd.readStatus().busy()).isFalse();
    }

    @Test
    void theCursorUnderlinesAndBlinksAndTheDisplayGoesOff() {
        start("hd44780-8x1", Lines.ONE_5X8);
        lcd.displayControl(true, Cursor.BOTH);
        assertThat(module.glassAsText()).isEqualTo("|_       |\n");
        assertThat(module.emulator.glass().dots(0, 7, 6)).isEqualTo(0b011111);

        module.time.waitUntil(600_000_000);
        assertThat(module.glassAsText()).isEqualTo("|█       |\n");

        lcd.displayControl(false, Cursor.BOTH);
        assertThat(module.glassAsText()).isEqualTo("|        |\n");
    }

    @Test
    void theTallFontHasDescendersAndFourSlotsOfSixteenRows() {
        start("hd44780-8x2", Lines.ONE_5X10);
        lcd.setCgramAddress(0x10);
        IntStream.range(0, 11).forEach(row -> lcd.writeData(0x10 >> row % 5));
        lcd.setDdramAddress(0);
        write("\u00e7\u0003");

        assertThat(module.corner(10, 12)).isEqualTo("""
                .....#....
                ......#...
                .####..#..
                #...#...#.
                #...#....#
                #...##....
                .####.#...
                ....#..#..
                ....#...#.
                .###.....#
                .....#....
                ..........
                """);
    }

    @Test
    void bothRamsReadBackButNotStraightAfterAWrite() {
        start("hd44780-8x2", Lines.TWO_5X8);
        write("Hi");
        lcd.setCgramAddress(0x3F);
        lcd.writeData(0x15);
        lcd.setCgramAddress(0x3F);
        assertThat(lcd.readData()).isEqualTo(0x15);
        lcd.setDdramAddress(0);
        assertThat(List.of(lcd.readData(), lcd.readData())).containsExactly((int) 'H', (int) 'i');
        assertThat(module.brokenRules()).isEmpty();

        write("!");
        lcd.readData();
        assertThat(module.brokenRules()).containsExactly(Rule.INVALID_READ);
    }

    @Test
    void anAddressInTheGapAndAMixedNibblePairAreReported() {
        start("hd44780-8x2", Lines.TWO_5X8);
        lcd.setDdramAddress(0x28);
        write("x");
        lcd.finish();
        Bus bus = module.writingBus();
        module.emulator.set(Pin.RW, false);
        bus.settle(2_000);
        bus.strobeOnce(1, 0x40, 0);
        bus.write(1, true, 0x10, 0);

        assertThat(module.brokenRules()).contains(Rule.UNDEFINED_ADDRESS, Rule.NIBBLE_PAIR);
    }
}
