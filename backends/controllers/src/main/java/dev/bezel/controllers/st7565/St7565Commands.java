package dev.bezel.controllers.st7565;

import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import java.util.List;

/** The set-up commands for an ST7565, with the settings that depend on its glass. */
record St7565Commands(GlassLayout layout, int bias, int ratio, ContrastRange contrast) implements PagedCommands {
    private static final int NO_OPERATION = 0xE3;

    @Override
    public int[] startUp() {
        return new int[] {NO_OPERATION, 0xE2, 0xAE}; // Reset, and display off.
    }

    /**
     * Turns on the booster, and then the regulator. {@link #registers} adds the follower. Repair cannot take these
     * steps, because the glass would go blank.
     */
    @Override
    public List<int[]> powerSteps() {
        return List.of(new int[] {biasCommand(), 0x2C}, new int[] {0x2E});
    }

    @Override
    public int[] registers() {
        return new int[] {
            NO_OPERATION, // In case the chip waits for an argument.
            0xEE, // End read-modify-write.
            biasCommand(),
            layout.columnsReversed() ? 0xA1 : 0xA0,
            layout.rowsReversed() ? 0xC8 : 0xC0,
            0xA6, // Not inverse.
            0xF8,
            0x00, // The booster's lowest ratio.
            0x20 | ratio,
            0x2F // Turn on the voltage booster, regulator and follower.
        };
    }

    /** Display off with all dots on is the chip's power-save mode. */
    @Override
    public int[] show(boolean on, double level) {
        return on ? new int[] {0x81, contrast.register(level), 0xA4, 0xAF} : new int[] {0xAE, 0xA5};
    }

    private int biasCommand() {
        return bias == 7 ? 0xA3 : 0xA2;
    }
}
