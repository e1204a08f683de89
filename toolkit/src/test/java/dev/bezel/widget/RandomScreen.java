package dev.bezel.widget;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.bigDigits;
import static dev.bezel.Widgets.chart;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.pages;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.slider;
import static dev.bezel.Widgets.stack;
import static dev.bezel.Widgets.title;
import static dev.bezel.Widgets.toggle;

import dev.bezel.input.Key;
import dev.bezel.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A seeded widget tree of every kind of widget, and random changes to the states that it shows. */
final class RandomScreen {
    private final Random random;
    private final List<Runnable> changes = new ArrayList<>();
    final Widget root;

    RandomScreen(long seed) {
        random = new Random(seed);
        root = column(widget(3), menu("Menu", widgets(3, 8)).grow(), widget(2));
    }

    /** Changes a state or returns a key to press. */
    Optional<Key> step() {
        if (changes.isEmpty() || random.nextBoolean()) {
            return Optional.of(
                    List.of(Key.UP, Key.DOWN, Key.DOWN, Key.SELECT, Key.BACK).get(random.nextInt(5)));
        }
        changes.get(random.nextInt(changes.size())).run();
        return Optional.empty();
    }

    private Widget[] widgets(int depth, int most) {
        return Stream.generate(() -> widget(depth - 1))
                .limit(random.nextInt(most))
                .toArray(Widget[]::new);
    }

    private Widget widget(int depth) {
        Widget widget =
                switch (random.nextInt(depth > 0 ? 17 : 10)) {
                    case 0 -> label(state(() -> "Wg7".repeat(random.nextInt(4))));
                    case 1 -> bar(state(() -> random.nextInt(101)));
                    case 2 -> toggle("Lamp", state(random::nextBoolean));
                    case 3 -> number("Heat", state(() -> random.nextInt(2000)));
                    case 4 -> item("Level", state(() -> random.nextInt(200)));
                    case 5 -> paragraph(state(() -> "Some words. ".repeat(random.nextInt(9))));
                    case 6 -> bigDigits(state(() -> random.nextInt(200) + "V"));
                    case 7 -> chart(state(() -> random.ints(9, 0, 100).boxed().toList()));
                    case 8 -> slider("Fan", state(() -> random.nextInt(101)));
                    case 9 ->
                        each(
                                state(() -> random.ints(random.nextInt(4), 0, 4)
                                        .boxed()
                                        .toList()),
                                n -> action("Job " + n, () -> {}));
                    case 10 -> row(widgets(depth, 4)).gap(random.nextInt(7));
                    case 11 -> column(widgets(depth, 3)).gap(random.nextInt(3));
                    case 12 -> stack(widgets(depth, 4));
                    case 13 -> title(widget(depth - 1));
                    case 14 -> pages(widgets(depth, 4));
                    case 15 ->
                        widget(depth - 1)
                                .visibleWhen(state(random::nextBoolean))
                                .enabledWhen(state(random::nextBoolean))
                                .invertedWhen(state(random::nextBoolean));
                    default -> menu("More", widgets(depth, 9));
                };
        return random.nextInt(3) > 0
                ? widget
                : widget.grow(random.nextInt(3))
                        .padding(random.nextInt(9), random.nextInt(3))
                        .align(align(), align());
    }

    private Align align() {
        return Align.values()[random.nextInt(Align.values().length)];
    }

    private <T> State<T> state(Supplier<T> values) {
        State<T> state = State.of(values.get());
        changes.add(() -> state.set(values.get()));
        return state;
    }
}
