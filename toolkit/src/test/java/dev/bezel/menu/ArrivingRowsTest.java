package dev.bezel.menu;

import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.input.Key.BACK;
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
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrivingRowsTest {
    private static final Geometry CELLS = Geometry.characters(12, 4);
    private static final Geometry DOTS = Geometry.pixels(64, 48);
    private static final List<String> FIVE = List.of("a", "b", "c", "d", "e");

    private final ListState<String> files = ListState.of(List.of());
    private final State<Boolean> busy = State.of(true);
    private final Widget list = each(files, name -> label(name));
    private final Widget note = label("Loading").visibleWhen(busy);

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void aListThatReplacesItsNoteHasTheFocusOnItsFirstRow(boolean inOneFrame, boolean rowsAround) {
        Menu menu =
                rowsAround ? menu("M", label("Head"), list, note, label("Foot")).focusOn(note) : menu("M", list, note);
        Bench lcd = Bench.show(CELLS, menu);

        files.set(FIVE);
        if (!inOneFrame) {
            assertThat(lcd.text()).contains("→Loading");
        }
        busy.set(false);

        assertThat(lcd.text()).contains("→a");
    }

    @Test
    void soDoRowsThatWereOnlyHidden() {
        Value<Boolean> done = busy.map(is -> !is);
        Bench lcd = Bench.show(
                CELLS, menu("M", label("a").visibleWhen(done), label("b").visibleWhen(done), note));

        busy.set(false);

        assertThat(lcd.text()).contains("→a");
    }

    @Test
    void soDoesAListThatArrivedWhileItsMenuWasClosed() {
        Bench lcd =
                Bench.show(CELLS, menu("M", menu("Sub", list, label("Foot")))).press(SELECT, BACK);

        files.set(FIVE);

        assertThat(lcd.press(SELECT).text()).contains("→a");
    }

    @Test
    void aWhollyNewListKeepsThePlaceUnlessItIsTooShort() {
        files.set(FIVE);
        Bench lcd = Bench.show(CELLS, menu("M", list)).press(DOWN, DOWN, DOWN);

        files.set(List.of("f", "g", "h", "i"));
        assertThat(lcd.text()).contains("→i");
        files.set(List.of("x", "y", "z"));
        assertThat(lcd.text()).contains("→x");
    }

    @Test
    void aListThatOnlyGrewDoesNotDrawTheFocusAwayFromANeighbour() {
        files.set(List.of("a"));
        Bench lcd = Bench.show(CELLS, menu("M", list, note, label("Foot"))).press(DOWN);

        files.set(FIVE);
        busy.set(false);

        assertThat(lcd.text()).contains("→Foot");
    }

    @RepeatedTest(20)
    void hiddenRowsLeaveNoTraceInThePicture(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        List<State<Boolean>> shown =
                Stream.generate(() -> State.of(true)).limit(30).toList();
        List<Integer> all = IntStream.range(0, 30).boxed().toList();
        Menu menu = menu("M", each(Value.of(all), n -> label("R" + n).visibleWhen(shown.get(n))));
        Bench hiding = Bench.show(DOTS, menu);
        shown.stream().skip(1).forEach(state -> state.set(random.nextInt(3) == 0));
        Bench plain = Bench.show(
                DOTS,
                menu(
                        "M",
                        all.stream()
                                .filter(n -> shown.get(n).get())
                                .map(n -> label("R" + n))
                                .toList()));

        for (int step = 0; step < 30; step++) {
            assertThat(hiding.picture()).isEqualTo(plain.picture());
            Key key = random.nextInt(4) == 0 ? UP : DOWN;
            hiding.press(key);
            plain.press(key);
        }
    }

    @Test
    void theThumbFollowsRowsThatAreHiddenOutOfView() {
        files.set(FIVE);
        Bench lcd = Bench.show(DOTS, menu("M", list, note));

        busy.set(false);

        assertThat(lcd.picture())
                .isEqualTo(Bench.show(DOTS, menu("M", each(files, name -> label(name))))
                        .picture());
    }

    @Test
    void aKeyInALongListReadsOnlyTheRowsNearTheFocus() {
        AtomicInteger reads = new AtomicInteger();
        List<Widget> rows = IntStream.range(0, 10_000)
                .mapToObj(n ->
                        label("R" + n).visibleWhen(Value.of(n).map(own -> reads.incrementAndGet() > 0 && own % 2 == 0)))
                .toList();
        Bench lcd = Bench.show(DOTS, menu("M", rows)).turn(20);

        reads.set(0);
        lcd.press(DOWN);

        assertThat(reads.get()).isBetween(1, 30);
    }
}
