package dev.bezel.display;

import dev.bezel.canvas.Bitmap;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A display that passes every call on to another. Extend it to add something to a display, and what you do not override
 * keeps working, also when {@link Display} gains methods.
 */
public class ForwardingDisplay implements Display {
    private final Display target;

    /** Makes a display that passes its calls on to {@code target}. */
    protected ForwardingDisplay(Display target) {
        this.target = target;
    }

    @Override
    public Geometry geometry() {
        return target.geometry();
    }

    @Override
    public boolean hasLightInk() {
        return target.hasLightInk();
    }

    @Override
    public Duration responseTime() {
        return target.responseTime();
    }

    @Override
    public void flush(Bitmap picture) {
        target.flush(picture);
    }

    @Override
    public void interruptNextFlushWhen(BooleanSupplier urgent) {
        target.interruptNextFlushWhen(urgent);
    }

    @Override
    public void light(Backlight backlight) {
        target.light(backlight);
    }

    @Override
    public void contrast(int percent) {
        target.contrast(percent);
    }

    @Override
    public void sleep(boolean asleep) {
        target.sleep(asleep);
    }

    @Override
    public void beep(Beep pattern) {
        target.beep(pattern);
    }

    @Override
    public void led(String name, double level) {
        target.led(name, level);
    }

    @Override
    public Optional<Duration> repair() {
        return target.repair();
    }

    @Override
    public void interruptRepairWhen(BooleanSupplier urgent) {
        target.interruptRepairWhen(urgent);
    }

    @Override
    public void close() {
        target.close();
    }
}
