package dev.bezel.controllers.lc7981;

import static dev.bezel.controllers.TestModule.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.CheapestStream;
import dev.bezel.controllers.CheapestStream.Move;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.scenes.Prices;
import dev.bezel.display.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lc7981PlannerTest {
    private static final Panel PANEL = Panels.WG24064B;

    private final TestModule module = new TestModule(PANEL);
    private final RandomFrames random = new RandomFrames(PANEL.geometry(), 1);

    private static Bitmap part(Bitmap wide, int x, int y) {
        return RandomFrames.cut(wide, new Rect(x, y, 240, 64));
    }

    private static long writes(List<DecodedInstruction> sent) {
        return sent.stream().filter(each -> each.meaning().startsWith("write")).count();
    }

    @Test
    void aGapOfTwoIsRewrittenAndOneOfThreeIsSkipped() {
        Bitmap picture = module.text();
        module.show(picture);
        IntStream.of(0, 3, 7).forEach(column -> picture.set(8 * column, 0, true));

        assertThat(hex(module.show(picture))).isEqualTo("[0A] 40 [0B] 0C [0C] 01 00 00 01 [0A] 47 [0B] 0C [0C] 01");
    }

    @Test
    void scrollsWriteOnlyWhatComesIn() {
        Bitmap scenery = random.noise(new Size(300, 100));
        module.show(part(scenery, 16, 10));

        assertThat(writes(module.show(part(scenery, 16, 13)))).isEqualTo(3 * 30);
        assertThat(writes(module.show(part(scenery, 16, 5)))).isEqualTo(8 * 30);
        assertThat(writes(module.show(part(scenery, 24, 5)))).isBetween(62L, 64L);
        assertThat(writes(module.show(part(scenery, 8, 5)))).isBetween(126L, 128L);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, -8})
    void anEndlessScrollStaysIn8KibWorksIn2KibAndKeepsScrolling(int rowsPerFrame) {
        TestModule small = new TestModule(Panel.of("2 KiB", Lc7981.of(240, 64).withRam(2048)));
        Display display = PANEL.open(BusKind.GPIO8, small.emulator::set, small.time);
        Bitmap scenery = random.noise(new Size(240, 1100));
        for (int frame = 0; frame < 60; frame++) {
            Bitmap picture = part(scenery, 0, 500 + frame * rowsPerFrame);
            display.flush(picture);
            assertThat(small.emulator.glass()).isEqualTo(picture);
        }

        assertThat(small.decoded).noneMatch(each -> each.meaning().matches("write [^01]..."));
        assertThat(writes(small.decoded)).isLessThan(60 * 1920 / 3);
    }

    @RepeatedTest(5)
    void randomFramesWorkInA2KibRamThatRepeats(RepetitionInfo seed) {
        TestModule small = new TestModule(Panel.of("2 KiB", Lc7981.of(240, 64).withRam(2048)));
        Display display = PANEL.open(BusKind.GPIO8, small.emulator::set, small.time);
        RandomFrames frames = new RandomFrames(PANEL.geometry(), seed.getCurrentRepetition());
        for (int i = 0; i < 100; i++) {
            Bitmap picture = frames.next();
            display.flush(picture);
            assertThat(small.emulator.glass()).isEqualTo(picture);
        }
    }

    @Test
    void withDeclaredRamGoingBackToAScreenCostsOnlyWhatChangedOnIt() {
        TestModule lcd = new TestModule(Panel.of("8 KiB", Lc7981.of(240, 64).withRam(8192)));
        Bitmap home = lcd.text("Home", "Boiler 93°C", "Ready");
        Bitmap menu = lcd.text("Menu", "Brew", "Steam", "Rinse");
        lcd.show(home);
        lcd.show(menu);
        lcd.show(lcd.text("Steam", "Time 20 s"));

        assertThat(writes(lcd.show(menu))).isZero();
        home.set(200, 60, true);
        assertThat(writes(lcd.show(home))).isEqualTo(1);
    }

    /** A chip as the search sees it: its register, its cursor from the window's start, and the bytes still wrong. */
    private record Chip(int register, int low, int cursor, int wrong) {
        static final int SPAN = 14;
        static final int NONE = -1;

        /** A low byte takes effect with the high byte that the sheet demands after it. */
        List<Move<Chip>> moves() {
            List<Move<Chip>> moves = new ArrayList<>();
            IntStream.of(0xA, 0xB, 0xC).forEach(next -> moves.add(new Move<>(new Chip(next, low, cursor, wrong), 1)));
            for (int offset = 0; register == 0xA && offset < SPAN; offset++) {
                moves.add(new Move<>(new Chip(register, offset, SPAN, wrong), 31));
            }
            if (register == 0xB && low != NONE) {
                moves.add(new Move<>(new Chip(register, NONE, low, wrong), 31));
            }
            if (register == 0xC && cursor < SPAN) {
                moves.add(new Move<>(new Chip(register, low, cursor + 1, wrong & ~(1 << cursor)), 31));
            }
            return moves;
        }
    }

    @RepeatedTest(100)
    void onFourteenBytesNoStreamOfAddressesAndWritesIsCheaper(RepetitionInfo seed) {
        Random dice = new Random(seed.getCurrentRepetition());
        int wrong = dice.nextInt(1 << Chip.SPAN) & dice.nextInt(1 << Chip.SPAN);
        Chip start = new Chip(0xC, Chip.NONE, 1 + dice.nextInt(Chip.SPAN), wrong);
        Bitmap picture = random.noise(new Size(240, 64));
        module.show(picture);
        picture.canvas().dot(8 * (start.cursor() - 1), 0, Ink.INVERT); // Leaves the cursor at the start.
        module.show(picture);
        IntStream.range(0, Chip.SPAN)
                .filter(offset -> (wrong >> offset & 1) != 0)
                .forEach(offset -> picture.canvas().dot(8 * offset, 0, Ink.INVERT));

        assertThat(Prices.of(PANEL, module.show(picture)))
                .isEqualTo(CheapestStream.search(start, Chip::moves, chip -> chip.wrong() == 0));
    }
}
