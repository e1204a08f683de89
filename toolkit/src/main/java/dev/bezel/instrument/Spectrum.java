package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/**
 * A column for each of a list of levels, which move as a {@link Meter} does. Where there are more bands than fit, a
 * column shows the highest of its neighbours. It takes all the room that it can get.
 */
public final class Spectrum extends Widget {
    /** On dots, a column is at least two wide, and a blank one follows it. */
    private static final int LEAST_PITCH = 3;

    private final Levels levels = new Levels(this::repaint);
    private final LevelInput input;
    private final Supplier<double[]> reading;

    /** Makes a spectrum from 0 to 100, with the first band at the left. */
    public Spectrum(Value<? extends List<? extends Number>> bands) {
        this.input = new LevelInput(bands);
        this.reading = watch(input, new double[0]);
    }

    /** Sets the values at the bottom and at the top. */
    public Spectrum range(double min, double max) {
        levels.range(min, max);
        return this;
    }

    /** Sets how long a peak stays, which is a second at first. With zero there are no peak marks. */
    public Spectrum peakHold(Duration time) {
        levels.hold(time);
        return this;
    }

    /** Sets how long a fall over the whole range takes, which is a second at first. */
    public Spectrum fallTime(Duration time) {
        levels.fall(time);
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        levels.follow(reading.get(), input, layout.surroundings());
    }

    /** All columns are equally wide, and what that leaves over is shared between the two sides. */
    @Override
    protected void paint(Canvas canvas, Theme theme) {
        int step = theme.cell().width();
        int room = canvas.width() / step;
        int count = Math.min(levels.count(), step > 1 ? room : (room + 1) / LEAST_PITCH);
        if (count == 0) {
            return;
        }
        int share = (room + 1) / count;
        int gap = share < LEAST_PITCH ? 0 : Math.max(1, (share + 1) / 4); // Cells have gaps of their own.
        int pitch = (room + gap) / count;
        int left = (room + gap - pitch * count) / 2;
        for (int i = 0; i < count; i++) {
            Rect column = new Rect((left + i * pitch) * step, 0, (pitch - gap) * step, canvas.height());
            levels.bar(firstBand(i, count), firstBand(i + 1, count)).paintUp(canvas.view(column), theme);
        }
    }

    @Override
    protected void hidden() {
        levels.restart();
    }

    private int firstBand(int column, int columns) {
        return (int) ((long) column * levels.count() / columns);
    }
}
