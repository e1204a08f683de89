package dev.bezel.menu;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.widget.Each;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteeringTest {
    private static final Geometry SMALL = Geometry.characters(10, 2);

    private final ListState<String> names = ListState.of(List.of("a", "b", "c"));
    private final Each<String> tracks = each(names, name -> action(name, () -> {}));
    private final Widget shuffle = number("N", State.of(1));
    private final Menu queue = menu("Queue", shuffle, tracks);

    @Test
    void aSubmenuOpensOnceWhereAnotherThreadAskedBeforehand() {
        Bench lcd = Bench.show(SMALL, menu("M", queue)).press(SELECT, BACK);

        CompletableFuture.runAsync(() -> queue.focusOn(tracks, "b")).join();

        lcd.press(SELECT).assertShows("""
                |Queue    ↕|
                |→b        |
                """);
        assertThat(lcd.press(BACK, SELECT).text()).contains("→N");
    }

    @Test
    void aScreenOpensOnItsRowEachTimeThatItIsAskedAlsoAfterGoingHome() {
        Bench lcd = Bench.show(
                SMALL,
                ui -> action("Go", () -> ui.open(queue.focusOn(tracks, "c").on(SELECT, ui::home))));

        assertThat(lcd.press(SELECT).text()).contains("→c");
        assertThat(lcd.press(UP, BACK, SELECT).text()).contains("→c");
        queue.add(label("home"));
        assertThat(lcd.press(DOWN, SELECT, SELECT).text()).contains("→c");
    }

    @Test
    void theFocusIsSetAndReadInThreeWays() {
        assertThat(queue.focusedIndex().get()).isEqualTo(-1);
        Bench lcd = Bench.show(SMALL, queue.focusOn(3));
        assertThat(queue.focusedElement(tracks).get()).contains("c");
        assertThat(queue.focusedElement(each(names, name -> label(name))).get()).isEmpty();

        queue.focusOn(shuffle);
        assertThat(lcd.text()).contains("→N");
        assertThat(queue.focusedEntry().get()).contains(shuffle);
        assertThat(queue.focusedElement(tracks).get()).isEmpty();

        queue.focusOn(tracks);
        assertThat(lcd.text()).contains("→a");
        assertThat(queue.focusedIndex().get()).isEqualTo(1);
        queue.focusOn(0);
        assertThat(lcd.text()).contains("→N");
    }

    @Test
    void anElementIsLookedForOnlyInItsOwnList() {
        Each<String> again = each(names, name -> label(name + "2"));
        Menu both = menu("M", tracks, again).focusOn(again, "b");

        assertThat(Bench.show(SMALL, both).text()).contains("→b2");
    }

    @Test
    void aLabelFollowsTheFocusInTheSameFrame() {
        Bench.show(Geometry.characters(10, 3), column(queue.grow(), label(queue.focusedIndex())))
                .press(DOWN, DOWN)
                .assertShows("""
                |Queue    ↕|
                |→b        |
                |2         |
                """);
    }

    @Test
    void theBackRowIsNoEntryAndSteeringLeavesIt() {
        Bench lcd = Bench.show(SMALL, menu("M", queue)).press(SELECT, UP);
        assertThat(queue.focusedIndex().get()).isEqualTo(-1);

        queue.focusOn(2);

        assertThat(lcd.text()).contains("Queue", "→b");
    }

    @Test
    void aRowThatIsMissingOrHiddenGetsTheFocusWhenItComes() {
        Bench lcd = Bench.show(SMALL, queue.focusOn(4));
        assertThat(lcd.text()).contains("→N");
        names.add("d");
        assertThat(lcd.text()).contains("→d");

        State<Boolean> shown = State.of(false);
        Widget late = label("late").visibleWhen(shown);
        queue.add(late);
        queue.focusOn(late);
        assertThat(lcd.text()).contains("→d");
        shown.set(true);
        assertThat(lcd.text()).contains("→late");
    }

    @ParameterizedTest
    @CsvSource({"DOWN, →a", "SELECT, [1]", "BACK, →N"})
    void aWaitingWishDoesNotTakeTheFocusFromSomeoneAtThePanel(Key key, String shown) {
        Bench lcd = Bench.show(SMALL, menu("M", queue.focusOn(tracks, "d"))).press(SELECT, key);

        names.add("d");

        assertThat((key == BACK ? lcd.press(SELECT) : lcd).text()).contains(shown);
    }

    @Test
    void steeringClosesAnOpenSubmenu() {
        Menu top = menu("M", queue, label("x"));
        Bench lcd = Bench.show(SMALL, top).press(SELECT);

        top.focusOn(1);

        assertThat(lcd.text()).contains("→x");
    }

    @Test
    void aListenerThatThrowsIsReportedAndTheMenuGoesOn() {
        Bench lcd = Bench.show(Geometry.characters(16, 4), queue);
        queue.focusedIndex().subscribe(() -> {
            throw new IllegalStateException("no");
        });

        assertThat(lcd.press(DOWN).text()).contains("→a");
        assertThat(lcd.failures()).hasSize(1);
    }

    @Test
    void aNegativeIndexIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> queue.focusOn(-1))
                .withMessageContaining("first row is 0");
    }

    @RepeatedTest(20)
    void theReadingAlwaysNamesTheMarkedRow(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        Menu menu = menu("M", tracks).wrapping();
        Bench lcd = Bench.show(Geometry.characters(10, 3), menu);
        for (int step = 0; step < 60; step++) {
            String wanted = "t" + random.nextInt(9);
            switch (random.nextInt(3)) {
                case 0 ->
                    names.set(random.ints(5, 0, 9)
                            .distinct()
                            .mapToObj(n -> "t" + n)
                            .toList());
                case 1 -> lcd.press(random.nextBoolean() ? UP : DOWN);
                default -> {
                    menu.focusOn(tracks, wanted);
                    assertThat(lcd.text().contains("→" + wanted))
                            .isEqualTo(names.get().contains(wanted));
                }
            }
            assertThat(lcd.text())
                    .contains("→" + menu.focusedElement(tracks).get().orElseThrow());
            assertThat(lcd.text())
                    .contains("→" + names.get().get(menu.focusedIndex().get()));
        }
    }
}
