package dev.bezel.menu;

import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.Widgets.wizard;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WizardTest {
    private final State<Boolean> full = State.of(false);
    private final AtomicInteger finished = new AtomicInteger();
    private final Wizard setUp = wizard("Set-up", finished::incrementAndGet)
            .step("Water", toggle("Full", full))
            .nextWhen(full)
            .step("Heat", number("Boiler", State.of(93)));

    private Bench opened(Geometry geometry) {
        return Bench.show(geometry, menu("M", setUp)).press(SELECT);
    }

    @Test
    void threeKeysGetThroughItOnTwoLines() {
        Bench lcd = opened(Geometry.characters(16, 2));

        lcd.press(DOWN, SELECT).assertShows("""
                |1/2 Water      ↑|
                |→(Next)         |
                """);
        lcd.press(UP, SELECT, DOWN, SELECT, DOWN).assertShows("""
                |2/2 Heat       ↕|
                |→Finish         |
                """);
        assertThat(finished).hasValue(0);
        lcd.press(SELECT).assertShows("""
                |M               |
                |→Set-up        >|
                """);
        assertThat(finished).hasValue(1);
        assertThat(lcd.press(SELECT).text()).contains("1/2 Water", "→Full");
    }

    @Test
    void theBackKeyAndBothBackRowsLeadToTheStepBefore() {
        full.set(true);
        Bench lcd = opened(Geometry.characters(12, 4));

        lcd.press(DOWN, SELECT).assertShows("""
                |2/2 Heat    |
                |→Boiler   93|
                | Finish     |
                | Back       |
                """);
        assertThat(lcd.press(SELECT, BACK).text()).contains("2/2");
        assertThat(lcd.press(BACK).text()).contains("1/2", "→Full").doesNotContain("Back");
        assertThat(lcd.press(DOWN, SELECT, DOWN, DOWN, SELECT).text()).contains("1/2");
        assertThat(lcd.press(DOWN, SELECT, UP, SELECT).text()).contains("1/2");
        assertThat(lcd.press(BACK).text()).contains("→Set-up");
        assertThat(finished).hasValue(0);
    }

    @Test
    void asTheFirstScreenOnDotsItStartsAgainAfterFinish() {
        full.set(true);
        Bench lcd = Bench.show(Geometry.pixels(128, 64), setUp);
        Bitmap first = lcd.picture();

        assertThat(lcd.press(DOWN, SELECT).picture()).isNotEqualTo(first);
        assertThat(lcd.press(DOWN, SELECT).picture()).isEqualTo(first);
        assertThat(finished).hasValue(1);
    }

    @Test
    void missingStepsAreExplained() {
        Wizard empty = wizard("W", () -> {});

        assertThatIllegalStateException()
                .isThrownBy(() -> empty.nextWhen(full))
                .withMessageContaining("Call step first");
        assertThat(Bench.show(Geometry.characters(16, 2), empty).failures().get(0))
                .hasMessageContaining("no steps");
    }
}
