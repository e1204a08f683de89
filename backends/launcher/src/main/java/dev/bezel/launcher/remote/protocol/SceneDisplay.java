package dev.bezel.launcher.remote.protocol;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.display.ForwardingDisplay;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Passes every call on to a display, and tells a listener of each new scene from the first picture on. The listener is
 * told first, so that a slow or failing bus here holds up nobody there.
 */
public class SceneDisplay extends ForwardingDisplay {
    private final BooleanSupplier takesText;
    private final Consumer<Scene> listener;
    private Scene scene;
    private boolean hasPicture;

    /** {@code listener} must return at once. */
    public SceneDisplay(Display target, BooleanSupplier takesText, Consumer<Scene> listener) {
        super(target);
        this.takesText = takesText;
        this.listener = listener;
        this.scene = Scene.blank(target.geometry().size());
    }

    @Override
    public void flush(Bitmap picture) {
        hasPicture = true;
        change(scene.withPicture(picture.copy()).withSettings(scene.settings(), takesText.getAsBoolean()));
        super.flush(picture);
    }

    @Override
    public void light(Backlight backlight) {
        set(backlight, scene.settings().contrast(), scene.settings().asleep());
        super.light(backlight);
    }

    @Override
    public void contrast(int percent) {
        set(scene.settings().light(), percent, scene.settings().asleep());
        super.contrast(percent);
    }

    @Override
    public void sleep(boolean asleep) {
        set(scene.settings().light(), scene.settings().contrast(), asleep);
        super.sleep(asleep);
    }

    @Override
    public void beep(Beep pattern) {
        change(scene.withBeep(pattern));
        super.beep(pattern);
    }

    @Override
    public void led(String name, double level) {
        change(scene.withLed(name, level));
        super.led(name, level);
    }

    private void set(Backlight light, int contrast, boolean asleep) {
        change(scene.withSettings(new Scene.Settings(light, contrast, asleep), scene.takesText()));
    }

    private void change(Scene latest) {
        scene = latest;
        if (hasPicture) {
            listener.accept(latest);
        }
    }
}
