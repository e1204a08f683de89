package dev.bezel;

import static dev.bezel.Widgets.label;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keys, timers, frames and a stop get their turn, and memory stays bounded, whatever else is waiting. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FairnessTest extends LoopFixture {
    private final State<Integer> count = State.of(0);

    static Stream<Consumer<FairnessTest>> floods() {
        return Stream.of(
                test -> test.forEver(test.ui::post, 0),
                test -> test.forEver(test.ui::post, 30),
                test -> test.forEver(again -> test.ui.after(ZERO, again), 0),
                test -> test.ui.follow(test.count, n -> {
                    test.block(30);
                    test.count.set(n + 1);
                }),
                test -> IntStream.range(0, 50_000).forEach(i -> test.ui.post(() -> test.block(1))));
    }

    private void forEver(Consumer<Runnable> queue, int millisEach) {
        queue.accept(() -> {
            block(millisEach);
            forEver(queue, millisEach);
        });
    }

    @ParameterizedTest
    @MethodSource("floods")
    void allGetTheirTurn(Consumer<FairnessTest> flood) {
        start(label("Home").on(SELECT, () -> ui.open(label("Next").on(DOWN, () -> ui.alarm("Hot")))));
        ui.after(ofMillis(500), () -> press(SELECT));
        ui.after(ofMillis(1000), () -> press(DOWN));
        ui.after(ofMillis(1500), loop::stop);
        flood.accept(this);

        loop.run();

        assertThat(frames).containsExactly("Home", "Next", "▒Hot     →OK");
        assertThat(time.nanos()).isBetween(1_500_000_000L, 1_800_000_000L);
    }

    @Test
    void slowKeysAndSlowTimersLetFramesThrough() {
        Runnable slow = () -> {
            block(100);
            count.update(n -> n + 1);
        };
        start(label(count).on(SELECT, slow));

        press(SELECT, SELECT);
        ui.after(ofSeconds(1), slow);
        ui.after(ofSeconds(1), slow);
        loop.runFor(ofSeconds(2));

        assertThat(frames).containsExactly("0", "1", "2", "3", "4");
    }

    @Test
    void aRunOfNoTimeDoesAllThatWaitsInItsOrderAndWhatThatPosts() {
        start(label(count));
        List<Integer> order = new ArrayList<>();
        IntStream.range(0, 100)
                .forEach(i -> ui.post(() -> {
                    block(1);
                    order.add(i);
                }));
        ui.post(() -> ui.post(() -> ui.post(() -> count.set(order.size()))));

        loop.runFor(ZERO);

        assertThat(order).isSorted();
        assertThat(frames).endsWith("100");
    }

    @Test
    void postsAndChangesOfScreenKeepTheirOrder() {
        start(label("Home"));
        ui.post(() -> ui.open(label("Second")));
        ui.open(label("First"));
        ui.post(() -> frames.add("posted"));
        loop.runFor(ZERO);
        ui.back();
        loop.runFor(ZERO);

        assertThat(frames).containsExactly("Home", "posted", "Second", "First");
    }

    @Test
    void followRunsOnlyWhenTheValueReallyChanged() {
        start(label(count));
        List<Boolean> seen = new ArrayList<>();
        Subscription following = ui.follow(count.map(n -> n > 2), seen::add);

        for (int n : List.of(0, 1, 2, 3, 4, 1)) {
            count.set(n);
            loop.runFor(ZERO);
        }
        count.set(9);
        count.set(0);
        loop.runFor(ZERO);
        count.set(9);
        following.cancel();
        loop.runFor(ZERO);

        assertThat(seen).containsExactly(false, true, false);
    }

    @Test
    void pastItsLimitACallThrowsAndNothingBeforeItIsLost() {
        start(label(count));
        Runnable add = () -> count.update(n -> n + 1);
        IntStream.range(0, WaitingTasks.MOST_POSTS).forEach(i -> ui.post(add));
        IntStream.range(0, Timers.MOST_TIMERS).forEach(i -> ui.after(ZERO, add));
        IntStream.range(0, WaitingTasks.MOST_COMMANDS).forEach(i -> ui.home());

        assertThatIllegalStateException().isThrownBy(() -> ui.post(add)).withMessageStartingWith("Too many posts");
        assertThatIllegalStateException()
                .isThrownBy(() -> ui.after(ZERO, add))
                .withMessageStartingWith("Too many timers");
        assertThatIllegalStateException().isThrownBy(ui::back).withMessageStartingWith("Too many changes of screen");
        ui.alarm("Hot").cancel();
        loop.runFor(ZERO);
        ui.post(add);
        loop.runFor(ZERO);

        assertThat(frames).endsWith("200001");
    }

    @Test
    void toastsAndEqualMessagesMerge() {
        start(label("Home"));
        for (int i = 0; i < 5_000; i++) {
            ui.toast("Toast " + i);
        }
        loop.runFor(ofSeconds(5));
        for (int i = 0; i < 5_000; i++) {
            ui.message(i % 2 == 0 ? "A" : "B");
        }
        loop.runFor(ZERO);
        ui.message(State.of("A"));
        loop.runFor(ZERO);
        tap(SELECT, SELECT);

        assertThat(frames)
                .extracting(frame -> frame.replaceAll(" +", " "))
                .containsExactly("Home", "Toast 4999", "Home", "B →OK", "A →OK", "B →OK", "Home");
    }

    @Test
    void aMessageThatWasClosedMeanwhileShowsAgain() {
        start(label("Home"));
        ui.message("A");
        ui.back();
        ui.message("A");
        loop.runFor(ZERO);

        assertThat(frames).last().asString().startsWith("A");
    }

    @Test
    void aScreenPastTheLimitIsRefusedAndWhoeverAskedForItLearnsThat() {
        start(label("Home"));
        IntStream.range(1, ScreenStack.MOST_SCREENS + 5).forEach(i -> ui.open(label("Page " + i)));
        List<Answer> answers = new ArrayList<>();
        ui.ask("Sure?", answers::add);
        Progress progress = ui.progress("Wash");

        loop.runFor(ofSeconds(20));

        assertThat(frames).endsWith("Page 255");
        assertThat(log.messages).isNotEmpty().allMatch(message -> message.contains("Too many screens: 256"));
        assertThat(answers).containsExactly(Answer.UNANSWERED);
        assertThat(progress.isCancelled()).isTrue();
    }

    @Test
    void keysPastTheLimitAreDroppedAndNoneStaysDown() {
        start(label(count).on(UP, () -> count.update(n -> n + 1)));
        loop.keys().hold(UP);
        IntStream.range(0, KeyQueue.MOST_INPUTS + 5).forEach(i -> press(UP));
        loop.keys().release(UP);

        loop.runFor(ofSeconds(5));

        assertThat(count.get()).isEqualTo(KeyQueue.MOST_INPUTS);
    }

    @Test
    @Tag("process")
    void eightFloodingThreadsFitIn32Mb() throws Exception {
        Process flood = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-Xmx32m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Flood.class.getName(),
                        "3")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(new String(flood.getInputStream().readAllBytes()))
                .containsPattern("[1-9]\\d* frames, [1-9]\\d* timer ticks");
        assertThat(flood.waitFor()).isZero();
    }
}
