package dev.bezel;

import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.input.Key;
import dev.bezel.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** When the loop uses the bus: for keys first, for repair on time, and hardly at all while the panel sleeps. */
class PaceTest extends LoopFixture {
    private final State<Integer> count = State.of(0);
    private final List<Long> millis = new ArrayList<>();

    private void startCounter() {
        start(column(label(count)).on(Key.UP, () -> count.update(n -> n + 1)));
        onBus = () -> millis.add(time.nanos() / 1_000_000);
    }

    @Test
    void aSliceThatIsHeldUpDoesNotPutOffTheLaterOnes() {
        repairSpacing = Optional.of(ofMillis(100));
        startCounter();
        onBus = () -> {
            millis.add(time.nanos() / 1_000_000);
            block(millis.size() == 2 ? 250 : 1);
        };

        loop.runFor(ofMillis(750));

        assertThat(millis).containsExactly(100L, 200L, 450L, 486L, 522L, 600L, 700L);
    }

    @Test
    void aKeysFrameDoesNotWaitForThePaceOfOtherFrames() {
        startCounter();
        ui.after(ofMillis(100), () -> count.set(50));
        ui.after(ofMillis(101), () -> press(Key.UP));

        loop.runFor(ofMillis(200));

        assertThat(millis).containsExactly(100L, 101L);
    }

    @Test
    void keysInQuickSuccessionShareAFrameAndNoSliceComesBeforeIt() {
        repairSpacing = Optional.of(ofMillis(110));
        startCounter();
        List.of(100, 103, 106).forEach(at -> ui.after(ofMillis(at), () -> press(Key.UP)));

        loop.runFor(ofMillis(200));

        assertThat(frames).containsExactly("0", "1", "3");
        assertThat(millis).containsExactly(100L, 116L, 116L);
    }

    @Test
    void aSleepingPanelGetsNoFramesAndWakesWithTheCurrentPicture() {
        State<String> text = State.of("A line that is too long for the glass");
        start(marquee(text));
        ui.sleepAfter(ofSeconds(5));
        loop.runFor(ofSeconds(6));
        ui.after(ofSeconds(10), () -> text.set("Awake"));
        ui.after(ofSeconds(60), () -> press(Key.UP));
        settings.clear();
        onBus = () -> settings.add("frame");

        loop.runFor(ofSeconds(61));

        assertThat(settings).startsWith("frame").endsWith(false).containsOnlyOnce("frame");
        assertThat(frames).last().isEqualTo("Awake");
    }
}
