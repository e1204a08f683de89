package dev.bezel.menu;

import static dev.bezel.Widgets.choice;
import static dev.bezel.Widgets.choices;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.time;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.settings.Codec;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.widget.Widget;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorOptionsTest {
    private final State<Integer> heat = State.of(20);

    private static Bench show(Widget row) {
        return Bench.show(Geometry.characters(20, 2), column(row));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 255, 16, 240, UD, 240",
        "0, 255, 16, 240, UUUDD, 224",
        "0, 255, 16, 255, D, 240",
        "0, 255, 16, 245, UD, 245",
        "1, 60, 5, 5, DU, 5",
        "1, 60, 5, 1, U, 5",
        "1, 99, 2, 1, U, 3",
        "1, 100, 7, 100, D, 99",
        "0, 100, 5, 98, UD, 95",
        "-7, 7, 5, -5, DUU, 0"
    })
    void stepsReturnToTheirGridFromAnEnd(int min, int max, int step, int start, String keys, int result) {
        heat.set(start);
        Bench lcd = show(number("N", heat).range(min, max).step(step)).press(SELECT);

        keys.chars().forEach(key -> lcd.press(key == 'U' ? UP : DOWN));
        lcd.press(SELECT);

        assertThat(heat.get()).isEqualTo(result);
    }

    @Test
    void floatsAndDoublesStayTheDecimalsThatWereWritten() {
        State<BigDecimal> exact = State.of(BigDecimal.ZERO);
        show(decimal("N", exact).range(0, 0.3f).step(0.1f)).press(SELECT, UP, UP, UP, UP, SELECT);
        assertThat(exact.get()).hasToString("0.3");

        State<Double> gain = State.of(0.1 + 0.2);
        Bench lcd = show(decimal("Gain", gain).live().step(0.05));
        assertThat(lcd.text()).contains(" 0.30|");
        lcd.press(SELECT, UP, UP);
        assertThat(gain.get()).isEqualTo(0.4);
        lcd.press(BACK);
        assertThat(gain.get()).isEqualTo(0.3);

        State<Float> narrow = State.of(0.1f);
        show(decimal("N", narrow)).press(SELECT, UP, SELECT);
        assertThat(narrow.get()).isEqualTo(0.2f);
    }

    @Test
    void optionsThatAnEditorCannotHaveAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decimal("N", heat))
                .withMessageContaining("use number");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> number("N", heat).live().step(0.5))
                .withMessageContaining("Use decimal");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> decimal("N", State.of(1.0)).step(Double.NaN));
        assertThatIllegalStateException()
                .isThrownBy(() -> time("At", State.of(LocalTime.NOON)).range(1, 2))
                .withMessageContaining("Use validate");
    }

    @Test
    void aUnitCanChange() {
        State<String> unit = State.of("°C");
        Bench lcd = Bench.show(
                Geometry.characters(9, 2),
                column(number("A", heat).unit(unit), decimal("B", State.of(1.5)).unit(unit)));

        unit.set("°F");

        lcd.assertShows("""
                |→A   20°F|
                | B  1.5°F|
                """);
    }

    @Test
    void aValidationKeepsItsValuesFromTheStateAndSaysWhy() {
        Bench lcd = show(number("N", heat).live().validate(n -> n % 2 == 0, "Even only"));

        lcd.press(SELECT, UP, SELECT).assertShows("""
                |→N              [21]|
                |     Even only      |
                """);
        assertThat(heat.get()).isEqualTo(20);
        lcd.press(UP, SELECT);
        assertThat(heat.get()).isEqualTo(22);
    }

    @Test
    void aChoiceFollowsItsListAndCommitsNothingThatHasLeftIt() {
        ListState<String> networks = ListState.of(List.of());
        State<String> network = State.of("Home");
        Bench lcd = show(choice("Net", network, networks));

        assertThat(lcd.press(SELECT, DOWN).text()).contains("[Home]");
        networks.set(List.of("Cafe", "Shop"));
        assertThat(lcd.press(DOWN, DOWN).text()).contains("[Shop]");
        networks.set(List.of("Cafe"));
        assertThat(lcd.press(SELECT).text()).contains("[Shop]", "Not valid");
        lcd.press(UP, SELECT);

        assertThat(network.get()).isEqualTo("Cafe");
    }

    @Test
    void aSetIsPickedInAMenuAndStoredInItsOrder() {
        State<Set<DayOfWeek>> days = State.of(Set.of());
        Bench lcd =
                show(choices("Days", days, List.of(DayOfWeek.values())).validate(set -> !set.isEmpty(), "Pick a day"));
        assertThat(lcd.type("1").text()).contains("None|");

        lcd.press(SELECT, DOWN, SELECT, SELECT).press(UP).assertShows("""
                |Days               ↓|
                |→Monday          Off|
                """);
        assertThat(lcd.press(BACK).text()).contains("Tuesday|");
        assertThat(lcd.press(SELECT, SELECT, BACK).text()).contains("2/7|");

        Codec<Set<DayOfWeek>> codec = Codec.setOf(DayOfWeek.class);
        assertThat(codec.write().apply(days.get())).isEqualTo("MONDAY, TUESDAY");
        assertThat(codec.read().apply("tuesday,Monday")).isEqualTo(days.get());
        assertThat(codec.read().apply("")).isEmpty();
        days.set(Set.of(DayOfWeek.values()));
        assertThat(lcd.text()).contains("All|");
    }
}
