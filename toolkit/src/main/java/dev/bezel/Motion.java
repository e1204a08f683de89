package dev.bezel;

import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.Objects;

/**
 * Moving pictures that an app can ask for. All are off at first. Every method is safe from any thread.
 *
 * <p>Gliding needs a graphic display whose dots change at once, as an OLED's do, and a bus that takes 25 pictures a
 * second. Elsewhere it turns itself off, so an app can ask for it whatever its panel is.
 */
public final class Motion {
    private final RunningApp app;

    Motion(RunningApp app) {
        this.app = app;
    }

    /** Sets whether lists glide when they scroll. */
    public Motion smoothScrolling(boolean on) {
        app.tasks.latest("smoothScrolling", () -> app.views.effects.setSmoothScrolling(on));
        return this;
    }

    /** Sets whether screens and submenus slide in from the right, and out again. */
    public Motion screenSlides(boolean on) {
        app.tasks.latest("screenSlides", () -> app.views.effects.setScreenSlides(on));
        return this;
    }

    /**
     * Moves the whole picture on a graphic panel by a dot each {@code period}, round the eight places next to its own,
     * so that an OLED's edges wear evenly. A dot at the panel's edge may then be out of view. Zero is never.
     */
    public Motion pixelShift(Duration period) {
        requireNotNegative(period);
        app.tasks.latest("pixelShift", () -> app.views.effects.shiftEvery(period));
        return this;
    }

    /**
     * After {@code timeOut} without a key, shows only {@code content}, at a new place every few seconds. The screens
     * stay as they are behind it, and the next key only brings them back. Alarms still show. Zero is never.
     */
    public Motion screenSaver(Duration timeOut, Widget content) {
        requireNotNegative(timeOut);
        Widget saver =
                new ScreenSaver(Objects.requireNonNull(content, "A screen saver needs content. spacer() is blank"));
        app.tasks.latest("screenSaver", () -> {
            app.screens.setSaver(saver, app.idle.isSaving());
            app.idle.saveAfter(timeOut);
        });
        return this;
    }

    private static void requireNotNegative(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("A time cannot be negative: " + time + ". Zero is never");
        }
    }
}
