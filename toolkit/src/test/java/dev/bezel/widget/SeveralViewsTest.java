package dev.bezel.widget;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.withRoom;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.theme.Theme;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class SeveralViewsTest {
    private static final Geometry TALL = Geometry.characters(10, 4);
    private static final Geometry LOW = Geometry.characters(8, 2);
    private static final List<Geometry> GEOMETRIES = List.of(
            Geometry.characters(20, 4),
            Geometry.characters(16, 2),
            Geometry.characters(1, 1),
            Geometry.pixels(128, 64),
            Geometry.pixels(240, 128));

    private final List<Runnable> timers = new ArrayList<>();
    private WidgetTree tall;
    private WidgetTree low;

    /** Keeps its layout in fields, and asks for a repaint when that changes, as a user's widget may. */
    private static final class Corner extends Widget {
        private Size size = Size.ZERO;
        private int pageOfLastKey;
        private int steps;
        private int hides;

        @Override
        protected Size measure(Layout layout) {
            return layout.size();
        }

        @Override
        protected void layout(Layout layout) {
            layout.animate(Duration.ofSeconds(1), () -> steps++);
            if (!size.equals(layout.size())) {
                size = layout.size();
                repaint();
            }
        }

        @Override
        protected void paint(Canvas canvas, Theme theme) {
            theme.font().draw(canvas, "" + steps, size.width() - 5, size.height() - 8, Ink.SET);
        }

        @Override
        protected boolean handle(KeyEvent event) {
            pageOfLastKey = size.height() / 8;
            return true;
        }

        @Override
        protected void hidden() {
            hides++;
        }
    }

    private void show(Widget root) {
        tall = new WidgetTree(root, TALL, new Surroundings() {
            @Override
            public Subscription after(Duration delay, Runnable action) {
                timers.add(action);
                return () -> timers.remove(action);
            }
        });
        low = tall.newView(LOW);
        press();
    }

    private void press(Key... keys) {
        Arrays.stream(keys).map(KeyEvent::tap).forEach(tall::press);
        tall.paint();
        low.paint();
    }

    private void fireTimers() {
        List<Runnable> due = List.copyOf(timers);
        timers.clear();
        due.forEach(Runnable::run);
        press();
    }

    private void assertShow(String sideBySide) {
        List<String> left = TextPicture.of(tall.picture(), TALL).lines().toList();
        List<String> right = TextPicture.of(low.picture(), LOW).lines().toList();
        assertThat(IntStream.range(0, left.size())
                        .mapToObj(i -> left.get(i) + (i < right.size() ? " " + right.get(i) : "") + "\n")
                        .collect(Collectors.joining()))
                .isEqualTo(sideBySide);
    }

    @Test
    void aWidgetWithItsLayoutInFieldsIsRightOnEachAndThenRests() {
        Corner corner = new Corner();
        show(corner);

        fireTimers();
        assertShow("""
                |          | |        |
                |          | |       1|
                |          |
                |         1|
                """);
        assertThat(List.of(tall.isStale(), low.isStale())).containsOnly(false);
        press(SELECT);
        assertThat(corner.pageOfLastKey).isEqualTo(4);
    }

    @Test
    void aWidgetIsHiddenWhenTheLastViewLetsGoAndItsAnimationGoesOnUntilThen() {
        Corner corner = new Corner();
        show(corner);

        tall.close();
        low.paint();
        timers.remove(0).run();
        assertThat(List.of(corner.hides, corner.steps)).containsExactly(0, 1);

        low.close();
        assertThat(corner.hides).isEqualTo(1);
        assertThat(timers).isEmpty();
    }

    @Test
    void eachViewScrollsAMenuByItself() {
        show(menu("M", label("a"), label("b"), label("c"), label("d"), label("e")));

        press(DOWN, DOWN, DOWN, UP);

        assertShow("""
                |M        ↕| |M      ↕|
                | b        | |→c      |
                |→c        |
                | d        |
                """);
    }

    @Test
    void aMarqueeSlidesOnlyWhereItDoesNotFit() {
        show(marquee("123456789"));

        fireTimers();

        assertShow("""
                |123456789 | |23456789|
                |          | |        |
                |          |
                |          |
                """);
    }

    @Test
    void aTextReachesItsEndOnAllViewsTogetherAndItsStartOnAReset() {
        show(paragraph("a\nb\nc\nd\ne\nf"));

        press(DOWN, DOWN);
        assertShow("""
                |c        ↑| |e      ↑|
                |d         | |f       |
                |e         |
                |f         |
                """);

        tall.reset();
        press();
        assertThat(TextPicture.of(low.picture(), LOW)).startsWith("|a ");
    }

    @Test
    void theFocusGoesToAWidgetOfTheSameNameOrPlaceInAnotherForm() {
        Runnable nothing = () -> {};
        show(withRoom(
                1,
                4,
                column(action("Start", nothing), action("B", nothing), action("A", nothing)),
                row(row(action("S", nothing), action("A", nothing)), action("B", nothing))));
        assertThat(TextPicture.of(low.picture(), LOW)).startsWith("|→S A B");

        press(DOWN);
        assertThat(TextPicture.of(low.picture(), LOW)).startsWith("| S A→B");
        press(DOWN);
        assertThat(TextPicture.of(low.picture(), LOW)).startsWith("| S→A B");
        press(UP, UP);
        assertThat(TextPicture.of(low.picture(), LOW)).startsWith("|→S A B");
    }

    @Test
    void eachViewRepaintsOnlyWhatChangedOnIt() {
        State<Integer> level = State.of(1);
        show(menu("M", item("a", level), label("b"), item("c", level.map(n -> n / 3)), label("d")));

        level.set(2);
        assertThat(tall.paint()).containsExactly(new Rect(0, 8, 50, 8));
        assertThat(low.paint()).containsExactly(new Rect(0, 8, 40, 8));

        level.set(2);
        assertThat(List.of(tall.isStale(), low.isStale())).containsOnly(false);
    }

    @Test
    void aListMakesOneWidgetForEachElement() {
        List<Object> made = new ArrayList<>();
        show(menu("M", each(State.of(2).map(count -> List.of(new Object(), new Object())), element -> {
            made.add(element);
            return label("row");
        })));

        press(DOWN, UP);

        assertThat(made).hasSize(2);
    }

    /** The twin goes through the same steps alone. */
    @RepeatedTest(100)
    void otherViewsChangeNothingOnTheFirstAndRepaintAllThatChanges(RepetitionInfo repetition) {
        int seed = repetition.getCurrentRepetition();
        Geometry geometry = GEOMETRIES.get(seed % GEOMETRIES.size());
        RandomScreen screen = new RandomScreen(seed);
        RandomScreen twin = new RandomScreen(seed);
        WidgetTree alone = new WidgetTree(twin.root, geometry);
        WidgetTree first = new WidgetTree(screen.root, geometry);
        WidgetTree sameShape = first.newView(geometry);
        WidgetTree other = first.newView(GEOMETRIES.get(seed / GEOMETRIES.size() % GEOMETRIES.size()));
        List<WidgetTree> all = List.of(alone, first, other, sameShape);
        all.forEach(WidgetTree::paint);

        for (int step = 1; step <= 40; step++) {
            screen.step().map(KeyEvent::tap).ifPresent(first::press);
            twin.step().map(KeyEvent::tap).ifPresent(alone::press);
            all.forEach(WidgetTree::paint);
            alone.restyle(alone.theme()); // A box learns only in a second layout that it needs a scroll bar.
            alone.paint();

            assertThat(first.picture()).as("step %d", step).isEqualTo(alone.picture());
            assertThat(sameShape.picture()).as("step %d", step).isEqualTo(alone.picture());
            if (other.isStale()) {
                continue; // A few layouts never settle, with or without other views, and so have no one picture.
            }
            Bitmap partly = other.picture().copy();
            other.restyle(other.theme());
            all.forEach(WidgetTree::paint);
            assertThat(partly).as("step %d", step).isEqualTo(other.picture());
        }
    }
}
