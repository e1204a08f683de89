package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.picture;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class MotionTest {
    private static final Geometry PANEL = Geometry.pixels(64, 28);

    private final VirtualTime time = new VirtualTime();
    private final List<Bitmap> frames = new ArrayList<>();
    private Duration busTime = Duration.ZERO;
    private Duration responseTime = Duration.ZERO;

    private final Display display = new Display() {
        @Override
        public Geometry geometry() {
            return PANEL;
        }

        @Override
        public Duration responseTime() {
            return responseTime;
        }

        @Override
        public void flush(Bitmap picture) {
            frames.add(picture.copy());
            time.idleUntil(time.nanos() + busTime.toNanos());
        }
    };

    private static App app(boolean moving) {
        return ui -> {
            ui.motion().smoothScrolling(moving).screenSlides(moving);
            return menu(
                    "Top", menu("One", action("Inner", () -> {})), action("Two", () -> {}), action("Three", () -> {}));
        };
    }

    /** Returns the frames that a key causes, after others. */
    private List<Bitmap> framesAfter(Key... keys) {
        try (UiLoop loop = new UiLoop(app(true), display, time, Settings.inMemory())) {
            loop.runFor(Duration.ofSeconds(1));
            for (Key key : keys) {
                frames.clear();
                loop.keys().press(key);
                loop.runFor(Duration.ofSeconds(1));
            }
            assertThat(frames)
                    .last()
                    .isEqualTo(Bench.show(PANEL, app(false)).press(keys).picture());
            return List.copyOf(frames);
        }
    }

    @Test
    void aScreenSlidesInFromTheRightAndOutAgain() {
        App app = ui -> {
            ui.motion().screenSlides(true);
            return picture(Bitmap.of("########")).on(SELECT, () -> ui.open(picture(Bitmap.of("#.#.#.#."))));
        };
        Bench lcd = Bench.show(Geometry.pixels(8, 1), app);
        lcd.press(SELECT).advance(Duration.ofMillis(100)).assertShows("###.#.#.");
        lcd.advance(Duration.ofMillis(100)).assertShows("#.#.#.#.");
        lcd.press(BACK).advance(Duration.ofMillis(100)).assertShows("#######.");
        lcd.advance(Duration.ofMillis(100)).assertShows("########");
    }

    @Test
    void aListGlidesUnderItsTitleOnlyWhenItScrolls() {
        assertThat(framesAfter(DOWN)).hasSize(1);

        List<Bitmap> scrolling = framesAfter(DOWN, DOWN);
        assertThat(Set.copyOf(scrolling)).hasSizeGreaterThan(5);
        assertThat(scrolling.stream()
                        .map(frame -> frame.toString().lines().limit(10).toList())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aSlowerBusShowsFewerFramesInTheSameTime() {
        int quick = framesAfter(SELECT).size();
        busTime = Duration.ofMillis(35);

        assertThat(quick).isBetween(12, 14);
        assertThat(framesAfter(SELECT)).hasSizeBetween(6, 8);
    }

    @Test
    void nothingGlidesOnABusThatIsTooSlow() {
        busTime = Duration.ofMillis(90);
        assertThat(framesAfter(SELECT)).hasSizeLessThanOrEqualTo(2); // The first finds it out.
        assertThat(framesAfter(SELECT, BACK)).hasSize(1);
    }

    @Test
    void nothingGlidesOnLiquidCrystalOrOnCells() {
        responseTime = Duration.ofMillis(150);
        assertThat(framesAfter(SELECT)).hasSize(1);
        assertThat(Bench.show(Geometry.characters(8, 2), app(true))
                        .press(SELECT)
                        .text())
                .contains("Inner");
    }

    @RepeatedTest(10)
    void glidesEndOnThePlainPicture(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        Bench moving = Bench.show(PANEL, app(true));
        Bench plain = Bench.show(PANEL, app(false));
        for (int i = 0; i < 30; i++) {
            Key key = List.of(UP, DOWN, SELECT, BACK).get(random.nextInt(4));
            moving.press(key).advance(Duration.ofMillis(random.nextInt(150)));
            plain.press(key);
        }
        assertThat(moving.advance(Duration.ofMillis(200)).picture()).isEqualTo(plain.picture());
    }

    @Test
    void thePixelShiftGoesRoundEveryNeighbouringPlace() {
        Bench lcd = Bench.show(Geometry.pixels(3, 3), ui -> {
            ui.motion().pixelShift(Duration.ofMinutes(1));
            return picture(Bitmap.of("...", ".#.", "..."));
        });
        Bitmap worn = new Bitmap(3, 3);
        for (int i = 0; i < 9; i++) {
            worn.canvas().blit(lcd.picture(), 0, 0, Ink.INVERT);
            lcd.advance(Duration.ofMinutes(1));
        }
        assertThat(worn).isEqualTo(Bitmap.of("###", "###", "###"));
    }

    @Test
    void aScreenSaverWandersAndTheNextKeyOnlyEndsIt() {
        State<Boolean> hot = State.of(false);
        Bench lcd = Bench.show(Geometry.characters(8, 2), ui -> {
            ui.motion().screenSaver(Duration.ofMinutes(1), label("12:00"));
            ui.alarm(Alarm.of("Hot").during(hot));
            return menu("Top", action("One", () -> {}), action("Two", () -> {}));
        });
        String before = lcd.press(DOWN).text();
        lcd.advance(Duration.ofMinutes(1)).assertShows("""
                |        |
                |  12:00 |
                """);
        assertThat(Stream.generate(() -> lcd.advance(Duration.ofSeconds(4)).text())
                        .limit(30)
                        .distinct())
                .hasSize(8);

        assertThat(lcd.press(UP).text()).isEqualTo(before);

        lcd.advance(Duration.ofMinutes(2));
        hot.set(true);
        assertThat(lcd.advance(Duration.ofMinutes(2)).text()).contains("Hot");
    }
}
