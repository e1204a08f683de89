package dev.bezel.controllers.internal.driver;

import dev.bezel.canvas.Bitmap;
import java.util.function.BooleanSupplier;

/**
 * The part of a {@link DriverDisplay} that knows one kind of chip. Each method returns once the chips have carried out
 * everything that it sent.
 */
public interface Driver {
    /**
     * Initializes the chips to a blank picture, whatever state they are in, and forgets what was known about them.
     * {@link #show} is called next.
     */
    void start();

    /**
     * Turns the display on or off, and sets the contrast if the chip has a register for it. Off is the lowest-power
     * state in which the chip keeps its RAM.
     *
     * @param contrast from 0 to 1, where 0.5 is the module's recommended setting
     */
    void show(boolean on, double contrast);

    /** Tells whether the dots give light, as on an OLED. The backlight's level then sets their brightness. */
    default boolean glows() {
        return false;
    }

    /** Sends the difference between what the chips are known to hold and {@code picture}. */
    void send(Bitmap picture);

    /** The same, but it may stop once {@code urgent} holds. The next call then also sends what this one left out. */
    default void send(Bitmap picture, BooleanSupplier urgent) {
        send(picture);
    }

    /**
     * Announces that repairs will be asked for. The driver then avoids any state that it could not restore without a
     * visible flicker.
     */
    default void expectRepairs() {}

    /**
     * Sets every register again, whatever state the chips are in. If they were healthy, no dot changes. {@link #show}
     * is called next.
     */
    void repairRegisters();

    /** The same, but once {@code urgent} holds it may do no more than leave a healthy chip ready for a frame. */
    default void repairRegisters(BooleanSupplier urgent) {
        repairRegisters();
    }

    /** Returns the number of short runs of bytes into which repair divides the RAM that holds the picture. */
    int ramRuns();

    /**
     * Writes one run of RAM again. It sets the address first, because a fault may have changed the counter. It may stop
     * between two bytes once {@code urgent} holds.
     */
    void repairRam(int run, BooleanSupplier urgent);
}
