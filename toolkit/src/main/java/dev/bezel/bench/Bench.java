package dev.bezel.bench;

import dev.bezel.App;
import dev.bezel.UiLoop;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.settings.Settings;
import dev.bezel.time.VirtualTime;
import dev.bezel.widget.Widget;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An app on a display in memory and on virtual time, for tests. The thread that calls it is that of the UI.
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
    /** The system property that makes {@link #assertMatches} store what it sees. */
    public static final String UPDATE_SNAPSHOTS = "bezel.updateSnapshots";

    private final EmulatedDisplay module;
    private final RecordingDisplay display;
    private final UiLoop loop;
    private final List<Exception> failures = new ArrayList<>();

    private Bench(EmulatedDisplay module, App app, Settings settings) {
        this.module = module;
        this.display = new RecordingDisplay(module);
        this.loop = new UiLoop(app, display, new VirtualTime(), settings);
        loop.onFailure(failures::add);
    }

    /** Starts an app and shows its first screen. */
    public static Bench show(Geometry geometry, App app) {
        return show(geometry, app, Settings.inMemory());
    }

    /** Starts an app with settings of your own. */
    public static Bench show(Geometry geometry, App app, Settings settings) {
        return new Bench(new MemoryDisplay(geometry), app, settings).advance(Duration.ZERO);
    }

    /** Shows one widget as the whole screen. */
    public static Bench show(Geometry geometry, Widget widget) {
        return show(geometry, ui -> widget);
    }

    /** Starts an app on an emulated module, so that the pictures have that module's limits, such as eight glyphs. */
    public static Bench show(Emulable panel, App app) {
        return show(panel, app, Settings.inMemory());
    }

    /** Starts an app on an emulated module, with settings of your own. */
    public static Bench show(Emulable panel, App app, Settings settings) {
        return new Bench(panel.openEmulated(), app, settings).advance(Duration.ZERO);
    }

    /** Shows one widget as the whole screen of an emulated module. */
    public static Bench show(Emulable panel, Widget widget) {
        return show(panel, ui -> widget);
    }

    /** Taps keys in turn, with a frame after each. No time passes. */
    public Bench press(Key... keys) {
        return press((PanelKey[]) keys);
    }

    /** Taps any keys. */
    public Bench press(PanelKey... keys) {
        for (PanelKey key : keys) {
            loop.keys().press(key);
            advance(Duration.ZERO);
        }
        return this;
    }

    /** Taps the key of each character. */
    public Bench type(String text) {
        return press(NamedKey.typing(text).toArray(PanelKey[]::new));
    }

    /** Holds a key down for a while and lets it go. */
    public Bench hold(Key key, Duration duration) {
        return hold((PanelKey) key, duration);
    }

    /** Holds any key. */
    public Bench hold(PanelKey key, Duration duration) {
        loop.keys().hold(key);
        advance(duration);
        loop.keys().release(key);
        return advance(Duration.ZERO);
    }

    /** Turns the main knob, clockwise if positive. No time passes, so each detent is one step. */
    public Bench turn(int detents) {
        return turn(Knob.MAIN, detents);
    }

    /** Turns any knob. */
    public Bench turn(Knob knob, int detents) {
        loop.keys().turn(knob, detents);
        return advance(Duration.ZERO);
    }

    /** Lets virtual time pass, running the timers that fall due. */
    public Bench advance(Duration duration) {
        loop.runFor(duration);
        return this;
    }

    /** Returns a copy of what the display shows, with every change so far. */
    public Bitmap picture() {
        return advance(Duration.ZERO).module.glass();
    }

    /** Returns what the display shows as {@link TextPicture} writes it. */
    public String text() {
        return TextPicture.of(picture(), display.geometry());
    }

    /** Returns the light as the display has it, dimmed if it is idle. */
    public Backlight backlight() {
        return advance(Duration.ZERO).display.light;
    }

    /** Returns the display's contrast, from 0 to 100. */
    public int contrast() {
        return advance(Duration.ZERO).display.contrast;
    }

    /**
     * Tells whether the display sleeps. The picture is then blank on an emulated module, and else the one that would
     * show on waking.
     */
    public boolean isAsleep() {
        return advance(Duration.ZERO).display.asleep;
    }

    /** Returns the patterns that the beeper has played, oldest first, up to the last 1,000. */
    public List<Beep> beeps() {
        return List.copyOf(advance(Duration.ZERO).display.beeps);
    }

    /** Returns an LED's level from 0 to 1. It refuses a name that the app has not used. */
    public double led(String name) {
        Double level = advance(Duration.ZERO).display.leds.get(name.toLowerCase(Locale.ROOT));
        if (level == null) {
            throw new IllegalArgumentException(
                    "The app has no LED called " + name + ". It has " + display.leds.keySet());
        }
        return level;
    }

    /** Returns the exceptions that the app has thrown, which the UI showed and went on from. */
    public List<Exception> failures() {
        return List.copyOf(advance(Duration.ZERO).failures);
    }

    /**
     * Checks the whole display against a picture: text between {@code |} marks as {@link TextPicture} writes it, or
     * dots as {@code #} and {@code .}. Characters that look alike, such as a Latin and a Cyrillic A, count as equal.
     *
     * @throws AssertionError with both pictures and a map of where they differ
     */
    public Bench assertShows(String expected) {
        boolean asText = expected.strip().startsWith("|");
        Pictures.assertSame(
                Pictures.asRecognized(expected, display.geometry()),
                asText ? text() : picture().toString(),
                "",
                failures);
        return this;
    }

    /**
     * Checks the display against a stored picture of dots. If there is none, it is stored and the check fails, so that
     * someone looks at it. With {@code -Dbezel.updateSnapshots=true} it is stored and the check passes.
     */
    public Bench assertMatches(Path snapshot) {
        Pictures.assertStored(snapshot, picture().toString(), failures);
        return this;
    }
}
