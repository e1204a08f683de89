package dev.bezel.bench;

import dev.bezel.App;
import dev.bezel.UiLoop;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.time.VirtualTime;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;

/**
 * An app on a display in memory, for tests.
 *
 * <pre>{@code
 * var lcd = Bench.show(Geometry.characters(16, 2), new Thermostat());
 * lcd.press(DOWN, SELECT, UP);
 * lcd.assertShows("""
 *         |Thermostat      |
 *         |→Target   [22°C]|
 *         """);
 * }</pre>
 */
public final class Bench {
    private final MemoryDisplay display;
    private final UiLoop loop;

    private Bench(Geometry geometry, App app) {
        this.display = new MemoryDisplay(geometry);
        this.loop = new UiLoop(app, display, new VirtualTime());
    }

    /** Starts an app and shows its first screen. */
    public static Bench show(Geometry geometry, App app) {
        return new Bench(geometry, app).advance(Duration.ZERO);
    }

    /** Shows one widget as the whole screen. */
    public static Bench show(Geometry geometry, Widget widget) {
        return show(geometry, ui -> widget);
    }

    /** Presses keys in turn, with a frame after each. No time passes. */
    public Bench press(Key... keys) {
        for (Key key : keys) {
            loop.press(key);
            loop.runFor(Duration.ZERO);
        }
        return this;
    }

    /** Lets virtual time pass, running the timers that fall due. */
    public Bench advance(Duration duration) {
        loop.runFor(duration);
        return this;
    }

    /** Returns a copy of what the display shows, with every change so far. */
    public Bitmap picture() {
        loop.runFor(Duration.ZERO);
        return display.shown.copy();
    }

    /**
     * Checks the whole display against a picture: text between {@code |} marks as {@link TextPicture} writes it, or
     * dots as {@code #} and {@code .}.
     *
     * @throws AssertionError with both pictures and a map of where they differ
     */
    public void assertShows(String expected) {
        Bitmap picture = picture();
        List<String> wanted = expected.strip().lines().map(String::strip).toList();
        String shown =
                expected.strip().startsWith("|") ? TextPicture.of(picture, display.geometry) : picture.toString();
        List<String> actual = shown.lines().toList();
        if (!wanted.equals(actual)) {
            throw new AssertionError("The display shows another picture.\nExpected:\n" + String.join("\n", wanted)
                    + "\nActual:\n" + shown + "Difference:\n" + difference(wanted, actual));
        }
    }

    private static String difference(List<String> wanted, List<String> actual) {
        StringBuilder map = new StringBuilder();
        for (int y = 0; y < Math.max(wanted.size(), actual.size()); y++) {
            String a = y < wanted.size() ? wanted.get(y) : "";
            String b = y < actual.size() ? actual.get(y) : "";
            for (int x = 0; x < Math.max(a.length(), b.length()); x++) {
                map.append(a.regionMatches(x, b, x, 1) ? '.' : 'X');
            }
            map.append('\n');
        }
        return map.toString();
    }

    private static final class MemoryDisplay implements Display {
        private final Geometry geometry;
        private Bitmap shown;

        MemoryDisplay(Geometry geometry) {
            this.geometry = geometry;
            this.shown = new Bitmap(geometry.size());
        }

        @Override
        public Geometry geometry() {
            return geometry;
        }

        @Override
        public void flush(Bitmap picture) {
            shown = picture.copy();
        }
    }
}
