package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class StallTest extends LoopFixture {
    private final List<Answer> answers = new ArrayList<>();

    private void checkCard(long millis, Runnable meanwhile) {
        start(action("Check", () -> {
            meanwhile.run();
            block(millis);
            ui.ask("Erase?", answers::add);
        }));
        press(SELECT);
        loop.runFor(ofSeconds(90));
    }

    @Test
    void keysThatWaitedOutAStallAreDroppedAndLaterOnesCount() {
        checkCard(2_000, () -> press(DOWN, SELECT));
        assertThat(answers).isEmpty();
        assertThat(log.messages).singleElement().asString().contains("blocked for 2 s", "ui.progress");

        tap(SELECT);
        assertThat(answers).containsExactly(Answer.NO);
    }

    @Test
    void typeAheadDuringAShorterActionCounts() {
        checkCard(1_999, () -> press(DOWN, SELECT));

        assertThat(answers).containsExactly(Answer.YES);
        assertThat(log.messages).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSelectThatWentDownBeforeOrDuringAStallDoesNothingAfterIt(boolean during) {
        start(label("Home"));
        ui.after(ofMillis(100), () -> {
            loop.keys().hold(SELECT);
            block(5_000);
            ui.ask("Erase?", answers::add);
        });
        if (!during) {
            loop.keys().hold(SELECT);
        }

        loop.runFor(ofSeconds(9));
        loop.keys().release(SELECT);
        loop.runFor(ofSeconds(1));

        assertThat(answers).isEmpty();
    }

    @Test
    void aKeyThatIsLetGoDuringAStallStopsRepeating() {
        AtomicInteger steps = new AtomicInteger();
        start(label("Home").on(UP, () -> {
            steps.incrementAndGet();
            loop.keys().release(UP);
            block(3_000);
        }));

        loop.keys().hold(UP);
        loop.runFor(ofSeconds(20));

        assertThat(steps).hasValue(1);
    }

    @Test
    void aSlowBusIsNoStall() {
        start(action("Ask", () -> ui.ask("Erase?", answers::add)));
        onBus = () -> {
            press(DOWN, SELECT);
            block(5_000);
            onBus = () -> {};
        };

        press(SELECT);
        loop.runFor(ofSeconds(20));

        assertThat(answers).containsExactly(Answer.YES);
        assertThat(log.messages).isEmpty();
    }

    /** This one takes real time, because that is what the watchdog keeps to. */
    @Test
    void aBlockedActionIsLoggedOnceWithItsLineWhileItIsStillStuck() {
        Semaphore told = new Semaphore(0);
        List<String> places = new CopyOnWriteArrayList<>();
        int line = new Throwable().getStackTrace()[0].getLineNumber() + 1;
        start(action("Read", () -> told.acquireUninterruptibly(3)));
        loop.onStall(ofSeconds(2), where -> {
            places.add(where);
            told.release();
        });
        loop.onStall(ofSeconds(50), places::add);

        tap(SELECT);

        assertThat(places).containsOnly("StallTest.java:" + line);
        assertThat(log.messages).singleElement().asString().contains("stuck for", "at StallTest.java:" + line);
    }

    /** The watchdog rests for ten seconds once the app has been quiet for its limit. */
    @Test
    void aStallAfterAQuietTimeIsNoticedInTime() {
        CompletableFuture<Boolean> noticed = new CompletableFuture<>();
        start(action(
                "Read",
                () -> noticed.completeOnTimeout(false, 5, TimeUnit.SECONDS).join()));
        loop.onStall(ofMillis(100), where -> noticed.complete(true));
        onBus = () -> {
            onBus = () -> {};
            new CompletableFuture<>()
                    .completeOnTimeout(null, 400, TimeUnit.MILLISECONDS)
                    .join();
            press(SELECT);
        };

        ui.toast("Ready");
        loop.runFor(ofSeconds(1));
        tap(SELECT);

        assertThat(noticed).isCompletedWithValue(true);
    }

    @Test
    void aHandlerThatThrowsIsCalledAgainAndALimitMustBeLongEnough() {
        Semaphore told = new Semaphore(0);
        start(action("Read", () -> told.acquireUninterruptibly(2)));
        loop.onStall(ofMillis(100), where -> {
            told.release();
            throw new IllegalStateException("No log");
        });

        tap(SELECT);

        assertThat(log.messages).anyMatch(message -> message.contains("No log"));
        assertThatIllegalArgumentException().isThrownBy(() -> loop.onStall(ofMillis(99), where -> {}));
    }
}
