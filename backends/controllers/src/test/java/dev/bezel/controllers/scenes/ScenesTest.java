package dev.bezel.controllers.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Priced bus time is counted, not timed, so its targets can be tests. */
class ScenesTest {
    static List<Scene> scenes() {
        return Scene.all();
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void theBudgetPlannerIsAtLeastAsStrictAsTheStoredBudget(Scene scene) {
        assertThat(BudgetPlanner.price(scene.panel(), scene.frames()))
                .isBetween(scene.budget() * 98 / 100, scene.budget());
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b"})
    void eachSceneIsWithinThreePercentOfItsBudgetAndTheTotalUnderIt(String panel) {
        assertWithinBudget(panel, Scene::frames, (scene, frames) -> scene.budget());
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b"})
    void soAreTheScenesPlayedBackward(String panel) {
        assertWithinBudget(panel, scene -> reversed(scene.frames()), ScenesTest::calculated);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wh2004a", "wg12864a", "wg24064b"})
    void soAreTheScenesMovedAcrossThePanel(String panel) {
        assertWithinBudget(
                panel, scene -> scene.frames().stream().map(ScenesTest::moved).toList(), ScenesTest::calculated);
    }

    /**
     * The LC7981's planner redraws a long scroll in the middle of RAM to make room. If the log reverses just after
     * that, the redraw is wasted, and this can happen once in each direction.
     */
    @ParameterizedTest
    @MethodSource("scenes")
    void soIsEachSceneTurnedRoundHalfwayButForALostRedraw(Scene scene) {
        long lostRedraws = scene.toString().equals("wg24064b-log") ? 2 * 1920 * 31 : 0;
        for (int turn : List.of(14, 17, 20, 25)) {
            List<Bitmap> frames = new ArrayList<>(scene.frames().subList(0, turn));
            frames.addAll(reversed(scene.frames().subList(0, turn + 1)));

            assertThat(Scene.price(scene.panel(), frames))
                    .isLessThanOrEqualTo(calculated(scene, frames) * 103 / 100 + lostRedraws);
        }
    }

    @Test
    void theChartInTheManualIsCurrent() throws IOException {
        Path chart = Path.of("../../docs/images/scenes.svg");
        String current = SceneChart.svg(PricedScene.byPanel());
        if (Boolean.getBoolean(Bench.UPDATE_SNAPSHOTS)) {
            Files.writeString(chart, current);
        }

        assertThat(Files.readString(chart))
                .as("Run mvn verify -D%s=true", Bench.UPDATE_SNAPSHOTS)
                .isEqualTo(current);
    }

    private static void assertWithinBudget(
            String panel, Function<Scene, List<Bitmap>> variant, BiFunction<Scene, List<Bitmap>, Long> budgetOf) {
        long total = 0;
        long totalBudget = 0;
        for (Scene scene : Scene.all()) {
            if (scene.panel().name().equals(panel)) {
                List<Bitmap> frames = variant.apply(scene);
                long price = Scene.price(scene.panel(), frames);
                long budget = budgetOf.apply(scene, frames);
                assertThat(price).as("%s, %d frames", scene, frames.size()).isLessThanOrEqualTo(budget * 103 / 100);
                total += price;
                totalBudget += budget;
            }
        }
        assertThat(total).isPositive().isLessThanOrEqualTo(totalBudget);
    }

    private static long calculated(Scene scene, List<Bitmap> frames) {
        return BudgetPlanner.price(scene.panel(), frames);
    }

    static List<Bitmap> reversed(List<Bitmap> frames) {
        List<Bitmap> reversed = new ArrayList<>(frames);
        Collections.reverse(reversed);
        return reversed;
    }

    /**
     * Moves a frame with wrap-round: by whole cells on the character panel, and on the others by a distance that does
     * not line up with bytes or pages.
     */
    private static Bitmap moved(Bitmap frame) {
        int dy = frame.height() == 32 ? 8 : 3;
        Bitmap moved = new Bitmap(frame.size());
        for (int x : List.of(35, 35 - frame.width())) {
            moved.canvas().blit(frame, x, dy, Ink.SET);
            moved.canvas().blit(frame, x, dy - frame.height(), Ink.SET);
        }
        return moved;
    }
}
