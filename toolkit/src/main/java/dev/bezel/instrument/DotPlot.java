package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.paint.Captions;
import dev.bezel.paint.CutText;
import dev.bezel.paint.Scale;
import dev.bezel.text.Font;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Paints a plot on a graphic panel: the legend above, the scale at the left, and the time axis below. */
final class DotPlot {
    /** Labels give way before the curves get less height than this. */
    private static final int LEAST_HEIGHT = 14;

    private static final int SWATCH = 10;
    private static final int GAP = 3;
    private static final int LIMIT_PITCH = 4;

    private final PlotData data;
    private final Theme theme;
    private final Font font;

    DotPlot(PlotData data, Theme theme) {
        this.data = data;
        this.theme = theme;
        this.font = Captions.fontFor(
                data.series().stream().map(PlotData.Series::name).collect(Collectors.joining())
                        + data.readout().unit(),
                theme);
    }

    void paint(Canvas canvas) {
        int band = font.height() + 2;
        List<PlotData.Series> named =
                data.series().stream().filter(each -> !each.name().isEmpty()).toList();
        int top = !named.isEmpty() && canvas.height() - band >= LEAST_HEIGHT ? band : 0;
        boolean timed = !data.interval().isZero() && canvas.height() - top - band >= LEAST_HEIGHT;
        int height = canvas.height() - top - (timed ? band : 0);
        List<Double> marks = marks(height - 1);
        int labels = marks.stream()
                        .mapToInt(mark -> font.width(data.readout().mark(mark)))
                        .max()
                        .orElse(0)
                + GAP;
        int left = height >= 2 * font.height() && 3 * labels <= canvas.width() ? labels : 0;
        Rect axes = new Rect(left, top, canvas.width() - left, height);
        Rect area = theme.insets(Decoration.AXES).inside(axes);

        theme.paint(canvas.view(axes), Decoration.AXES);
        if (top > 0) {
            paintLegend(canvas, named, area.x());
        }
        if (left > 0) {
            marks.forEach(mark -> paintMark(canvas, mark, axes, area));
        }
        if (timed) {
            new TimeAxis(data.seconds()).paint(canvas, font, new Rect(area.x(), axes.bottom(), area.width(), band));
        }
        data.limits().stream().filter(this::isInRange).forEach(limit -> paintLimit(canvas.view(area), limit));
        data.series().forEach(each -> new Curve(data, each, area.size()).paint(canvas.view(area)));
    }

    /** Returns the values to write on the scale: its ends, then the limits and the middle where they have room. */
    private List<Double> marks(int height) {
        Scale scale = data.scale();
        List<Double> marks = new ArrayList<>(List.of(scale.max(), scale.min()));
        List<Double> wanted = new ArrayList<>(data.limits());
        wanted.add(scale.min() / 2 + scale.max() / 2);
        for (double exact : wanted) {
            double value = Readout.shortened(exact, scale);
            int y = labelTop(value, height);
            if (isInRange(value)
                    && marks.stream().allMatch(mark -> Math.abs(labelTop(mark, height) - y) > font.height())) {
                marks.add(value);
            }
        }
        return marks;
    }

    private void paintMark(Canvas canvas, double value, Rect axes, Rect area) {
        String text = data.readout().mark(value);
        font.draw(canvas, text, axes.x() - GAP - font.width(text), area.y() + labelTop(value, area.height()), Ink.SET);
        canvas.dot(axes.x() - 1, area.y() + Curve.row(data.scale(), value, area.height()), Ink.SET);
    }

    /** A label is centred on its row, but does not stick out at either end of the scale. */
    private int labelTop(double value, int height) {
        int centred = Curve.row(data.scale(), value, height) - (font.height() - 1) / 2;
        return Math.max(0, Math.min(centred, height - font.height() + 1));
    }

    private void paintLimit(Canvas area, double value) {
        int y = Curve.row(data.scale(), value, area.height());
        for (int x = area.width() - 1; x > 0; x -= LIMIT_PITCH) {
            area.dot(x, y, Ink.SET);
        }
    }

    /** The latest readings are left off if they do not all fit, and then the names are cut to equal shares. */
    private void paintLegend(Canvas canvas, List<PlotData.Series> named, int indent) {
        boolean withReadings = legendWidth(named, true) <= canvas.width();
        int width = legendWidth(named, withReadings);
        int x = Math.max(0, Math.min(indent, canvas.width() - width));
        int pitch = (canvas.width() + 2 * GAP) / named.size();
        for (PlotData.Series each : named) {
            int room = width <= canvas.width() ? entryWidth(each, withReadings) : pitch - 2 * GAP;
            Canvas entry = canvas.view(new Rect(x, 0, room, font.height()));
            for (int i = 0; i < SWATCH; i++) {
                each.style().draw(entry, i, (font.height() - 1) / 2, i);
            }
            CutText.draw(
                    entry.view(new Rect(SWATCH + GAP, 0, room - SWATCH - GAP, font.height())),
                    font,
                    withReadings ? each.name() + " " + data.latest(each) : each.name());
            x += room + 2 * GAP;
        }
    }

    private int legendWidth(List<PlotData.Series> named, boolean withReadings) {
        return named.stream()
                        .mapToInt(each -> entryWidth(each, withReadings) + 2 * GAP)
                        .sum()
                - 2 * GAP;
    }

    /** An entry has room for any reading in the range, so that the legend holds still. */
    private int entryWidth(PlotData.Series series, boolean withReading) {
        return SWATCH
                + GAP
                + (withReading ? data.widest(series, font, series.name() + " ") : font.width(series.name()));
    }

    private boolean isInRange(double value) {
        return value >= data.scale().min() && value <= data.scale().max();
    }
}
