package dev.bezel.controllers.ssd1322;

import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Window;
import dev.bezel.controllers.internal.glass.GlassLayout;

/**
 * Adds an SSD1322's commands to a plan. Unlike its smaller relatives, this chip takes their arguments with D/C high.
 */
record Ssd1322Commands(GlassLayout layout, Plan plan) {
    /** The rows of RAM, which are twice as many as the glass shows. */
    static final int RAM_ROWS = 128;

    /**
     * Sets every mode. The clock, the periods and the voltages are those that modules of this size are usually given.
     * A new command ends one that the chip has half received, so nothing has to go before the unlocking.
     */
    void registers() {
        add(0xFD, 0x12); // Unlock.
        add(0xB3, 0x91); // The oscillator's frequency, and a divider of 2.
        add(0xCA, layout.size().height() - 1); // The multiplex ratio.
        add(0xA2, 0x00); // No display offset.
        // Rows are filled from the left, with the left dot in the high nibble. Each is driven from both its ends.
        add(0xA0, 0x04 | (layout.columnsReversed() ? 0x02 : 0) | (layout.rowsReversed() ? 0x10 : 0), 0x11);
        add(0xAB, 0x01); // The internal regulator for the logic's supply.
        add(0xB4, 0xA0, 0xFD); // The module supplies the segments' low voltage, VSL.
        add(0xC7, 0x0F); // The full master current.
        add(0xB9); // The linear grey scale.
        add(0xB1, 0xE2); // The lengths of the reset and the first pre-charge.
        add(0xD1, 0xA2, 0x20); // Display enhancement B, as after a reset.
        add(0xBB, 0x1F); // The pre-charge voltage.
        add(0xB6, 0x08); // The length of the second pre-charge.
        add(0xBE, 0x07); // The voltage on the rows that are not being driven.
        add(0xA6); // Show RAM, not inverted.
        add(0xA9); // Show all of the rows.
    }

    /** Turns the display off, which is the chip's sleep mode. */
    void off() {
        add(0xAE);
    }

    void on(int contrast) {
        add(0xC1, contrast);
        add(0xAF);
    }

    void startLine(int row) {
        plan.addWords(0xA1, Plan.RS | row);
    }

    /**
     * Begins to write a {@link Window}, whose columns are counted on the glass and whose rows in RAM. It leaves out a
     * range that the chip still has from the window {@code before}.
     */
    void open(int window, int before) {
        int first = layout.firstColumn() / GlassRows.DOTS_PER_COLUMN;
        if (!Window.sameColumns(window, before)) {
            plan.addWords(0x15, Plan.RS | (first + Window.left(window)), Plan.RS | (first + Window.lastColumn(window)));
        }
        if (!Window.sameRows(window, before)) {
            plan.addWords(0x75, Plan.RS | Window.top(window), Plan.RS | Window.lastRow(window));
        }
        plan.add(1, 0x5C);
    }

    /** Writes one column of the window: four dots, with the leftmost in bit 0. */
    void write(int dots) {
        plan.add(1, Plan.RS | (dots & 1) * 0xF0 | (dots >> 1 & 1) * 0x0F);
        plan.add(1, Plan.RS | (dots >> 2 & 1) * 0xF0 | (dots >> 3 & 1) * 0x0F);
    }

    private void add(int code, int... arguments) {
        plan.add(1, code);
        for (int argument : arguments) {
            plan.add(1, Plan.RS | argument);
        }
    }
}
