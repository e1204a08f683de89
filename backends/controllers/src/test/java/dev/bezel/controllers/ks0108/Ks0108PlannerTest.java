package dev.bezel.controllers.ks0108;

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
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.scenes.Prices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class Ks0108PlannerTest {
    private final TestModule module = new TestModule(Panels.WG12864A);

    @Test
    void oneDotIsAPageAColumnAndAByte() {
        Bitmap picture = module.text();
        module.show(picture);
        picture.set(70, 10, true);

        assertThat(hex(module.show(picture))).isEqualTo("B9 46 [04]");
    }

    @Test
    void eachChipScrollsByAStartLineOfItsOwn() {
        Bitmap before = new RandomFrames(Panels.WG12864A.geometry(), 1).noise(new Size(128, 64));
        Bitmap after = module.text();
        for (int wrap = -64; wrap <= 64; wrap += 64) {
            after.canvas().clipped(new Rect(0, 0, 64, 64)).blit(before, 0, wrap - 3, Ink.SET);
            after.canvas().clipped(new Rect(64, 0, 64, 64)).blit(before, 0, wrap + 8, Ink.SET);
        }
        module.show(before);

        assertThat(module.show(after).stream().map(sent -> sent.chip() + ": " + sent.meaning()))
                .containsExactlyInAnyOrder("0: set start line 3", "1: set start line 56");
    }

    @Test
    void chipsShareTheWritesThatBothNeedUnlessThePanelSaysNo() {
        Ks0108 chips = Ks0108.of(ChipSelects.activeHigh(Pin.CS1, Pin.CS2));
        Map<Ks0108, Long> strobes = Map.of(chips, 66L, chips.withoutSharedWrites(), 132L);
        strobes.forEach((controller, expected) -> {
            TestModule lcd = new TestModule(Panel.of("test", controller));
            Bitmap picture = lcd.text();
            lcd.show(picture);
            picture.canvas().line(0, 20, 127, 20, Ink.SET);

            assertThat(Prices.of(Panels.WG12864A, lcd.show(picture))).isEqualTo(13 * expected);
        });
    }

    /**
     * A chip as the search sees it, with a bit for each byte of 3 pages by 5 columns that is still wrong, and one for
     * each page that has been written.
     */
    private record Chip(int page, int column, int wrong, int visited) {
        List<Move<Chip>> moves(boolean mayReturn) {
            List<Move<Chip>> moves = new ArrayList<>();
            IntStream.range(0, 3)
                    .filter(next -> mayReturn || (visited >> next & 1) == 0)
                    .forEach(next -> moves.add(new Move<>(new Chip(next, column, wrong, visited), 1)));
            IntStream.range(0, 5).forEach(next -> moves.add(new Move<>(new Chip(page, next, wrong, visited), 1)));
            if (column < 5) {
                int left = wrong & ~(1 << (5 * page + column));
                moves.add(new Move<>(new Chip(page, column + 1, left, visited | 1 << page), 1));
            }
            return moves;
        }

        long cheapest(boolean mayReturn) {
            return CheapestStream.search(this, chip -> chip.moves(mayReturn), chip -> chip.wrong == 0);
        }
    }

    @RepeatedTest(300)
    void onThreePagesNoStreamThatVisitsEachOnceIsShorterAndNoOtherByMoreThanAWord(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int wrong = random.nextInt(1 << 15) & random.nextInt(1 << 15);
        Chip start = new Chip(random.nextInt(3), 1 + random.nextInt(5), wrong, 0);
        Bitmap picture = new RandomFrames(Panels.WG12864A.geometry(), 1).noise(new Size(128, 64));
        module.show(picture);
        picture.canvas().dot(start.column() - 1, 8 * start.page(), Ink.INVERT); // Leaves the counter at the start.
        module.show(picture);
        IntStream.range(0, 15)
                .filter(bit -> (wrong >> bit & 1) != 0)
                .forEach(bit -> picture.canvas().dot(bit % 5, bit / 5 * 8, Ink.INVERT));

        assertThat((long) module.show(picture).size())
                .isEqualTo(start.cheapest(false))
                .isLessThanOrEqualTo(start.cheapest(true) + 1);
    }

    @RepeatedTest(50)
    void aMergeGivesEachChipItsOwnStreamAndNoShorterOneDoes(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int[] left = random.ints(random.nextInt(150), 0, 5).toArray();
        int[] right = random.ints(random.nextInt(150), 0, 5).toArray();
        Plan merged = new Plan();
        Plan second = new Plan();
        Arrays.stream(left).forEach(word -> merged.add(1, word));
        Arrays.stream(right).forEach(word -> second.add(2, word));

        new StreamMerge().into(merged, second);

        assertThat(seenBy(1, merged)).isEqualTo(left);
        assertThat(seenBy(2, merged)).isEqualTo(right);
        assertThat(merged.size())
                .isEqualTo(CheapestStream.search(
                        List.of(0, 0),
                        at -> mergeMoves(at.get(0), at.get(1), left, right),
                        List.of(left.length, right.length)::equals));
    }

    private static List<Move<List<Integer>>> mergeMoves(int i, int j, int[] left, int[] right) {
        boolean shared = i < left.length && j < right.length && left[i] == right[j];
        return Stream.of(List.of(i + 1, j), List.of(i, j + 1), shared ? List.of(i + 1, j + 1) : List.of(i, j))
                .filter(at -> at.get(0) <= left.length && at.get(1) <= right.length)
                .map(at -> new Move<>(at, 1))
                .toList();
    }

    private static int[] seenBy(int chip, Plan plan) {
        return IntStream.range(0, plan.size())
                .filter(i -> (plan.chips(i) & chip) != 0)
                .map(plan::word)
                .toArray();
    }
}
