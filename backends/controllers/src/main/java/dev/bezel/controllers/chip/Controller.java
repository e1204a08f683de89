package dev.bezel.controllers.chip;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;

/**
 * A controller chip as one kind of module uses it: its size, its pins, its driver and its emulator. Immutable.
 *
 * <p>Get one from a chip's class, such as {@code Ssd1306}, and use it through a {@code Panel}. Only Bezel implements
 * it; for other hardware, implement {@link Display}.
 */
public interface Controller {
    /** Returns the chip's name, such as {@code KS0108}. */
    String name();

    /** Returns the shape of the glass. */
    Geometry geometry();

    /** Returns the buses that the chip works on, with the default first. */
    List<BusKind> buses();

    /** Returns the module's connector when it is set up for one of its {@link #buses}. */
    Port port(BusKind bus);

    /**
     * Returns the 7-bit addresses at which the chip can answer on {@link BusKind#I2C}, with the usual one first. A
     * jumper on the module chooses among them. The list is empty if the chip has no I2C interface of its own.
     */
    default List<Integer> i2cAddresses() {
        return List.of();
    }

    /** Returns waits that are safe for every chip of this kind. */
    Timing defaultTiming();

    /** Returns a driver, which starts the chip on its first flush and then sends only what changed. */
    Display drive(Bus bus, Timing timing);

    /** Powers on an emulated module that is set up for one of its {@link #buses}. */
    Emulator emulate(BusKind bus, TimeSource time);

    /** Returns pictures that show up mistakes in the wiring, as they lie on the glass before any rotation. */
    default List<TestPattern> testPatterns() {
        return DotPatterns.of(geometry().size());
    }

    /** Returns the ways in which modules with this chip differ, in the order in which a wiring file applies them. */
    default List<Variation> variations() {
        return List.of();
    }
}
