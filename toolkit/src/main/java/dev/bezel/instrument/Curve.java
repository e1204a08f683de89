package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.paint.Scale;
import java.util.Arrays;
import java.util.function.DoubleToIntFunction;

/** The dots that a series covers: in each column, an unbroken run from a top to a bottom, or none. */
final class Curve {
    private static final int NONE = -1;

    private final int[] top;
    private final int[] bottom;
    private final LineStyle style;

    Curve(PlotData data, PlotData.Series series, Size size) {
        this.top = new int[size.width()];
        this.bottom = new int[size.width()];
        this.style = series.style();
        Arrays.fill(top, NONE);
        SampleTree samples = series.samples();
        DoubleToIntFunction row = value -> row(data.scale(), value, size.height());
        PlotData.Slice before = null;
        for (PlotData.Slice slice : data.slices(series, size.width())) {
            SampleTree.Extremes extremes = samples.extremes(slice.from(), slice.to());
            if (!Double.isNaN(extremes.least())) {
                cover(slice.x(), row.applyAsInt(extremes.least()));
                cover(slice.x(), row.applyAsInt(extremes.greatest()));
            }
            double last = before == null ? Double.NaN : samples.get(slice.from() - 1);
            double first = samples.get(slice.from());
            if (before != null && !Double.isNaN(last) && !Double.isNaN(first)) {
                join(before.x(), row.applyAsInt(last), slice.x(), row.applyAsInt(first));
            }
            before = slice;
        }
    }

    /** Returns the row of dots that stands for a value. */
    static int row(Scale scale, double value, int height) {
        return (int) Math.round((1 - scale.fraction(value)) * Math.max(0, height - 1));
    }

    /** Follows the curve with the style's pattern. The tip of a spike and the ends of a gap are always drawn. */
    void paint(Canvas canvas) {
        int along = 0;
        for (int x = 0; x < top.length; x++) {
            if (isGap(x)) {
                continue;
            }
            boolean rises = !isGap(x - 1) && top[x] + bottom[x] < top[x - 1] + bottom[x - 1];
            along = isGap(x - 1) ? 0 : along;
            for (int i = 0; i <= bottom[x] - top[x]; i++) {
                style.draw(canvas, x, rises ? bottom[x] - i : top[x] + i, along++);
            }
            if (isTip(x, top, -1)) {
                canvas.dot(x, top[x], Ink.SET);
            }
            if (isTip(x, bottom, 1)) {
                canvas.dot(x, bottom[x], Ink.SET);
            }
        }
    }

    /** Tells whether a run is steep and reaches at least as far in a direction as those beside it. */
    private boolean isTip(int x, int[] ends, int direction) {
        return bottom[x] > top[x]
                && (isGap(x - 1) || (ends[x] - ends[x - 1]) * direction >= 0)
                && (isGap(x + 1) || (ends[x] - ends[x + 1]) * direction >= 0);
    }

    private boolean isGap(int x) {
        return x < 0 || x >= top.length || top[x] == NONE;
    }

    private void join(int x1, int y1, int x2, int y2) {
        int steps = Math.max(x2 - x1, Math.abs(y2 - y1));
        for (int i = 1; i < steps; i++) {
            cover(x1 + Math.round((float) (x2 - x1) * i / steps), y1 + Math.round((float) (y2 - y1) * i / steps));
        }
    }

    private void cover(int x, int y) {
        bottom[x] = top[x] == NONE ? y : Math.max(bottom[x], y);
        top[x] = top[x] == NONE ? y : Math.min(top[x], y);
    }
}
