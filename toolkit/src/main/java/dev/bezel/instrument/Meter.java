package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/**
 * A level meter with peak hold. It rises at once and falls smoothly, and a mark stays for a while at the highest level,
 * even if that lasted less than a frame. NaN counts as the bottom of the range.
 */
public final class Meter extends Widget {
    private static final int PREFERRED_LENGTH = 40;

    private final Levels levels = new Levels(this::repaint);
    private final LevelInput input;
    private final Supplier<double[]> reading;
    private boolean vertical;

    /** Makes a horizontal meter from 0 to 100. */
    public Meter(Value<? extends Number> level) {
        this.input = new LevelInput(level.map(List::of));
        this.reading = watch(input, new double[0]);
    }

    /** Sets the values at the two ends, such as -60 and 0 for decibels. */
    public Meter range(double min, double max) {
        levels.range(min, max);
        return this;
    }

    /** Sets how long the peak stays, which is a second at first. With zero there is no peak mark. */
    public Meter peakHold(Duration time) {
        levels.hold(time);
        return this;
    }

    /** Sets how long a fall over the whole range takes, which is a second at first. */
    public Meter fallTime(Duration time) {
        levels.fall(time);
        return this;
    }

    /** Stands the meter up, to fill from the bottom. */
    public Meter vertical() {
        vertical = true;
        repaint();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        int thickness = layout.theme().barThickness(vertical);
        return vertical ? new Size(thickness, PREFERRED_LENGTH) : new Size(PREFERRED_LENGTH, thickness);
    }

    @Override
    protected void layout(Layout layout) {
        levels.follow(reading.get(), input, layout.surroundings());
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        LevelBar bar = levels.bar(0, levels.count());
        if (vertical) {
            bar.paintUp(canvas, theme);
        } else {
            bar.paintAcross(canvas, theme);
        }
    }

    @Override
    protected void hidden() {
        levels.restart();
    }
}
