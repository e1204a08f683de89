package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.paint.Captions;
import dev.bezel.paint.CutText;
import dev.bezel.paint.Scale;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A round dial with a needle, and its reading below. A value outside the range leaves the needle at the nearer end, and
 * NaN takes it away. On character cells, and where a dial would be too small, it is a bar with the reading.
 */
public final class Gauge extends Widget {
    private static final int PREFERRED_BAR = 40;

    private final Supplier<Double> value;
    private final List<Scale> zones = new ArrayList<>();
    private Supplier<String> name = () -> "";
    private Scale scale = new Scale(0, 100);
    private Readout readout = Readout.PLAIN;

    /** Makes a gauge from 0 to 100. */
    public Gauge(Value<? extends Number> value) {
        this.value = watch(value.map(Number::doubleValue), Double.NaN);
    }

    /** Sets the values at the two ends. */
    public Gauge range(double min, double max) {
        scale = new Scale(min, max);
        return changed();
    }

    /** Sets what follows the reading, such as {@code "°C"} or {@code " bar"}. */
    public Gauge unit(String unit) {
        readout = readout.withUnit(unit);
        return changed();
    }

    /** Sets the reading's digits after the point. Without it, they suit the range. */
    public Gauge decimals(int count) {
        readout = readout.withDecimals(count);
        return changed();
    }

    /** Says what the gauge measures. */
    public Gauge named(String text) {
        return named(Value.of(text));
    }

    /** As {@link #named(String)}, with a name that can change. */
    public Gauge named(Value<String> text) {
        name = watchText(text);
        return changed();
    }

    /** Marks a part of the dial with a thick band, as the red zone of a rev counter is. There can be several. */
    public Gauge zone(double from, double to) {
        zones.add(new Scale(from, to));
        return changed();
    }

    @Override
    protected Size measure(Layout layout) {
        readout = readout.in(layout);
        Theme theme = layout.theme();
        int radius = radiusIn(layout.size(), theme);
        if (radius > 0) {
            int text = Math.max(widestReading(theme), small(theme).width(name.get()));
            return new Size(Math.max(2 * radius + 1, text), Dial.height(radius) + textHeight(theme));
        }
        int line = theme.font().width(name.get() + " ") + widestReading(theme);
        int lines = line > layout.size().width() && !name.get().isEmpty() ? 2 : 1;
        return new Size(Math.max(PREFERRED_BAR, line), lines * linePitch(theme) + theme.barThickness(false));
    }

    @Override
    protected void layout(Layout layout) {
        readout = readout.in(layout);
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        int radius = radiusIn(canvas.bounds().size(), theme);
        if (radius > 0) {
            paintDial(canvas, theme, radius);
        } else {
            paintBar(canvas, theme);
        }
    }

    private void paintDial(Canvas canvas, Theme theme, int radius) {
        int top = (canvas.height() - Dial.height(radius) - textHeight(theme)) / 2;
        Dial dial = new Dial((canvas.width() - 1) / 2, top + radius, radius);
        dial.paintScale(canvas, scale);
        zones.forEach(zone -> dial.paintBand(canvas, scale.fraction(zone.min()), scale.fraction(zone.max())));
        if (!value.get().isNaN()) {
            dial.paintNeedle(canvas, scale.fraction(value.get()));
        }
        int y = top + Dial.height(radius) + 1;
        centre(canvas, theme.font(), readout.reading(value.get(), scale), y);
        centre(canvas, small(theme), name.get(), y + theme.font().height() + 1);

        String min = readout.mark(scale.min());
        String max = readout.mark(scale.max());
        int labels = Math.max(small(theme).width(min), small(theme).width(max));
        if (labels + 3 + widestReading(theme) / 2 <= radius) {
            int labelTop = y + theme.font().ascent() - small(theme).ascent();
            small(theme).draw(canvas, min, dial.x() - radius, labelTop, Ink.SET);
            small(theme).draw(canvas, max, dial.x() + radius + 1 - small(theme).width(max), labelTop, Ink.SET);
        }
    }

    /** The name, the reading and the bar each get a line. With fewer lines, they share the first. */
    private void paintBar(Canvas canvas, Theme theme) {
        Font font = theme.font();
        int pitch = linePitch(theme);
        int thickness = theme.barThickness(false);
        int linesAbove = Math.max(0, Math.min(name.get().isEmpty() ? 1 : 2, (canvas.height() - thickness) / pitch));
        int step = theme.cell().height();
        int top = Math.max(0, canvas.height() - linesAbove * pitch - thickness) / step / 2 * step;
        Rect line = new Rect(0, top, canvas.width(), font.height());
        String reading = readout.reading(value.get(), scale);
        int gap = Math.max(3, theme.cell().width());
        int nameWidth = canvas.width() - font.width(reading) - gap;
        if (linesAbove == 2) {
            CutText.draw(canvas.view(line), font, name.get());
            CutText.draw(canvas.view(line.translated(0, pitch)), font, reading);
        } else {
            CutText.draw(canvas.view(new Rect(0, top, nameWidth, line.height())), font, name.get());
            CutText.drawToEnd(canvas.view(line), font, reading);
        }
        int start = name.get().isEmpty() ? 0 : font.width(name.get()) + gap;
        int end = Math.min(nameWidth, canvas.width() - widestReading(theme) - gap);
        Rect bar = linesAbove > 0
                ? new Rect(0, top + linesAbove * pitch, canvas.width(), thickness)
                : new Rect(start, top, end - start, thickness);
        if (bar.width() >= 2 * gap) {
            theme.paintBar(canvas.view(bar), 0, value.get().isNaN() ? 0 : scale.fraction(value.get()), false);
        }
    }

    /** On dots, a blank row keeps descenders off the bar. */
    private static int linePitch(Theme theme) {
        return theme.font().height() + (theme.cell().height() > 1 ? 0 : 1);
    }

    /** Returns the radius of the largest dial that fits, or 0 if it is to be a bar. */
    private int radiusIn(Size room, Theme theme) {
        return theme.cell().width() > 1 ? 0 : Dial.largestRadius(room.width(), room.height() - textHeight(theme));
    }

    private int textHeight(Theme theme) {
        return 1
                + theme.font().height()
                + (name.get().isEmpty() ? 0 : 1 + small(theme).height());
    }

    private int widestReading(Theme theme) {
        return Math.max(
                theme.font().width(readout.reading(scale.min(), scale)),
                theme.font().width(readout.reading(scale.max(), scale)));
    }

    private Gauge changed() {
        repaint();
        return this;
    }

    private Font small(Theme theme) {
        return Captions.fontFor(name.get(), theme);
    }

    private static void centre(Canvas canvas, Font font, String text, int y) {
        int x = Math.max(0, (canvas.width() - font.width(text)) / 2);
        CutText.draw(canvas.view(new Rect(x, y, canvas.width() - x, font.height())), font, text);
    }
}
