package dev.bezel.controllers;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.display.Display;
import dev.bezel.display.ForwardingDisplay;
import dev.bezel.display.Geometry;
import java.time.Duration;
import java.util.Optional;

/** A driver as its panel is set up: behind its glass, with the picture turned, and with or without repairs. */
final class PanelDisplay extends ForwardingDisplay {
    private final Rotation rotation;
    private final boolean repairs;
    private final Geometry geometry;
    private final Look look;
    private final Bitmap turned;

    PanelDisplay(Display driver, Geometry geometry, Look look, Rotation rotation, boolean repairs) {
        super(driver);
        this.rotation = rotation;
        this.repairs = repairs;
        this.geometry = geometry;
        this.look = look;
        this.turned = new Bitmap(driver.geometry().size());
    }

    @Override
    public Geometry geometry() {
        return geometry;
    }

    /** The driver of an OLED knows better than a panel that was given no look. */
    @Override
    public boolean hasLightInk() {
        return look.hasLightInk() || super.hasLightInk();
    }

    @Override
    public void flush(Bitmap picture) {
        if (rotation == Rotation.NONE) {
            super.flush(picture);
        } else {
            DriverDisplay.requireSize(picture, geometry.size());
            rotation.turn(picture, turned);
            super.flush(turned);
        }
    }

    @Override
    public Optional<Duration> repair() {
        return repairs ? super.repair() : Optional.empty();
    }
}
