package dev.bezel.controllers.internal.design;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.text.Font;
import dev.bezel.time.VirtualTime;
import java.time.Duration;

/** Sends pictures in full to a module of its own, to see what that costs and whether they come out whole. */
final class FullRedraw {
    private final VirtualTime time = new VirtualTime();
    private final Emulator module;
    private final Display display;

    record Result(Duration busTime, boolean exact) {}

    FullRedraw(Panel panel, BusKind bus) {
        this.module = panel.emulate(bus, time);
        this.display = panel.open(bus, (pin, high) -> module.set(pin, high), time); // With R/W tied low.
    }

    Result of(Bitmap picture) {
        display.flush(opposite(picture));
        long start = time.nanos();
        display.flush(picture);
        return new Result(Duration.ofNanos(time.nanos() - start), module.glass().equals(picture));
    }

    /** A character module gets a ROM glyph that screens seldom have, since inverted cells would all be custom. */
    private Bitmap opposite(Bitmap picture) {
        Bitmap other = picture.copy();
        if (display.geometry() instanceof Geometry.Characters cells) {
            other.canvas().fill(Ink.CLEAR);
            for (int y = 0; y < other.height(); y += cells.cell().height()) {
                Font.of(cells.rom()).draw(other.canvas(), "^".repeat(cells.columns()), 0, y, Ink.SET);
            }
        } else {
            other.canvas().fill(Ink.INVERT);
        }
        return other;
    }
}
