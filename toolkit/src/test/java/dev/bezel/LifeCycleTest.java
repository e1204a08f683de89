package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.number;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Size;
import dev.bezel.display.Backlight;
import dev.bezel.display.DisplayException;
import dev.bezel.display.Geometry;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.KeyTiming;
import dev.bezel.state.Health;
import dev.bezel.state.State;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class LifeCycleTest extends LoopFixture {
    private final State<Integer> count = State.of(0);
    private final List<Long> millis = new ArrayList<>();

    private void noteTime() {
        millis.add(time.nanos() / 1_000_000);
    }

    private void unplug() {
        onBus = () -> {
            noteTime();
            throw new DisplayException("Unplugged", null);
        };
    }

    @Test
    void aRepeatingTimerStaysOnItsGridAndRunsOnceForThePeriodsThatItMissed() {
        start(label(count));
        ui.every(ofMillis(100), this::noteTime);
        ui.after(ofMillis(90), () -> block(35));
        ui.after(ofMillis(290), () -> block(260));

        loop.runFor(ofMillis(700));

        assertThat(millis).containsExactly(125L, 200L, 550L, 600L, 700L);
    }

    @Test
    void aHeldUpRepeatsButAHeldBackDoesNot() {
        start(label(count).on(UP, this::noteTime).on(BACK, () -> count.update(n -> n + 1)));
        loop.keys().setTiming(new KeyTiming(ofMillis(300), ofMillis(50), ofMillis(600)));

        List.of(UP, UP, BACK).forEach(loop.keys()::hold);
        loop.runFor(ofMillis(420));
        loop.keys().release(UP);
        loop.runFor(ofSeconds(5));

        assertThat(millis).containsExactly(0L, 300L, 350L, 400L);
        assertThat(count.get()).isOne();
    }

    @Test
    void aSpinLastsWhileDetentsComeQuicklyInOneDirection() {
        List<String> events = new ArrayList<>();
        start(new Widget() {
            @Override
            protected Size measure(Layout layout) {
                return layout.size();
            }

            @Override
            protected boolean handle(KeyEvent event) {
                return events.add(event.key() + " " + event.burst().toMillis());
            }
        });

        for (int[] turn : new int[][] {{1, 100}, {1, 101}, {1, 50}, {-2, 0}}) {
            loop.keys().turn(turn[0]);
            loop.runFor(ofMillis(turn[1]));
        }

        assertThat(events).containsExactly("DOWN 0", "DOWN 100", "DOWN 0", "UP 0", "UP 0");
    }

    @Test
    void afterAnOutageTheLightTheContrastAndThePictureAreSentAgain() {
        start(label(count));
        Backlight dim = Backlight.ON.withLevel(0.5);
        ui.backlight().set(dim);
        ui.contrast().set(70);
        loop.runFor(ofSeconds(1));
        assertThat(settings).containsExactly(Backlight.ON, 50, false, dim, 70);

        unplug();
        count.set(1);
        loop.runFor(ofSeconds(17));
        assertThat(millis).containsExactly(1000L, 1100L, 1300L, 1700L, 2500L, 4100L, 7300L, 12_300L, 17_300L);
        assertThat(ui.health().get().problem()).hasValue("Unplugged");

        onBus = () -> {};
        settings.clear();
        loop.runFor(ofSeconds(10));
        assertThat(settings).containsExactly(dim, 70, false);
        assertThat(frames).containsExactly("0", "1");
        assertThat(ui.health().get()).isEqualTo(Health.GOOD);
        assertThat(log.messages)
                .containsExactly("Unplugged. The app goes on and keeps trying.", "The display is back.");
    }

    @Test
    void aLooseWireIsLoggedOnceAMinuteAndEachOutageIsRetriedQuickly() {
        start(label(count));

        for (int outage = 1; outage <= 4; outage++) {
            unplug();
            count.set(outage);
            loop.runFor(ofMillis(150));
            onBus = () -> {};
            loop.runFor(ofMillis(19_850));
        }

        assertThat(millis).endsWith(60_000L, 60_100L);
        assertThat(log.messages).hasSize(4);
    }

    @Test
    void repairKeepsItsSpacingUnlessItsSlicesAreSlow() {
        repairSpacing = Optional.of(ofMillis(100));
        start(label(count));
        onBus = this::noteTime;
        loop.runFor(ofMillis(250));
        onBus = () -> {
            noteTime();
            block(10);
        };
        loop.runFor(ofMillis(1000));

        assertThat(millis).containsExactly(100L, 200L, 300L, 400L, 500L, 860L, 1220L);
    }

    @Test
    void aRepairThatFailsIsAnOutage() {
        repairSpacing = Optional.of(ofMillis(100));
        start(label(count));

        unplug();
        loop.runFor(ofMillis(450));

        assertThat(millis).containsExactly(100L, 200L, 400L);
        assertThat(ui.health().get().isGood()).isFalse();
    }

    @Test
    void framesComeAtMost60TimesASecond() {
        start(label(count));
        ui.every(ofMillis(1), () -> count.update(n -> n + 1));

        loop.runFor(ofSeconds(1));

        assertThat(frames).hasSizeBetween(59, 62).endsWith("1000");
    }

    @Test
    void closingDiscardsAnEditShowsTheGoodbyeAndLetsGoOfValues() {
        List<Answer> answers = new ArrayList<>();
        AtomicInteger followed = new AtomicInteger();
        start(number("N", count).live());
        ui.follow(count.map(n -> n > 5), big -> followed.incrementAndGet());
        tap(SELECT, UP);
        ui.toast("Later");
        ui.ask("Sure?", answers::add);
        ui.alarm("Door");
        ui.goodbye(label("Bye"));

        loop.close();
        assertThat(frames).endsWith("Bye");
        assertThat(count.get()).isZero();
        assertThat(answers).containsExactly(Answer.UNANSWERED);

        count.set(9);
        loop.runFor(ZERO);
        assertThat(followed).hasValue(1);
    }

    @Test
    void aFatalAlarmOutlastsTheGoodbye() {
        start(label("Home"));
        ui.goodbye(label("Bye"));
        ui.alarm(Alarm.of("Fire").severity(Alarm.Severity.FATAL));

        loop.close();

        assertThat(frames).endsWith("▒Fire");
    }

    @Test
    void anErrorInAnActionEndsTheRunAndTakesTheGoodbyesPlace() {
        start(action("Go", () -> {
            throw new StackOverflowError();
        }));
        ui.goodbye(label("Bye"));
        press(SELECT);

        assertThatThrownBy(loop::run).isInstanceOf(StackOverflowError.class);
        loop.close();

        assertThat(frames).last().asString().startsWith("Error:");
    }

    @Test
    void quitAndAnInterruptEndARun() {
        start(label("Home"));
        ui.after(ofSeconds(1), () -> Thread.currentThread().interrupt());
        ui.after(ofSeconds(2), ui::quit);

        loop.run();
        noteTime();
        assertThat(Thread.interrupted()).isTrue();
        loop.run();
        noteTime();

        assertThat(millis).containsExactly(1000L, 2000L);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anErrorInAJobIsLoggedAndWaitsToBeSeenEvenAfterACancel(boolean cancelled) throws InterruptedException {
        Bench lcd = Bench.show(Geometry.characters(20, 2), given -> {
            ui = given;
            return label("Home");
        });
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        ui.progress("Flash", progress -> {
            worker.complete(Thread.currentThread());
            while (cancelled && !progress.isCancelled()) {
                Thread.onSpinWait();
            }
            throw new OutOfMemoryError("Too big");
        });
        worker.join();
        if (cancelled) {
            lcd.press(BACK);
        }
        worker.join().join();

        lcd.advance(Duration.ofHours(1)).assertShows("""
                |   Error: Too big   |
                |        →OK         |
                """);
        assertThat(lcd.failures())
                .singleElement()
                .extracting(Throwable::getCause)
                .isInstanceOf(OutOfMemoryError.class);
        assertThat(log.messages).singleElement().asString().contains("OutOfMemoryError");
    }

    @Test
    void anExceptionInAJobIsShownAndLoggedOnOneLine() throws InterruptedException {
        start(label("Home"));
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        ui.progress("Flash", progress -> {
            worker.complete(Thread.currentThread());
            throw new IOException("No\033\ncard");
        });
        worker.join().join();

        loop.runFor(ofSeconds(9));

        assertThat(frames).anyMatch(frame -> frame.startsWith("Error")).endsWith("Home");
        assertThat(log.messages).containsExactly("The app threw java.io.IOException: No\\u001b\\ncard");
    }
}
