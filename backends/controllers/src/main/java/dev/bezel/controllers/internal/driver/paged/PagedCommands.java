package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.controllers.internal.driver.Driver;

/** The commands of one kind of chip that do not depend on the picture. Arguments count as commands. */
public interface PagedCommands {
    /** Returns what goes first after a reset, whether or not its pin is wired. It leaves the display off. */
    int[] startUp();

    /** Returns what sets every mode from any state, and changes no dot of a healthy chip. */
    int[] registers();

    /** See {@link Driver#show}. */
    int[] show(boolean on, double contrast);

    /** Tells whether the chip has 64 rows of RAM and a start line. */
    default boolean scrolls() {
        return true;
    }

    /** See {@link Driver#glows}. */
    default boolean glows() {
        return false;
    }
}
