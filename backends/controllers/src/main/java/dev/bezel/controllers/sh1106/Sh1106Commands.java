package dev.bezel.controllers.sh1106;

import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;

/** What an SH1106 is told about its glass. */
record Sh1106Commands(GlassLayout layout, ContrastRange contrast) implements PagedCommands {
    private static final int NO_OPERATION = 0xE3;

    /** The converter is set here alone, since the sheet allows that only while the display is off. */
    @Override
    public int[] startUp() {
        return new int[] {NO_OPERATION, 0xAE, 0xAD, 0x8B};
    }

    @Override
    public int[] registers() {
        return new int[] {
            NO_OPERATION, // In case the chip waits for an argument.
            0xEE, // End read-modify-write.
            0xD5,
            0x50, // The usual clock.
            0xA8,
            layout.size().height() - 1, // The multiplex ratio.
            0xD3,
            0x00, // No vertical offset.
            0x32, // The pump at 8 V.
            0xA1,
            0xC8, // Columns and rows reversed.
            0xDA,
            layout.rowsAlternate() ? 0x12 : 0x02, // The order of the common pads.
            0xD9,
            0x22, // The pre-charge periods.
            0xDB,
            0x35, // The level of a row that is not selected.
            0xA4,
            0xA6 // Show RAM, and not inverse.
        };
    }

    /** Display off is the chip's sleep mode. */
    @Override
    public int[] show(boolean on, double level) {
        return on ? new int[] {0x81, contrast.register(level), 0xAF} : new int[] {0xAE};
    }

    @Override
    public boolean glows() {
        return true;
    }
}
