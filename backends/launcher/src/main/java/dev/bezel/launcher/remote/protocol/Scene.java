package dev.bezel.launcher.remote.protocol;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * All that an app puts out at one moment. A link keeps only the latest, which is why a slow one needs no more memory.
 * Nobody changes its bitmap.
 *
 * @param takesText whether a text is being edited, so that a letter on a keyboard is no shortcut
 */
public record Scene(Bitmap picture, Settings settings, boolean takesText, Map<String, Double> leds, Sound sound) {
    static final int MOST_LEDS = 64;

    /** How the glass is lit and driven. */
    public record Settings(Backlight light, int contrast, boolean asleep) {}

    /** The latest pattern for the beeper. Its number tells a repeat from no change. */
    public record Sound(Beep pattern, long number) {}

    /** Returns the scene that both ends start from. */
    public static Scene blank(Size size) {
        return new Scene(
                new Bitmap(size),
                new Settings(Backlight.ON, Display.USUAL_CONTRAST, false),
                false,
                Map.of(),
                new Sound(Beep.SILENCE, 0));
    }

    public Scene withPicture(Bitmap newPicture) {
        return new Scene(newPicture, settings, takesText, leds, sound);
    }

    Scene withSettings(Settings newSettings, boolean nowTakesText) {
        return new Scene(picture, newSettings, nowTakesText, leds, sound);
    }

    /** An LED past the limit is left out. */
    Scene withLed(String name, double level) {
        Map<String, Double> levels = new LinkedHashMap<>(leds);
        levels.put(name, level);
        return levels.size() > MOST_LEDS
                ? this
                : new Scene(picture, settings, takesText, Collections.unmodifiableMap(levels), sound);
    }

    Scene withSound(Sound newSound) {
        return new Scene(picture, settings, takesText, leds, newSound);
    }

    Scene withBeep(Beep pattern) {
        return withSound(new Sound(pattern, sound.number() + 1));
    }
}
