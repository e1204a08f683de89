package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.controllers.internal.driver.Driver;
import java.util.List;

/**
 * The commands for one kind of chip that do not depend on the picture. A command's arguments are in the same arrays,
 * since these chips take both with D/C low.
 */
public interface PagedCommands {
    /**
     * Returns the commands that are sent first after a reset. They must also work if the reset pin is not wired, and
     * they leave the display off.
     */
    int[] startUp();

    /** Returns groups of commands that follow {@link #startUp}, after each of which a supply is given time to rise. */
    default List<int[]> powerSteps() {
        return List.of();
    }

    /**
     * Returns the commands that set every mode, whatever state the chip is in. On a healthy chip they change no dot.
     */
    int[] registers();

    /** See {@link Driver#show}. */
    int[] show(boolean on, double contrast);

    /** Tells whether the chip can scroll, which takes 64 rows of RAM and a start line register. */
    default boolean scrolls() {
        return true;
    }

    /** See {@link Driver#glows}. */
    default boolean glows() {
        return false;
    }
}
