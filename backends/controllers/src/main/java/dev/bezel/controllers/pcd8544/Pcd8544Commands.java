package dev.bezel.controllers.pcd8544;

import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.glass.ContrastRange;

/**
 * The set-up commands for a PCD8544. The command that chooses between its two instruction sets also switches the power
 * on or off. So every mode is set in {@link #show}, which knows whether the power should be on.
 */
record Pcd8544Commands(ContrastRange contrast) implements PagedCommands {
    private static final int POWER_DOWN = 0x04;

    @Override
    public int[] startUp() {
        return show(false, 0.5);
    }

    @Override
    public int[] registers() {
        return new int[0];
    }

    @Override
    public int[] show(boolean on, double level) {
        int power = on ? 0 : POWER_DOWN;
        return new int[] {
            0x21 | power, // The extended set.
            0x06, // Temperature coefficient 2.
            0x13, // A bias of 1/8, for 48 rows.
            0x80 | contrast.register(level),
            0x20 | power, // The basic set, and horizontal addressing.
            on ? 0x0C : 0x08 // Normal, or blank.
        };
    }

    @Override
    public boolean scrolls() {
        return false;
    }
}
