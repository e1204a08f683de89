package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.number;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class UiLoopTest {
    private static final Geometry LINE = Geometry.characters(8, 1);

    private final VirtualTime time = new VirtualTime();
    private final State<Integer> count = State.of(0);
    private final List<String> frames = new CopyOnWriteArrayList<>();

    /** A display that notes each frame, after doing {@code whileFlushing}. */
    private Display display(Runnable whileFlushing) {
        return new Display() {
            @Override
            public Geometry geometry() {
                return LINE;
            }

            @Override
            public void flush(Bitmap picture) {
                whileFlushing.run();
                frames.add(TextPicture.of(picture, LINE).replace("|", "").strip());
            }
        };
    }

    @Test
    void backClosesOpenedScreensButNotTheFirst() {
        Bench lcd = Bench.show(LINE, ui -> label("Home").on(SELECT, () -> ui.open(action("Close", ui::back))));

        lcd.press(SELECT).assertShows("|→Close  |");
        lcd.press(SELECT).assertShows("|Home    |");
        lcd.press(SELECT, BACK, BACK).assertShows("|Home    |");
    }

    @Test
    void timersRunInVirtualTimeUntilCancelled() {
        Bench lcd = Bench.show(LINE, ui -> {
            Subscription ticking = ui.every(Duration.ofMillis(10), () -> count.update(n -> n + 1));
            ui.after(Duration.ofMillis(2005), ticking::cancel);
            return label(count);
        });

        lcd.advance(Duration.ofSeconds(1)).assertShows("|100     |");
        lcd.advance(Duration.ofHours(1)).assertShows("|200     |");
    }

    @Test
    void whenShownFollowsTheFrameOfTheKeysBeforeIt() {
        List<String> events = new ArrayList<>();
        UiLoop loop = new UiLoop(
                ui -> label(count).on(UP, () -> count.update(n -> n + 1)),
                display(() -> events.add("frame " + count.get())),
                time,
                Settings.inMemory());
        loop.runFor(Duration.ZERO);

        loop.keys().press(UP);
        loop.whenShown(() -> events.add("shown"));
        loop.runFor(Duration.ofSeconds(1));

        assertThat(events).containsExactly("frame 0", "frame 1", "shown");
    }

    @Test
    void changesMergeIntoOneFrameAndAnIdleScreenSendsNone() {
        UiLoop loop = new UiLoop(ui -> label(count), display(() -> {}), time, Settings.inMemory());
        loop.runFor(Duration.ofSeconds(1));

        IntStream.rangeClosed(1, 50).forEach(count::set);
        loop.runFor(Duration.ofSeconds(1));

        assertThat(frames).containsExactly("0", "50");
    }

    @Test
    void keysThatQueueDuringASlowFrameAllCount() {
        Display slow = display(() -> time.waitUntil(time.nanos() + 500_000_000));
        UiLoop loop = new UiLoop(
                ui -> label("Home").on(SELECT, () -> ui.open(number("N", count))), slow, time, Settings.inMemory());
        loop.runFor(Duration.ZERO);

        List.of(SELECT, SELECT, UP, UP, UP, SELECT).forEach(loop.keys()::press);
        loop.runFor(Duration.ofSeconds(1));

        assertThat(frames).containsExactly("Home", "→N     3");
    }

    @Test
    void aFrameThatFailedIsSentByTheNextRun() {
        Iterator<Runnable> outcomes = List.<Runnable>of(
                        () -> {
                            throw new IllegalStateException("unplugged");
                        },
                        () -> {})
                .iterator();
        UiLoop loop =
                new UiLoop(ui -> label(count), display(() -> outcomes.next().run()), time, Settings.inMemory());

        assertThatIllegalStateException().isThrownBy(() -> loop.runFor(Duration.ZERO));
        loop.runFor(Duration.ZERO);

        assertThat(frames).containsExactly("0");
    }

    @Test
    @Timeout(30)
    void otherThreadsWakeTheLoopAndItEndsOnTheirLastValue() throws InterruptedException {
        UiLoop loop = new UiLoop(ui -> label(count), display(() -> {}));
        Thread ui = new Thread(loop::run);
        ui.start();

        Runnable counting = () -> IntStream.range(0, 10_000).forEach(i -> count.update(n -> n + 1));
        Stream.generate(() -> new Thread(counting)).limit(8).forEach(Thread::start);
        while (!frames.contains("80000")) {
            Thread.sleep(1);
        }
        loop.stop();
        ui.join();

        assertThat(frames).last().isEqualTo("80000");
    }
}
