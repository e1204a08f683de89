package dev.bezel.instrument;

import static dev.bezel.Widgets.animation;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.UiLoop;
import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Geometry;
import dev.bezel.image.Animation;
import dev.bezel.state.State;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnimatedPictureTest {
    private static final Animation RUNNER = Animation.of(List.of(
            new Animation.Frame(Bitmap.of("#.."), Duration.ofMillis(100)),
            new Animation.Frame(Bitmap.of(".#."), Duration.ofMillis(500)),
            new Animation.Frame(Bitmap.of("..#"), Duration.ofMillis(100))));

    @Test
    void eachFrameShowsForItsTimeAndCostsOneFlush() {
        CountingDisplay display = new CountingDisplay(Geometry.pixels(3, 1));
        UiLoop loop = display.show(animation(RUNNER));

        loop.runFor(Duration.ofMillis(590));
        assertThat(display.picture).isEqualTo(Bitmap.of(".#."));
        loop.runFor(Duration.ofMillis(100 * 700 + 20));
        assertThat(display.picture).isEqualTo(Bitmap.of("..#"));
        assertThat(display.frames).isEqualTo(303);
    }

    @Test
    void itStandsStillWhileItsConditionIsFalse() {
        State<Boolean> on = State.of(true);
        Bench lcd = Bench.show(Geometry.pixels(3, 1), animation(RUNNER).playingWhen(on))
                .advance(Duration.ofMillis(150));

        on.set(false);
        lcd.advance(Duration.ofMillis(7500)).assertShows(".#.");
        on.set(true);
        lcd.advance(Duration.ofMillis(550)).assertShows("..#");
    }

    @Test
    void onCellsALargePictureShrinksToEightAndKeepsItsLines() {
        Bitmap frame = new Bitmap(48, 48);
        frame.canvas().rectangle(frame.canvas().bounds(), Ink.SET);
        Bitmap expected = new Bitmap(100, 32);
        expected.canvas().rectangle(new Rect(0, 0, 16, 16), Ink.SET);

        assertThat(Bench.show(Geometry.characters(20, 4), animation(Animation.of(Duration.ofSeconds(1), frame)))
                        .picture())
                .isEqualTo(expected);
    }
}
