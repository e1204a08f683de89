package dev.bezel.controllers.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The drivers against a full redraw and against the changed tiles, in bus time on the virtual clock. */
class BaselinesTest {
    @ParameterizedTest
    @MethodSource("dev.bezel.controllers.scenes.Race#all")
    void noSceneCostsMoreThanEitherBaselineForwardOrBackward(Race race) {
        Map<String, List<Bitmap>> scenes = race.scenes();
        assertThat(scenes.keySet()).hasSize(9).allSatisfy(name -> {
            // A frame of the SSD1322 has eight times the bytes, so it plays only the start. The benchmark plays all.
            boolean large = race.panel().controller().name().equals("SSD1322");
            List<Bitmap> frames = large ? scenes.get(name).subList(0, 3) : scenes.get(name);
            long full = Baseline.fullRedraw(race.panel(), race.bus(), frames.subList(0, 2)) * (frames.size() - 1);
            for (List<Bitmap> played : List.of(frames, ScenesTest.reversed(frames))) {
                long tiles = Baseline.changedTiles(race.panel(), race.bus(), played);
                assertThat(Baseline.planned(race.panel(), race.bus(), played))
                        .as(name)
                        .isLessThanOrEqualTo(Math.min(full, tiles));
            }
        });
    }
}
