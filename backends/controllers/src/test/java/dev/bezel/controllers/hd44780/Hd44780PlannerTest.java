package dev.bezel.controllers.hd44780;

import static dev.bezel.controllers.TestModule.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.controllers.CheapestStream;
import dev.bezel.controllers.CheapestStream.Move;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.RandomFrames;
import dev.bezel.controllers.TestModule;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.scenes.Prices;
import dev.bezel.display.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Hd44780PlannerTest {
    private final TestModule module = new TestModule(Panels.WH2004A);

    /** Returns a picture whose first cells have a bar of these heights, from 1 to 7, or other text below. */
    private Bitmap columns(int... heights) {
        Bitmap picture = module.text("", "Level");
        for (int cell = 0; cell < heights.length; cell++) {
            picture.canvas().fill(new Rect(5 * cell, 8 - heights[cell], 4, heights[cell]), Ink.SET);
        }
        return picture;
    }

    @Test
    void romGlyphsGoByCodeAndOthersThroughCgram() {
        module.show(module.text());

        assertThat(hex(module.show(module.text("°ä")))).isEqualTo("[DF] [E1]");
        assertThat(hex(module.show(module.text("°ä\\"))))
                .isEqualTo("40 [00] [10] [08] [04] [02] [01] [00] [00] 82 [00]");
    }

    @Test
    void theCounterRunsFromRow0IntoRow2AndIsKeptBetweenFrames() {
        String end = " ".repeat(19) + "a";
        module.show(module.text());

        assertThat(hex(module.show(module.text(end, "", "b")))).isEqualTo("93 [61] [62]");
        assertThat(hex(module.show(module.text(end, "", "bc")))).isEqualTo("[63]");
    }

    @Test
    void aGlyphIsRedefinedInPlaceByItsChangedRowsWhenAllItsCellsChangeAlike() {
        module.show(columns(2, 2, 2, 2));

        assertThat(hex(module.show(columns(3, 3, 3, 3)))).isEqualTo("45 [1E]");
    }

    @Test
    void aGlyphThatComesBackIsStillInItsSlot() {
        module.show(module.text("Ä"));
        module.show(module.text("\\"));

        assertThat(hex(module.show(module.text("Ä")))).isEqualTo("80 [00]");
    }

    @Test
    void clearIsUsedWhenItIsCheaperAndNoLitCellStays() {
        String full = "x".repeat(20);
        module.show(module.text(full, full, full, full));
        assertThat(hex(module.show(module.text("y")))).isEqualTo("01 [79]");

        module.show(module.text(full, full, full, full));
        assertThat(module.show(module.text("x")))
                .hasSize(79)
                .noneMatch(sent -> sent.meaning().contains("clear"));
    }

    @Test
    void aMarqueeOnBothLinesShiftsTheDisplay() {
        TestModule lcd = new TestModule(Panels.named("hd44780-16x2"));
        lcd.show(lcd.text("abcdefghijklmnop", "ABCDEFGHIJKLMNOP"));

        assertThat(hex(lcd.show(lcd.text("bcdefghijklmnopq", "BCDEFGHIJKLMNOPQ"))))
                .isEqualTo("[51] 90 [71] 18");
    }

    @Test
    void pastEightGlyphsTheLeastHarmfulShowStandInsSteadilyWithOneWarning() {
        Logger logger = Logger.getLogger(Hd44780.class.getName());
        List<String> warnings = new ArrayList<>();
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));

        module.send(module.text("ЖЖЮЮЯЯЩЩЛЛДДЦЦЫЫ", "café"));
        assertThat(module.glassAsText()).startsWith("|ЖЖЮЮЯЯЩЩЛЛДДЦЦЫЫ    |\n|cafe  ");
        assertThat(hex(module.send(module.text("ЖЖЮЮЯЯЩЩЛЛДДЦЦЫЫ", "café!")))).isEqualTo("[21]");
        assertThat(warnings).singleElement().asString().contains("more than the 8 custom glyphs");
        logger.setFilter(null);

        module.show(module.text("ЖЖЮЮ", "café!"));
    }

    @ParameterizedTest
    @CsvSource({"wh2004a, 8", "wh2004a, 14", "hd44780-16x2, 8", "hd44780-8x1, 8", "hd44780-16x1, 14"})
    void aCellThatStaysShowsNothingElseOnTheWay(String name, int mostCustomGlyphs) {
        Panel panel = Panels.named(name);
        TestModule lcd = new TestModule(panel);
        List<Bitmap> onTheWay = new ArrayList<>();
        Display display = panel.open(
                BusKind.GPIO8,
                (pin, high) -> {
                    lcd.emulator.set(pin, high);
                    if (pin == Pin.E && !high) {
                        onTheWay.add(lcd.emulator.glass());
                    }
                },
                lcd.time);
        RandomFrames frames = new RandomFrames(panel.geometry(), 3, mostCustomGlyphs);
        Bitmap before = lcd.text();
        display.flush(before);
        for (int i = 0; i < 400; i++) {
            Bitmap shownBefore = lcd.emulator.glass();
            Bitmap after = frames.next();
            onTheWay.clear();
            display.flush(after);
            for (Rect cell : RandomFrames.cells(panel.geometry()).toList()) {
                if (RandomFrames.cut(before, cell).equals(RandomFrames.cut(after, cell))) {
                    assertThat(onTheWay.stream()
                                    .map(glass -> RandomFrames.cut(glass, cell))
                                    .distinct()
                                    .toList())
                            .isSubsetOf(
                                    RandomFrames.cut(shownBefore, cell), RandomFrames.cut(lcd.emulator.glass(), cell));
                }
            }
            before = after;
        }
    }

    /** A one-line chip as the search sees it: nine positions of DDRAM, of which a 3x1 glass shows the middle three. */
    private record Chip(int counter, int shift, String ram) {
        static final String LETTERS = "ab ";

        List<Move<Chip>> moves(String wanted) {
            List<Move<Chip>> moves = new ArrayList<>();
            IntStream.range(0, ram.length()).forEach(to -> moves.add(new Move<>(new Chip(to, shift, ram), 56)));
            wanted.chars().filter(letter -> counter < ram.length()).forEach(letter -> {
                String written = ram.substring(0, counter) + (char) letter + ram.substring(counter + 1);
                moves.add(new Move<>(new Chip(counter + 1, shift, written), 62));
            });
            IntStream.of(shift - 1, shift + 1)
                    .filter(next -> Math.abs(next) <= 3)
                    .forEach(next -> moves.add(new Move<>(new Chip(counter, next, ram), 56)));
            moves.add(new Move<>(new Chip(3, 0, " ".repeat(ram.length())), 2180));
            return moves;
        }

        String shown() {
            return ram.substring(3 + shift, 6 + shift);
        }
    }

    /** Every cell changes, so the rule that unchanged cells must not flicker does not limit the planner. */
    @Test
    void onThreeCellsNoStreamOfSeeksWritesShiftsAndClearsIsCheaper() {
        List<String> texts = IntStream.range(0, 27)
                .mapToObj(n ->
                        "" + Chip.LETTERS.charAt(n / 9) + Chip.LETTERS.charAt(n / 3 % 3) + Chip.LETTERS.charAt(n % 3))
                .toList();
        for (String before : texts) {
            for (String after : texts) {
                if (IntStream.range(0, 3).noneMatch(cell -> before.charAt(cell) == after.charAt(cell))) {
                    assertOptimal(before, after);
                }
            }
        }
    }

    private static void assertOptimal(String before, String after) {
        TestModule lcd = new TestModule(Panel.of("3x1", Hd44780.of(3, 1)));
        lcd.show(lcd.text(before));
        Chip start = new Chip(3 + before.stripTrailing().length(), 0, "   " + before + "   ");

        assertThat(Prices.of(Panels.WH2004A, lcd.show(lcd.text(after))))
                .as("from '%s' to '%s'", before, after)
                .isEqualTo(CheapestStream.search(
                        start, chip -> chip.moves(after), chip -> chip.shown().equals(after)));
    }
}
