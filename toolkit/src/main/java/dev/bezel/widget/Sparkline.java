package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.paint.Scale;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A series of numbers as a bare line, or as columns on character cells. NaN leaves a gap. */
public final class Sparkline extends Widget {
    private static final int PREFERRED_WIDTH = 40;

    private final Supplier<List<? extends Number>> series;
    private @Nullable Scale scale;
    private int span;

    /** Makes a line that spreads the whole series over its width, and its least to greatest over its height. */
    public Sparkline(Value<? extends List<? extends Number>> series) {
        this.series = watch(series.<List<? extends Number>>map(list -> list), List.of());
    }

    /** Fixes the values at the bottom and at the top. */
    public Sparkline range(double min, double max) {
        scale = new Scale(min, max);
        repaint();
        return this;
    }

    /**
     * Makes the width stand for the last {@code samples} numbers, so that the line grows from the left and then slides.
     */
    public Sparkline span(int samples) {
        if (samples < 1) {
            throw new IllegalArgumentException("A span must be 1 sample or more, not " + samples);
        }
        span = samples;
        repaint();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        return new Size(PREFERRED_WIDTH, layout.theme().font().height());
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        List<? extends Number> all = series.get();
        double[] values = all.stream()
                .skip(span == 0 ? 0 : Math.max(0, all.size() - span))
                .mapToDouble(Number::doubleValue)
                .toArray();
        Scale used = scale != null ? scale : fitting(values);
        theme.paintSeries(canvas, Arrays.stream(values).map(used::fraction).toArray(), Math.max(span, values.length));
    }

    private static Scale fitting(double[] values) {
        double min = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
        double max = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
        double margin = min < max ? 0 : Math.max(1, Math.abs(min) / 2);
        return new Scale(min - margin, max + margin);
    }
}
