package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.paint.CutText;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import java.util.Arrays;
import java.util.List;

/** Paints a plot on character cells. Lines cannot cross there, so each series has a strip of columns to itself. */
record CellPlot(PlotData data, Theme theme) {
    /** A name gives way before the columns get fewer cells than this. */
    private static final int FEWEST_COLUMNS = 6;

    void paint(Canvas canvas) {
        Font font = theme.font();
        Size cell = theme.cell();
        int lines = canvas.height() / cell.height();
        List<PlotData.Series> shown =
                data.series().subList(0, Math.min(lines, data.series().size()));
        if (shown.isEmpty()) {
            return;
        }
        int each = lines / shown.size();
        int height = each * cell.height();
        int readings = shown.stream()
                .mapToInt(series -> data.widest(series, font, ""))
                .max()
                .orElseThrow();
        int names = shown.stream()
                .mapToInt(series -> font.width(series.name()))
                .max()
                .orElseThrow();
        // On several lines the name goes above the reading, and on one line before the columns.
        int spare = canvas.width() - (FEWEST_COLUMNS + 1) * cell.width();
        int right = each > 1 ? Math.max(readings, Math.min(names, spare)) : readings;
        int left = each > 1 ? 0 : Math.max(0, Math.min(names, spare - right - cell.width()));
        int start = left == 0 ? 0 : left + cell.width();
        Rect columns = new Rect(start, 0, canvas.width() - start - right - cell.width(), height);

        for (int i = 0; i < shown.size(); i++) {
            PlotData.Series series = shown.get(i);
            Canvas strip = canvas.view(new Rect(0, i * height, canvas.width(), height));
            int nameWidth = Math.min(each > 1 ? right : left, font.width(series.name()));
            Rect name = new Rect(each > 1 ? canvas.width() - nameWidth : 0, 0, nameWidth, cell.height());
            CutText.draw(strip.view(name), font, series.name());
            Rect reading = new Rect(0, each > 1 ? cell.height() : 0, canvas.width(), cell.height());
            CutText.drawToEnd(strip.view(reading), font, data.latest(series));
            double[] heights = heights(series, columns.width() / cell.width());
            theme.paintSeries(strip.view(columns), heights, heights.length);
        }
        String ago = new TimeAxis(data.seconds()).start();
        if (lines > each * shown.size() && !data.interval().isZero() && font.width(ago + " 0") <= columns.width()) {
            font.draw(canvas, ago, start, shown.size() * height, Ink.SET);
            font.draw(canvas, "0", columns.right() - cell.width(), shown.size() * height, Ink.SET);
        }
    }

    /** Where there are fewer samples than columns, each reaches up to the next. */
    private double[] heights(PlotData.Series series, int columns) {
        double[] heights = new double[columns];
        Arrays.fill(heights, Double.NaN);
        for (PlotData.Slice slice : data.slices(series, columns)) {
            Arrays.fill(heights, slice.x(), columns, data.scale().fraction(outlier(series.samples(), slice)));
        }
        return heights;
    }

    /** A column has one height, so it shows the extreme that lies further from its usual samples. */
    private static double outlier(SampleTree samples, PlotData.Slice slice) {
        double[] probes = {
            samples.get(slice.from()), samples.get((slice.from() + slice.to()) >>> 1), samples.get(slice.to() - 1)
        };
        Arrays.sort(probes);
        SampleTree.Extremes extremes = samples.extremes(slice.from(), slice.to());
        return probes[1] - extremes.least() > extremes.greatest() - probes[1] ? extremes.least() : extremes.greatest();
    }
}
