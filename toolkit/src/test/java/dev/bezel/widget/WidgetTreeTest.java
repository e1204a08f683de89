package dev.bezel.widget;

import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.spacer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.State;
import dev.bezel.theme.Theme;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class WidgetTreeTest {
    private static final List<Geometry> GEOMETRIES = List.of(
            Geometry.characters(20, 4),
            Geometry.characters(16, 2),
            Geometry.characters(1, 1),
            Geometry.pixels(128, 64),
            Geometry.pixels(240, 128),
            Geometry.pixels(7, 3),
            Geometry.pixels(0, 0));

    private static WidgetTree painted(Widget root) {
        WidgetTree tree = new WidgetTree(root, Geometry.characters(20, 4));
        tree.paint();
        return tree;
    }

    @Test
    void aChangeRepaintsOnlyItsWidget() {
        State<Integer> top = State.of(1);
        State<Integer> bottom = State.of(1);
        WidgetTree tree = painted(
                column(row(label(top), label("fixed")), spacer(), label(bottom).align(Align.END)));

        top.set(2);
        bottom.set(2);

        assertThat(tree.paint()).containsExactlyInAnyOrder(new Rect(0, 0, 5, 8), new Rect(95, 24, 5, 8));
        assertThat(tree.paint()).isEmpty();
    }

    @Test
    void movingTheFocusRepaintsTwoRows() {
        WidgetTree tree = painted(menu("Title", label("a"), label("b"), label("c")));

        tree.press(KeyEvent.tap(Key.DOWN));

        assertThat(tree.paint()).containsExactly(new Rect(0, 8, 100, 16));
    }

    @Test
    void aBarAnywhereInAFocusedRowKeepsItsDots() {
        Bench lcd = Bench.show(
                Geometry.pixels(24, 9),
                menu("M", row(label("i"), bar(State.of(25)).grow()).gap(2)));

        assertThat(lcd.picture().toString().lines().toList().get(4)).isEqualTo("##.###.###...........###");
    }

    @Test
    void aChangeThatReadsTheSameRepaintsNothing() {
        State<Double> degrees = State.of(20.1);
        WidgetTree tree = painted(label(degrees.map(Math::round)));

        degrees.set(20.2);

        assertThat(tree.paint()).isEmpty();
    }

    @Test
    void widgetsFollowValuesOnlyWhileShown() {
        State<String> text = State.of("a");
        WidgetTree tree = painted(menu("Title", menu("Sub", label(text))));
        text.set("hidden");
        assertThat(tree.isStale()).isFalse();

        tree.press(KeyEvent.tap(Key.SELECT));
        tree.paint();
        text.set("shown");
        assertThat(tree.isStale()).isTrue();

        tree.press(KeyEvent.tap(Key.BACK));
        tree.paint();
        text.set("hidden again");
        assertThat(tree.isStale()).isFalse();
    }

    @Test
    void swappingTwoLayersRepaintsThoughNeitherMoved() {
        Widget layers = new Widget() {
            private final List<Widget> both = Arrays.asList(filled(Ink.SET), filled(Ink.CLEAR));

            @Override
            protected Size measure(Layout layout) {
                return layout.size();
            }

            @Override
            protected void layout(Layout layout) {
                both.forEach(layer -> layout.place(layer, Rect.of(layout.size())));
            }

            @Override
            protected boolean handle(KeyEvent event) {
                Collections.reverse(both);
                relayout();
                return true;
            }
        };
        Bench lcd = Bench.show(Geometry.pixels(2, 1), layers);
        lcd.assertShows("..");

        lcd.press(Key.SELECT).assertShows("##");
    }

    /** The full repaint is that of a twin which went through the same steps and has never painted. */
    @RepeatedTest(140)
    void partialRepaintsEqualAFullOne(RepetitionInfo repetition) {
        int seed = repetition.getCurrentRepetition();
        Geometry geometry = GEOMETRIES.get(seed % GEOMETRIES.size());
        RandomScreen screen = new RandomScreen(seed);
        WidgetTree partial = new WidgetTree(screen.root, geometry);
        partial.paint();

        for (int steps = 1; steps <= 30; steps++) {
            screen.step().map(KeyEvent::tap).ifPresent(partial::press);
            partial.paint();
            assertThat(partial.picture()).as("step %d", steps).isEqualTo(fullRepaint(seed, geometry, steps));
        }
    }

    private static Bitmap fullRepaint(int seed, Geometry geometry, int steps) {
        RandomScreen twin = new RandomScreen(seed);
        WidgetTree tree = new WidgetTree(twin.root, geometry);
        for (int i = 0; i < steps; i++) {
            tree.update();
            twin.step().map(KeyEvent::tap).ifPresent(tree::press);
        }
        assertThat(tree.paint()).allMatch(Rect.of(geometry.size())::equals);
        return tree.picture();
    }

    private static Widget filled(Ink ink) {
        return new Widget() {
            @Override
            protected Size measure(Layout layout) {
                return layout.size();
            }

            @Override
            protected void paint(Canvas canvas, Theme theme) {
                canvas.fill(ink);
            }
        };
    }
}
