package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.drawing;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Ink;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FailuresTest {
    private static final Geometry PANEL = Geometry.characters(20, 4);

    private final Logged log = new Logged(UiLoop.class);
    private final State<Integer> divisor = State.of(1);

    @AfterEach
    void stopListening() {
        log.close();
    }

    @Test
    void anActionThatThrowsIsLoggedAndShownEachTime() {
        Bench lcd =
                Bench.show(PANEL, menu("M", action("Brew", () -> divisor.set(1 / (divisor.get() - 1))), label("Next")));

        lcd.press(SELECT, SELECT).assertShows("""
                |M                   |
                |→Brew               |
                | Next               |
                |  Error: / by zero  |
                """);
        assertThat(log.messages).hasSize(2).allMatch(message -> message.contains("ArithmeticException"));
    }

    @Test
    void formattersThatThrowShowAQuestionMarkUntilTheyRecover() {
        Bench lcd = Bench.show(
                PANEL,
                column(
                        item("Flow", divisor.map(n -> 6 / n)),
                        number("Rate", divisor).format(n -> 8 / n + "/s"),
                        drawing(divisor, (canvas, n) -> canvas.dot(200 / n, 0, Ink.SET))
                                .grow()));

        divisor.set(0);
        lcd.advance(Duration.ofSeconds(5)).assertShows("""
                |Flow               ?|
                |→Rate              ?|
                |?                   |
                |                    |
                """);
        assertThat(lcd.failures()).hasSize(3);
        divisor.set(2);
        assertThat(lcd.text()).contains("3|", "4/s|").doesNotContain("?");
    }

    @Test
    void aTimerThatAlwaysThrowsGoesOnWithoutFloodingTheLog() {
        Bench lcd = Bench.show(PANEL, ui -> {
            ui.every(Duration.ofMillis(100), () -> {
                divisor.update(n -> n + 1);
                throw new IllegalStateException("Sensor " + divisor.get());
            });
            return label(divisor);
        });

        assertThat(lcd.advance(Duration.ofSeconds(50)).text()).startsWith("|501 ");
        assertThat(log.messages).hasSize(2);
    }

    @Test
    void aListenerThatThrowsKeepsNeitherTheScreenNorTheCommitFromTheValue() {
        List<Integer> commits = new ArrayList<>();
        divisor.subscribe(() -> {
            throw new IllegalStateException("Relay stuck");
        });
        Bench lcd = Bench.show(PANEL, number("Rate", divisor).onCommit(commits::add));

        assertThat(lcd.press(SELECT, UP, SELECT).text()).contains(" 2|", "Relay stuck");
        assertThat(commits).containsExactly(2);
    }
}
