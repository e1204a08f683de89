package dev.bezel.controllers.plan;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;

/** A driver as a display. After a failed flush nothing is known of the chips, so the next one starts them again. */
public final class PlannedDisplay implements Display {
    private final Geometry geometry;
    private final Size size;
    private final Driver driver;
    private boolean known;

    public PlannedDisplay(Geometry geometry, Driver driver) {
        this.geometry = geometry;
        this.size = geometry.size();
        this.driver = driver;
    }

    /** Refuses a picture that does not have a display's size. */
    public static void requireSize(Bitmap picture, Size size) {
        if (!picture.size().equals(size)) {
            throw new IllegalArgumentException("The picture is " + picture.size() + " dots but the display is " + size
                    + ". Draw on a new Bitmap(display.geometry().size())");
        }
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public void flush(Bitmap picture) {
        requireSize(picture, size);
        boolean started = known;
        known = false;
        if (!started) {
            driver.start();
        }
        driver.send(picture);
        known = true;
    }
}
