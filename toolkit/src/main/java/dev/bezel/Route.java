package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.walk.Step;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The way to a place in an app. It knows widgets only by their names, so another build of the app can follow it.
 *
 * @param closedAtStart how many of the screens that the app opens by itself, as it starts, were closed first
 * @param openings one for each screen that was opened on the way
 * @param end the way to the focus on the last screen
 */
record Route(int closedAtStart, List<Opening> openings, List<Step> end) {
    /**
     * How a screen was opened.
     *
     * @param from where the focus was on the screen before
     * @param key the name of the key
     * @param again presses that key, which may run an action
     * @param title that of the screen that opened, or an empty text
     * @param depth how many screens were then open
     */
    record Opening(List<Step> from, String key, Consumer<KeyTarget> again, String title, int depth) {
        boolean isBySelect() {
            return key.equals(Key.SELECT.id());
        }
    }

    Route then(Opening opening) {
        return new Route(
                closedAtStart,
                Stream.concat(openings.stream(), Stream.of(opening)).toList(),
                List.of());
    }

    Route endingAt(List<Step> position) {
        return new Route(closedAtStart, openings, position);
    }
}
