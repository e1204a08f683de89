package dev.bezel.controllers;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.plan.PlannedDisplay;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;

/** Turns each picture on its way to a display. */
final class RotatedDisplay implements Display {
    private final Display display;
    private final Rotation rotation;
    private final Geometry geometry;
    private final Bitmap turned;

    RotatedDisplay(Display display, Rotation rotation) {
        this.display = display;
        this.rotation = rotation;
        this.turned = new Bitmap(display.geometry().size());
        this.geometry = new Geometry.Pixels(rotation.turn(turned.size()));
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    @Override
    public void flush(Bitmap picture) {
        PlannedDisplay.requireSize(picture, geometry.size());
        rotation.turn(picture, turned);
        display.flush(turned);
    }
}
