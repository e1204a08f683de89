package dev.bezel.instrument;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.table;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.paint.Captions;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.theme.PixelTheme;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Align;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.WidgetTree;
import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TableTest {
    record Channel(String name, State<Integer> reading, int target) {}

    private final List<Channel> channels = List.of(
            new Channel("Oven", State.of(180), 200),
            new Channel("Freezer", State.of(-18), -20),
            new Channel("Bath", State.of(7), 40),
            new Channel("Kiln", State.of(950), 990));

    private Table<Channel> channels() {
        return table(channels)
                .column("Name", channel -> label(channel.name()))
                .column("Set", Align.END, channel -> label("" + channel.target()))
                .optional()
                .column("Now", Align.END, channel -> label(channel.reading()));
    }

    private static Table<String> names(Value<List<String>> names) {
        return table(names).column("", name -> label(name));
    }

    @Test
    void itAlignsItsColumnsAndScrollsBelowTheHeader() {
        Bench lcd = Bench.show(Geometry.characters(20, 4), channels()).assertShows("""
                | Name      Set  Now |
                |→Oven      200  180 |
                | Freezer   -20  -18 |
                | Bath       40    7↓|
                """);
        lcd.press(DOWN, DOWN, DOWN, DOWN).assertShows("""
                | Name      Set  Now |
                | Freezer   -20  -18↑|
                | Bath       40    7 |
                |→Kiln      990  950 |
                """);
    }

    @Test
    void anOptionalColumnGoesFirstThenNamesAreCutThenColumnsGoFromTheRight() {
        Bench.show(Geometry.characters(16, 2), channels()).press(DOWN).assertShows("""
                | Name       Now |
                |→Freezer    -18↕|
                """);
        Bench.show(Geometry.characters(11, 1), channels()).press(DOWN).assertShows("|→Freez -18↕|");
        Bench.show(Geometry.characters(9, 1), channels()).press(DOWN).assertShows("|→Freezer↕|");
    }

    @Test
    void cellsAreLiveAndAColumnDoesNotShrinkBack() {
        State<String> text = State.of("abcde");
        Bench lcd = Bench.show(
                Geometry.characters(10, 1),
                table(List.of(1)).column("", n -> label(text)).column("", Align.FILL, n -> label("x")));
        text.set("a");
        lcd.assertShows("|→a     x  |");
    }

    @Test
    void aRowOrACellBlinksAndTheFocusStaysInSight() {
        Table<Channel> table = table(channels.subList(0, 3))
                .column("", channel -> label(channel.name()))
                .column(
                        "",
                        Align.END,
                        channel -> label(channel.reading())
                                .blinkingWhen(channel.reading().map(n -> n < 0)))
                .rowsBlinkingWhen(channel -> channel.reading().map(n -> n > 100));

        Bench.show(Geometry.characters(12, 3), table)
                .advance(Duration.ofMillis(600))
                .assertShows("""
                |→           |
                | Freezer    |
                | Bath      7|
                """)
                .advance(Duration.ofMillis(500))
                .assertShows("""
                |→Oven    180|
                | Freezer -18|
                | Bath      7|
                """);
    }

    @Test
    void selectGivesTheFocusedElement() {
        List<String> chosen = new ArrayList<>();
        Table<Channel> table = channels().onSelect(channel -> chosen.add(channel.name()));
        Bench lcd = Bench.show(Geometry.pixels(128, 64), table).press(SELECT, DOWN, SELECT);

        table.focusOn(channels.get(3));
        lcd.press(SELECT);

        assertThat(chosen).containsExactly("Oven", "Freezer", "Kiln");
        assertThat(table.focusedElement().get()).contains(channels.get(3));
    }

    @Test
    void theFocusStaysWithItsElementAndOnItsLine() {
        ListState<String> names = ListState.of(List.of("a", "b", "c", "d"));
        Bench lcd = Bench.show(Geometry.characters(7, 2), names(names)).press(DOWN, DOWN, UP);
        String before = lcd.text();

        names.edit(list -> list.addAll(0, List.of("x", "y")));
        assertThat(lcd.text()).isEqualTo(before).contains("→b");

        names.remove("b");
        assertThat(lcd.text()).contains("→c");
        names.clear();
        assertThat(lcd.press(DOWN, SELECT).text()).contains("(empty)");
        names.add("z");
        assertThat(lcd.text()).contains("→z");
    }

    @Test
    void theFocusPassesOnAtItsEnd() {
        Bench.show(
                        Geometry.characters(6, 3),
                        column(names(Value.of(List.of("a", "b"))).grow(), action("Done", () -> {})))
                .press(DOWN, DOWN)
                .assertShows("""
                        | a    |
                        | b    |
                        |→Done |
                        """);
    }

    @Test
    void itStartsAtTheTopEachTimeThatItOpens() {
        Table<String> table = names(Value.of(List.of("a", "b", "c")));
        Bench.show(Geometry.characters(4, 1), ui -> action("Go", () -> ui.open(table)))
                .press(SELECT, DOWN, DOWN, BACK, SELECT)
                .assertShows("|→a ↓|");
    }

    @Test
    void aLongListIsReadOnlyNearTheFocus() {
        AtomicInteger reads = new AtomicInteger();
        List<Integer> million = new AbstractList<>() {
            @Override
            public Integer get(int index) {
                reads.incrementAndGet();
                return index;
            }

            @Override
            public int size() {
                return 1_000_000;
            }
        };
        State<Integer> version = State.of(0);
        Bench lcd = Bench.show(
                Geometry.characters(9, 2), table(version.map(n -> million)).column("", n -> label("" + n)));

        version.set(1);
        lcd.turn(10);

        assertThat(lcd.text()).contains("→10");
        assertThat(reads).hasValueLessThan(500);
    }

    @Test
    void aCellThatCannotBeMadeIsReportedAndTheRestShows() {
        Table<Integer> table = table(List.of(0, 2)).column("", n -> label("" + 6 / n));
        List<RuntimeException> failures = new ArrayList<>();
        WidgetTree tree = new WidgetTree(table, Geometry.characters(3, 2), new Surroundings() {
            @Override
            public void failed(RuntimeException failure) {
                failures.add(failure);
            }
        });

        tree.paint();

        assertThat(TextPicture.of(tree.picture(), Geometry.characters(3, 2))).contains("→?", " 3");
        assertThat(failures).singleElement().isInstanceOf(ArithmeticException.class);
    }

    @Test
    void headingsInAScriptThatTheSmallFontLacksTakeTheThemesFont() {
        Theme theme = new PixelTheme();

        assertThat(Captions.fontFor("Größe °C", theme)).isSameAs(Font.small());
        assertThat(Captions.fontFor("オーブン", theme)).isSameAs(theme.font());
    }

    @Test
    void theHeaderLeavesALowPanelTwoRows() {
        Bench lcd = Bench.show(Geometry.pixels(128, 32), ui -> {
            ui.pixelTheme(new ApplianceTheme());
            return channels();
        });
        Bitmap picture = lcd.press(DOWN).picture();

        assertThat(picture.dots(0, 6, 64)).as("the rule").isEqualTo(-1);
        assertThat(picture.dots(0, 7, 64)).as("the gap below it").isZero();
        assertThat(picture.dots(4, 31, 32))
                .as("the last line of the second row's mark")
                .isEqualTo(0xFFFF_FFFFL);
    }

    @Test
    void optionalNeedsAColumn() {
        assertThatIllegalStateException().isThrownBy(table(channels)::optional).withMessageContaining("after column");
    }
}
