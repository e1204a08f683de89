package dev.bezel.pi4j;

import com.pi4j.context.Context;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;

/**
 * A module on GPIO pins of your own Pi4J {@link Context}.
 *
 * <pre>{@code
 * try (Display lcd = Pi4jDisplay.open(pi4j, WiringFile.read(Path.of("lcd.properties")));
 *         UiLoop loop = new UiLoop(new Thermostat(), lcd)) {
 *     loop.run();
 * }
 * }</pre>
 */
public final class Pi4jDisplay implements Display {
    private final Pi4jPins pins;
    private final Display display;

    private Pi4jDisplay(Pi4jPins pins, Wiring wiring) {
        this.pins = pins;
        this.display = wiring.panel().open(wiring.bus(), pins, TimeSource.system());
    }

    /**
     * Claims the wiring's pins as outputs. The module starts with the first flush.
     *
     * @throws BusException if a pin cannot be claimed; none is then kept
     */
    public static Pi4jDisplay open(Context pi4j, Wiring wiring) {
        return new Pi4jDisplay(Pi4jPins.open(pi4j, wiring), wiring);
    }

    @Override
    public Geometry geometry() {
        return display.geometry();
    }

    @Override
    public void flush(Bitmap picture) {
        display.flush(picture);
    }

    /** Gives the pins back to the context, which stays open. The picture stays on the glass. */
    @Override
    public void close() {
        pins.close();
    }
}
