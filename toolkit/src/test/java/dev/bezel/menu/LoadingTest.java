package dev.bezel.menu;

import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.settings.PinCode;
import dev.bezel.state.State;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LoadingTest {
    private static final Geometry SMALL = Geometry.characters(16, 2);

    private final Queue<Runnable> loads = new ArrayDeque<>();
    private final AtomicInteger calls = new AtomicInteger();
    private final Menu scan = menu("Scan").loading(() -> List.of(label("a" + calls.incrementAndGet()), label("b")));

    private Bench opened(Menu submenu) {
        return Bench.show(SMALL, menu("M", submenu).loadingOn(loads::add)).press(SELECT);
    }

    @Test
    void itLoadsEachTimeThatItOpens() {
        Bench lcd = opened(scan).press(SELECT).assertShows("""
                |Scan            |
                |→Loading        |
                """);
        loads.remove().run();
        lcd.assertShows("""
                |Scan           ↓|
                |→a1             |
                """);
        assertThat(lcd.press(DOWN, BACK, SELECT).text()).contains("→Loading");
        loads.remove().run();

        assertThat(lcd.text()).contains("→a2");
        assertThat(loads).isEmpty();
    }

    @Test
    void aScreenOverItDoesNotLoadItAgain() {
        Bench lcd = Bench.show(SMALL, ui -> scan.loadingOn(Runnable::run).on(SELECT, () -> ui.open(label("over"))));

        assertThat(lcd.press(SELECT, BACK).text()).contains("→a1");
    }

    @Test
    void aWishWaitsForTheRows() {
        Bench lcd = opened(scan.focusOn(1));

        loads.remove().run();

        assertThat(lcd.text()).contains("→b");
    }

    @Test
    void noRowsMakeAnEmptyMenu() {
        assertThat(opened(menu("Scan").loading(List::of).loadingOn(Runnable::run))
                        .text())
                .contains("Scan", "(empty)");
    }

    @Test
    void aFailureIsReportedOnceAndShownAndSelectTriesAgain() {
        Bench lcd = opened(menu("Scan").loading(() -> {
            if (calls.incrementAndGet() == 1) {
                throw new IOException("no radio");
            }
            return List.of(label("a"));
        }));
        loads.remove().run();

        lcd.advance(Duration.ofSeconds(40)).press(DOWN).assertShows("""
                |Scan            |
                |→Error: no radio|
                """);
        assertThat(lcd.failures()).singleElement().satisfies(e -> assertThat(e).hasCauseInstanceOf(IOException.class));
        assertThat(lcd.press(SELECT).text()).contains("→Loading");
        loads.remove().run();
        assertThat(lcd.text()).contains("→a");
    }

    @Test
    void aNullResultAndAnExecutorThatRefusesAreFailuresToo() {
        assertThat(opened(menu("S").loading(() -> null).loadingOn(Runnable::run))
                        .failures())
                .singleElement()
                .satisfies(e -> assertThat(e).hasMessageContaining("empty list"));
        assertThat(opened(scan.loadingOn(work -> {
                            throw new RejectedExecutionException();
                        }))
                        .failures())
                .hasOnlyElementsOfType(RejectedExecutionException.class)
                .hasSize(1);
    }

    @Test
    void aLoadThatWasLeftBeforeItBeganNeverRuns() {
        Bench lcd = opened(scan).press(BACK, SELECT);

        loads.remove().run();

        assertThat(lcd.text()).contains("→Loading");
        assertThat(calls).hasValue(0);
    }

    @Test
    void leavingInterruptsTheLoadersOwnThreadAndDropsItsResult() throws Exception {
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        Menu slow = menu("Slow").loading(() -> {
            worker.complete(Thread.currentThread());
            new CountDownLatch(1).await();
            return List.of();
        });
        Bench lcd = Bench.show(SMALL, menu("M", slow)).press(SELECT);
        Thread thread = worker.get(20, TimeUnit.SECONDS);
        assertThat(thread.isDaemon()).isTrue();

        lcd.press(BACK);
        thread.join(20_000);
        slow.loadingOn(loads::add);

        assertThat(thread.isAlive()).isFalse();
        assertThat(lcd.press(SELECT).text()).contains("→Loading");
        assertThat(lcd.failures()).isEmpty();
    }

    @Test
    void aLockedMenuLoadsOnlyAfterItsPin() {
        Bench lcd = opened(scan.lockedBy(new PinLock(State.of(PinCode.of("0000")))));
        assertThat(loads).isEmpty();

        lcd.press(SELECT, SELECT, SELECT, SELECT);

        assertThat(loads).hasSize(1);
    }
}
