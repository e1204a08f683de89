package dev.bezel.bench;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Geometry;

/** A display that shows any picture exactly. */
final class MemoryDisplay implements EmulatedDisplay {
    private final Geometry geometry;
    private Bitmap shown;

    MemoryDisplay(Geometry geometry) {
        this.geometry = geometry;
        this.shown = new Bitmap(geometry.size());
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public void flush(Bitmap picture) {
        shown = picture.copy();
    }

    @Override
    public Bitmap glass() {
        return shown.copy();
    }
}
