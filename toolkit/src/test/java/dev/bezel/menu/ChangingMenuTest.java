package dev.bezel.menu;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class ChangingMenuTest {
    private static final Geometry SMALL = Geometry.characters(16, 2);

    private final State<Boolean> shown = State.of(true);
    private final State<Integer> level = State.of(5);

    @Test
    void aLongNameScrollsWhileFocusedBesideItsValueAndResetsAfter() {
        Bench lcd = Bench.show(
                Geometry.characters(16, 3), menu("Oven", number("Preheat before the timer runs.", level), label("x")));

        lcd.advance(Duration.ofMillis(1950)).assertShows("""
                |Oven            |
                |→eat before th 5|
                | x              |
                """);
        assertThat(lcd.advance(Duration.ofSeconds(4)).text()).contains("|→e timer runs. 5|");
        assertThat(lcd.press(DOWN).text()).contains("| Preheat befor 5|");
        assertThat(lcd.advance(Duration.ofMillis(1950)).text()).contains("| Preheat befor 5|");
    }

    @Test
    void hidingTheRowBeingEditedDiscardsTheEditAndFocusesTheNext() {
        Bench lcd = Bench.show(
                SMALL, menu("M", label("a"), number("N", level).live().visibleWhen(shown), label("c")));
        lcd.press(DOWN, SELECT, UP);

        shown.set(false);

        assertThat(lcd.text()).contains("|→c  ");
        assertThat(level.get()).isEqualTo(5);
        assertThat(lcd.press(UP).text()).contains("|→a  ");
        shown.set(true);
        assertThat(lcd.press(DOWN).text()).contains("|→N             5|");
    }

    @Test
    void hidingAnOpenSubmenuClosesIt() {
        Bench lcd = Bench.show(
                        SMALL, menu("M", label("a"), menu("Sub", label("b")).visibleWhen(shown)))
                .press(DOWN, SELECT);

        shown.set(false);

        lcd.assertShows("""
                |M               |
                |→a              |
                """);
    }

    @Test
    void aDisabledRowCanBeReadButNotUsed() {
        shown.set(false);
        Bench lcd = Bench.show(SMALL, menu("M", number("N", level).enabledWhen(shown)));

        assertThat(lcd.press(SELECT, UP, SELECT).text()).contains("|→(N)           5|");
        shown.set(true);
        assertThat(lcd.press(SELECT, UP, SELECT).text()).contains("|→N             6|");
    }

    @Test
    void theFocusFollowsItsElementAndSurvivesAnEmptyList() {
        ListState<String> jobs = ListState.of(List.of("a", "b", "c"));
        Bench lcd = Bench.show(SMALL, menu("Jobs", each(jobs, job -> action(job, () -> jobs.remove(job)))))
                .press(DOWN);

        jobs.edit(list -> list.addAll(0, List.of("x", "x")));
        assertThat(lcd.text()).contains("|→b  ");
        assertThat(lcd.press(SELECT).text()).contains("|→c  ");
        assertThat(lcd.press(SELECT).text()).contains("|→a  ");
        jobs.clear();
        assertThat(lcd.press(DOWN, SELECT, UP).text()).contains("(empty)");
        jobs.add("new");
        assertThat(lcd.text()).contains("|→new  ");
    }

    @Test
    void entriesAreAddedAndRemovedAtRunTime() {
        Widget editor = number("N", level);
        Menu menu = menu("M", editor);
        Bench lcd = Bench.show(SMALL, menu).press(SELECT, UP);

        menu.add(label("later"));
        menu.remove(editor);

        assertThat(lcd.press(SELECT).text()).contains("|→later  ");
        assertThat(level.get()).isEqualTo(5);
    }

    @RepeatedTest(40)
    void whateverChangesExactlyOneRowHasTheFocus(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        ListState<Integer> rows = ListState.of(List.of(1, 2, 3));
        List<State<Boolean>> visible =
                Stream.generate(() -> State.of(true)).limit(8).toList();
        Bench lcd = Bench.show(
                Geometry.characters(16, 4),
                menu("M", each(rows, n -> number("N" + n, State.of(n)).visibleWhen(visible.get(n)))));
        for (int step = 0; step < 100; step++) {
            switch (random.nextInt(5)) {
                case 0 -> rows.set(random.ints(random.nextInt(8), 0, 8).boxed().toList());
                case 1 -> visible.get(random.nextInt(8)).update(was -> !was);
                default -> lcd.press(Key.values()[random.nextInt(4)]);
            }
            long marks =
                    lcd.text().chars().filter(character -> character == '→').count();
            assertThat(marks)
                    .isEqualTo(rows.get().stream().anyMatch(n -> visible.get(n).get()) ? 1 : 0);
        }
        assertThat(lcd.failures()).isEmpty();
    }

    @Test
    void disablingAListDisablesItsRows() {
        shown.set(false);
        Widget list = each(Value.of(List.of("job")), job -> action(job, () -> level.set(0)))
                .enabledWhen(shown);

        assertThat(Bench.show(SMALL, menu("M", list)).press(SELECT).text()).contains("|→(job)");
        assertThat(level.get()).isEqualTo(5);
    }
}
