package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import java.util.function.Supplier;

/** A horizontal gauge, exact to the dot on character cells too. A value outside its range shows as the nearer end. */
public final class Bar extends Widget {
    private static final int PREFERRED_WIDTH = 40;

    private final Supplier<? extends Number> value;
    private double empty;
    private double full = 100;

    /** Makes a bar from 0 to 100. */
    public Bar(Value<? extends Number> value) {
        this.value = watch(value);
    }

    /** Sets the values at which the bar is empty and full. */
    public Bar range(double min, double max) {
        if (min >= max || !Double.isFinite(max - min)) {
            throw new IllegalArgumentException(
                    "A bar's range must go from a smaller to a greater finite number, not from " + min + " to " + max);
        }
        empty = min;
        full = max;
        repaint();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        return new Size(PREFERRED_WIDTH, layout.theme().barHeight());
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        double fraction = (value.get().doubleValue() - empty) / (full - empty);
        theme.paintBar(canvas, fraction > 0 ? Math.min(fraction, 1) : 0); // NaN is empty.
    }
}
