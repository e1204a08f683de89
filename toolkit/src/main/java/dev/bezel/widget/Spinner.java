package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.theme.Theme;
import java.time.Duration;

/** A sign that something is going on. It turns only while it is shown. */
public final class Spinner extends Widget {
    private static final Duration STEP = Duration.ofMillis(150);
    private static final Size ON_PIXELS = new Size(7, 8);

    private int phase;

    /** Makes a sign that turns while it is shown. */
    public Spinner() {}

    @Override
    protected Size measure(Layout layout) {
        return layout.cell().width() > 1 ? layout.cell() : ON_PIXELS;
    }

    @Override
    protected void layout(Layout layout) {
        layout.animate(STEP, () -> phase++);
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        theme.paintSpinner(canvas, phase);
    }
}
