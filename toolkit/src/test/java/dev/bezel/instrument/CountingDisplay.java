package dev.bezel.instrument;

import dev.bezel.UiLoop;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.settings.Settings;
import dev.bezel.time.VirtualTime;
import dev.bezel.widget.Widget;
import java.time.Duration;

/** A display that keeps its last picture, and counts the frames. */
final class CountingDisplay implements Display {
    private final Geometry geometry;

    Bitmap picture;
    int frames;
    boolean lightInk;

    CountingDisplay(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Starts a loop that shows a widget here, on virtual time. */
    UiLoop show(Widget widget) {
        UiLoop loop = new UiLoop(ui -> widget, this, new VirtualTime(), Settings.inMemory());
        loop.onFailure(failure -> {
            throw new AssertionError(failure);
        });
        loop.runFor(Duration.ZERO);
        return loop;
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public boolean hasLightInk() {
        return lightInk;
    }

    @Override
    public void flush(Bitmap shown) {
        picture = shown.copy();
        frames++;
    }
}
