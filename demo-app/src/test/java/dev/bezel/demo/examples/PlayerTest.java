package dev.bezel.demo.examples;

import static dev.bezel.input.NamedKey.LEFT;
import static dev.bezel.input.NamedKey.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.demo.examples.player.Player;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PlayerTest {
    private static final NamedKey PLAY = NamedKey.of("play");
    private static final Duration LONG = Duration.ofSeconds(1);

    private final Bench lcd = Bench.show(Panels.named("hd44780-16x2"), new Player());

    @Test
    void leftAndRightChangeTheTrackAndPlayPausesIt() {
        assertThat(lcd.press(RIGHT, RIGHT).text()).contains("サクラサクラ");
        assertThat(lcd.press(RIGHT, RIGHT, RIGHT, LEFT).text()).contains("Mo Li Hua");
        assertThat(lcd.advance(Duration.ofSeconds(5))
                        .press(PLAY)
                        .advance(Duration.ofSeconds(5))
                        .text())
                .contains("0:05");
    }

    @Test
    void theVolumeShowsForAMoment() {
        assertThat(lcd.turn(Knob.of("volume"), 3).text()).contains("46|");
        assertThat(lcd.advance(Duration.ofSeconds(2)).text()).contains("0:02");
    }

    @Test
    void theQueueOpensOnThePlayingTrackAndThreeKeysWorkIt() {
        assertThat(lcd.press(LEFT, LEFT, LEFT).hold(PLAY, LONG).press(PLAY).text())
                .contains("→Arirang");
        assertThat(lcd.press(LEFT, LEFT, PLAY).text()).startsWith("|Hava Nagila");
    }

    @Test
    void theScreenSaverComesAndTheNextKeyOnlyEndsIt() {
        assertThat(lcd.press(PLAY).advance(Duration.ofMinutes(5)).text()).doesNotContain("Greensleeves");
        assertThat(lcd.press(RIGHT).text()).contains("Greensleeves");
    }

    @Test
    void thePicturesInTheManualAreCurrent() throws IOException {
        Panel panel = Panels.named("ssd1306-128x64");
        AppliancePictures pictures = new AppliancePictures(panel, new Size(450, 300));
        Bench dots = Bench.show(panel.geometry(), new Player());
        pictures.add(dots.press(RIGHT, RIGHT, RIGHT).advance(Duration.ofSeconds(45)));
        pictures.add(dots.hold(PLAY, LONG).press(PLAY).advance(LONG));
        pictures.assertCurrent("player");
    }
}
