package dev.bezel.controllers.internal.driver;

import dev.bezel.canvas.Bitmap;

/** A chip's part of a {@link DriverDisplay}. Each method returns once the chips have carried everything out. */
public interface Driver {
    /** Takes the chips from any state to a blank picture, forgetting what was known of them. {@link #show} follows. */
    void start();

    /**
     * Turns the glass on, or off with the least power that keeps RAM, and sets the contrast if the chip has one.
     *
     * @param contrast from 0 to 1, with the module's own at a half
     */
    void show(boolean on, double contrast);

    /** Tells whether the dots give light, so that their brightness stands in for a backlight. */
    default boolean glows() {
        return false;
    }

    /** Sends the difference between what the chips are known to hold and {@code picture}. */
    void send(Bitmap picture);

    /** Says that repairs will come, so that the driver can keep away from what it could not restore unseen. */
    default void expectRepairs() {}

    /** Sets every register again, from any state. On healthy chips no dot changes. {@link #show} follows. */
    void repairRegisters();

    /** Returns into how many short runs the RAM behind the glass is divided. */
    int ramRuns();

    /** Writes one run of RAM again, trusting no address counter. */
    void repairRam(int run);
}
