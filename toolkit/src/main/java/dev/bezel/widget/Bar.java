package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.paint.FocusInk;
import dev.bezel.paint.Scale;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import java.util.function.Supplier;

/** A gauge, exact to the dot on character cells too. A value outside its range shows as the nearer end. */
public final class Bar extends Widget {
    private static final int PREFERRED_LENGTH = 40;

    private final Supplier<Double> value;
    private Scale scale = new Scale(0, 100);
    private boolean vertical;
    private boolean fromZero;

    /** Makes a horizontal bar from 0 to 100. */
    public Bar(Value<? extends Number> value) {
        this.value = watch(value.map(Number::doubleValue), Double.NaN);
    }

    /** Sets the values at the bar's two ends. */
    public Bar range(double min, double max) {
        scale = new Scale(min, max);
        repaint();
        return this;
    }

    /** Stands the bar up, to fill from the bottom. */
    public Bar vertical() {
        vertical = true;
        repaint();
        return this;
    }

    /** Puts zero in the middle of a range from {@code -limit} to {@code limit}, and fills from there either way. */
    public Bar aroundZero(double limit) {
        fromZero = true;
        return range(-limit, limit);
    }

    @Override
    protected Size measure(Layout layout) {
        int thickness = layout.theme().barThickness(vertical);
        return vertical ? new Size(thickness, PREFERRED_LENGTH) : new Size(PREFERRED_LENGTH, thickness);
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        double from = fromZero ? scale.fraction(0) : 0;
        theme.paintBar(canvas, from, value.get().isNaN() ? from : scale.fraction(value.get()), vertical);
    }

    @Override
    void prepareForMark(Canvas canvas, Theme theme) {
        FocusInk.keep(canvas, theme, vertical);
    }
}
