package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The keys that led to where the focus is, with every detour left out. A key that left the focus in its place, as a
 * toggle's or an edit's does, is no part of it. A place is a {@linkplain WidgetTree#focusPath focus path}.
 */
final class KeyHistory {
    /** How far a row may have moved in its menu and still be found. */
    private static final int SEARCHED_ROWS = 20;

    private final List<Step> steps = new ArrayList<>();
    private final List<List<Widget>> starts = new ArrayList<>();

    private record Step(String from, boolean movesFocus, Consumer<KeyTarget> press) {}

    /** A way that another build of the app can follow, because it knows widgets only by their names. */
    record Way(List<Step> steps, String goal) {
        /** Presses the keys, and tells whether they led to the goal. It never selects a widget of another name. */
        boolean retrace(KeyTarget keys, Supplier<List<Widget>> place) {
            for (Step step : steps) {
                if (!step.movesFocus() && !seek(step.from(), keys, place)) {
                    return false;
                }
                List<Widget> before = place.get();
                step.press().accept(keys);
                if (!step.movesFocus() && before.equals(place.get())) {
                    return false; // It wants more than this key, such as a PIN.
                }
            }
            return steps.isEmpty() ? nameOf(place.get()).equals(goal) : seek(goal, keys, place);
        }
    }

    void record(List<Widget> from, boolean movesFocus, Consumer<KeyTarget> press, List<Widget> to) {
        backUpTo(from);
        starts.add(from);
        steps.add(new Step(nameOf(from), movesFocus, press));
        backUpTo(to);
    }

    Way to(List<Widget> place) {
        backUpTo(place);
        return new Way(List.copyOf(steps), nameOf(place));
    }

    private void backUpTo(List<Widget> place) {
        int earlier = starts.indexOf(place);
        if (earlier >= 0) {
            starts.subList(earlier, starts.size()).clear();
            steps.subList(earlier, steps.size()).clear();
        }
    }

    private static boolean seek(String name, KeyTarget keys, Supplier<List<Widget>> place) {
        return seek(name, Key.DOWN, keys, place) || seek(name, Key.UP, keys, place);
    }

    /** Moves the focus one way until it is on the name, or else back to where it was. */
    private static boolean seek(String name, Key way, KeyTarget keys, Supplier<List<Widget>> place) {
        int moves = 0;
        while (!nameOf(place.get()).equals(name)) {
            List<Widget> before = place.get();
            if (moves < SEARCHED_ROWS) {
                keys.press(KeyEvent.tap(way));
            }
            if (before.equals(place.get())) {
                Collections.nCopies(moves, KeyEvent.tap(way == Key.UP ? Key.DOWN : Key.UP))
                        .forEach(keys::press);
                return false;
            }
            moves++;
        }
        return true;
    }

    private static String nameOf(List<Widget> place) {
        return place.get(place.size() - 1).toString();
    }
}
