package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.paint.Scale;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Several series of readings against one scale, with their newest at the right edge. It takes all the room that it can
 * get, and leaves off the legend and the axes' labels where that is too little.
 *
 * <p>A column of dots reaches from the least to the greatest of the samples that fall in it, so no spike is lost. NaN
 * leaves a gap. On character cells each series has lines of its own, with its name, columns and its latest reading.
 */
public final class Plot extends Widget {
    private final List<Supplier<PlotData.Series>> series = new ArrayList<>();
    private final List<Supplier<Double>> limits = new ArrayList<>();
    private @Nullable Scale scale;
    private Readout readout = Readout.PLAIN;
    private Duration interval = Duration.ZERO;
    private int span;
    private int greatestCapacity;

    /** Makes a plot that has no series yet. */
    public Plot() {}

    /**
     * Adds a series in the next of the {@linkplain LineStyle styles}. One with an empty name is not in the legend.
     * {@link Samples} cost only the plot's width to draw, and any other list is read through whenever it changes.
     */
    public Plot series(String name, Value<? extends List<? extends Number>> readings) {
        return series(Value.of(name), readings);
    }

    /** As {@link #series(String, Value)}, with a name that can change. */
    public Plot series(Value<String> name, Value<? extends List<? extends Number>> readings) {
        List<LineStyle> styles = List.of(LineStyle.values());
        return series(name, readings, styles.get(series.size() % styles.size()));
    }

    /** Adds a series in a style of your choice. */
    public Plot series(String name, Value<? extends List<? extends Number>> readings, LineStyle style) {
        return series(Value.of(name), readings, style);
    }

    /** As {@link #series(String, Value, LineStyle)}, with a name that can change. */
    public Plot series(Value<String> name, Value<? extends List<? extends Number>> readings, LineStyle style) {
        Supplier<String> text = watchText(name);
        Supplier<SampleTree> samples =
                watch(readings instanceof Samples kept ? kept.tree() : readings.map(SampleTree::of), SampleTree.EMPTY);
        greatestCapacity = Math.max(greatestCapacity, readings instanceof Samples kept ? kept.capacity() : 0);
        series.add(() -> new PlotData.Series(text.get(), samples.get(), style));
        return changed();
    }

    /** Fixes the values at the bottom and at the top. Without it, they are round numbers that hold all that shows. */
    public Plot range(double min, double max) {
        scale = new Scale(min, max);
        return changed();
    }

    /** Draws a line across the plot at a value, such as an alarm's threshold. */
    public Plot limit(double value) {
        return limit(Value.of(value));
    }

    /** As {@link #limit(double)}, for a value that can change, such as a set point. */
    public Plot limit(Value<? extends Number> value) {
        limits.add(watch(value.map(Number::doubleValue), Double.NaN));
        return changed();
    }

    /** Sets how many samples back the left edge is. Without it, there is room for all that the series can hold. */
    public Plot span(int samples) {
        if (samples < 1) {
            throw new IllegalArgumentException("A span must be 1 sample or more, not " + samples);
        }
        span = samples;
        return changed();
    }

    /** Says how far apart the samples were taken, which gives the plot a time axis. */
    public Plot sampledEvery(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("The time between samples must be more than zero, not " + time);
        }
        interval = time;
        return changed();
    }

    /** Sets what follows each latest reading, such as {@code "°C"}. */
    public Plot unit(String unit) {
        readout = readout.withUnit(unit);
        return changed();
    }

    /** Sets the latest readings' digits after the point. Without it, they suit the range. */
    public Plot decimals(int count) {
        readout = readout.withDecimals(count);
        return changed();
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        readout = readout.in(layout);
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        List<PlotData.Series> now = series.stream().map(Supplier::get).toList();
        List<Double> lines =
                limits.stream().map(Supplier::get).filter(Double::isFinite).toList();
        int longest = now.stream().mapToInt(each -> each.samples().size()).max().orElse(0);
        int back = span > 0 ? span : Math.max(1, Math.max(greatestCapacity, longest - 1));
        PlotData data = new PlotData(
                now, lines, scale != null ? scale : PlotData.fitting(now, lines, back), back, interval, readout);
        if (theme.cell().width() > 1) {
            new CellPlot(data, theme).paint(canvas);
        } else {
            new DotPlot(data, theme).paint(canvas);
        }
    }

    private Plot changed() {
        repaint();
        return this;
    }
}
