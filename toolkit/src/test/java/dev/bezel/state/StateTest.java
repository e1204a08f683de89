package dev.bezel.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class StateTest {
    private final State<Integer> count = State.of(1);

    @Test
    void tellsListenersOfRealChangesUntilTheyCancel() {
        List<String> heard = new ArrayList<>();
        Value<String> text = Value.combine(count.map(n -> n * 10), Value.of("%"), (n, unit) -> n + unit);
        Subscription subscription = text.subscribe(() -> heard.add(text.get()));

        count.set(2);
        count.set(2);
        count.update(n -> n + 1);
        subscription.cancel();
        count.set(4);

        assertThat(heard).containsExactly("20%", "30%");
        assertThat(text.get()).isEqualTo("40%");
    }

    @Test
    void cancellingTwiceLeavesAnotherSubscriptionOfTheSameListener() {
        AtomicInteger calls = new AtomicInteger();
        Runnable listener = calls::incrementAndGet;
        Subscription first = count.subscribe(listener);
        count.subscribe(listener);

        first.cancel();
        first.cancel();
        count.set(2);

        assertThat(calls).hasValue(1);
    }

    @Test
    void refusesNullAndKeepsItsValue() {
        assertThatThrownBy(() -> count.set(null)).hasMessageContaining("cannot be null");
        assertThat(count.get()).isEqualTo(1);
    }
}
