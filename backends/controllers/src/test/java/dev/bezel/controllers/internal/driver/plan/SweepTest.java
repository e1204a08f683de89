package dev.bezel.controllers.internal.driver.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.CheapestStream;
import dev.bezel.controllers.CheapestStream.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

class SweepTest {
    private record Ram(int counter, int wrong) {}

    @RepeatedTest(300)
    void atAnyPricesNoStreamOfSeeksAndWritesIsCheaper(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int length = 1 + random.nextInt(11);
        int write = 1 + random.nextInt(20);
        int seek = 1 + random.nextInt(60);
        boolean wraps = random.nextBoolean();
        Ram start = new Ram(random.nextInt(length + 1) - 1, random.nextInt(1 << length));
        PositionSet needed = new PositionSet(length);
        needed.setWord(0, start.wrong());

        Function<Ram, List<Move<Ram>>> moves = ram -> {
            List<Move<Ram>> all = new ArrayList<>();
            IntStream.range(0, length).forEach(to -> all.add(new Move<>(new Ram(to, ram.wrong()), seek)));
            if (ram.counter() != Sweep.UNKNOWN) {
                int next = ram.counter() + 1 < length ? ram.counter() + 1 : wraps ? 0 : Sweep.UNKNOWN;
                all.add(new Move<>(new Ram(next, ram.wrong() & ~(1 << ram.counter())), write));
            }
            return all;
        };

        assertThat(new Sweep(write, seek, wraps).cost(needed, start.counter()))
                .isEqualTo(CheapestStream.search(start, moves, ram -> ram.wrong() == 0));
    }
}
