package dev.bezel.image;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.canvas.Bitmap;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnimationTest {
    @ParameterizedTest
    @CsvSource({"0, .#, 100", "99, .#, 1", "100, ##, 300", "399, ##, 1", "400, .#, 100", "4150, ##, 250"})
    void eachFrameShowsForItsOwnTimeAndThenAllStartAgain(int elapsed, String picture, int left) {
        Animation animation = Animation.of(List.of(
                new Animation.Frame(Bitmap.of(".#"), ofMillis(100)),
                new Animation.Frame(Bitmap.of("##"), ofMillis(300))));

        assertThat(animation.frameAt(ofMillis(elapsed))).isEqualTo(Bitmap.of(picture));
        assertThat(animation.untilNextFrame(ofMillis(elapsed))).contains(ofMillis(left));
        assertThat(animation.duration()).isEqualTo(ofMillis(400));
    }

    @Test
    void aSingleFrameNeverChangesEvenIfItsPictureIsDrawnOn() {
        Bitmap picture = Bitmap.of("...");
        Animation still = Animation.of(ofMillis(50), picture);
        picture.set(0, 0, true);
        still.frameAt(Duration.ZERO).set(1, 0, true);
        still.frames().get(0).picture().set(2, 0, true);

        assertThat(still.frameAt(ofMillis(70))).isEqualTo(Bitmap.of("..."));
        assertThat(still.untilNextFrame(ofMillis(70))).isEmpty();
    }

    @Test
    void framesThatCannotBePlayedAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Animation.of(ofMillis(1)));
        assertThatIllegalArgumentException().isThrownBy(() -> Animation.of(Duration.ZERO, Bitmap.of(".")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Animation.of(ofMillis(1), Bitmap.of("."), Bitmap.of("..")))
                .withMessage("Frame 2 is 2x1 dots, but the first is 1x1");
    }
}
