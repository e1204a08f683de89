package dev.bezel.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class ListStateTest {
    @RepeatedTest(30)
    void everyValueItEverHadStaysAsItWas(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int capacity = 1 + random.nextInt(20);
        ListState<Integer> list = ListState.keepingLast(capacity);
        List<Integer> model = new ArrayList<>();
        List<List<Integer>> seen = new ArrayList<>();
        List<List<Integer>> expected = new ArrayList<>();

        for (int step = 0; step < 300; step++) {
            Integer element = random.nextInt(30);
            if (random.nextInt(8) == 0) {
                list.remove(element);
                model.remove(element);
            } else {
                list.add(element);
                model.add(element);
                model.subList(0, Math.max(0, model.size() - capacity)).clear();
            }
            seen.add(list.get());
            expected.add(List.copyOf(model));
        }

        assertThat(seen).isEqualTo(expected);
    }

    @Test
    void addingComparesNoElementsAndAllocatesInProportion() {
        AtomicInteger comparisons = new AtomicInteger();
        Object row = new Object() {
            @Override
            public boolean equals(Object other) {
                return comparisons.incrementAndGet() > 0;
            }

            @Override
            public int hashCode() {
                return 0;
            }
        };
        ListState<Object> list = ListState.keepingLast(50_000);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();

        IntStream.range(0, 100_000).forEach(i -> list.add(row));

        assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 100_000)
                .as("bytes for each add")
                .isLessThan(500);
        assertThat(comparisons).hasValue(0);
        assertThat(list.get()).hasSize(50_000);
    }

    @Test
    void aValueCannotBeChangedAndAnEqualOneTellsNobody() {
        ListState<Integer> list = ListState.of(List.of(1));
        AtomicInteger told = new AtomicInteger();
        list.subscribe(told::incrementAndGet);

        list.add(2);
        list.set(List.of(1, 2));
        list.remove(3);

        assertThat(told).hasValue(1);
        assertThatThrownBy(() -> list.get().set(0, 5)).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> list.add(null)).hasMessageContaining("cannot be null");
    }
}
