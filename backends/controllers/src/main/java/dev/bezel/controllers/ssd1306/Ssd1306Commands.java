package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;

/** What an SSD1306 is told about its glass. The addressing mode is the planner's. */
record Ssd1306Commands(GlassLayout layout, ContrastRange contrast) implements PagedCommands {
    /** Six of these end any command that is waiting for its arguments. */
    private static final int NOP = 0xE3;

    @Override
    public int[] startUp() {
        return new int[] {NOP, NOP, NOP, NOP, NOP, NOP, 0xAE};
    }

    @Override
    public int[] registers() {
        return new int[] {
            NOP,
            NOP,
            NOP,
            NOP,
            NOP,
            NOP,
            0x2E, // No scrolling.
            0xD5,
            0x80, // The usual clock.
            0xA8,
            layout.size().height() - 1, // The multiplex ratio.
            0xD3,
            0x00, // No vertical offset.
            0xA1,
            0xC8, // Columns and rows reversed.
            0xDA,
            layout.rowsAlternate() ? 0x12 : 0x02, // The order of the common pads.
            0xD9,
            0xF1, // The pre-charge periods for the pump.
            0xDB,
            0x40, // The level of a row that is not selected.
            0xA4,
            0xA6 // Show RAM, and not inverse.
        };
    }

    /** 8D switches the charge pump. */
    @Override
    public int[] show(boolean on, double level) {
        return on ? new int[] {0x81, contrast.register(level), 0x8D, 0x14, 0xAF} : new int[] {0xAE, 0x8D, 0x10};
    }

    @Override
    public boolean glows() {
        return true;
    }
}
