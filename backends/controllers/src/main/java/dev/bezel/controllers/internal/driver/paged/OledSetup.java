package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.controllers.internal.glass.OledGlass;
import java.util.stream.IntStream;

/** Builds a list of set-up commands for an SH1106, an SSD1306 or an SSD1309. They share these, with other values. */
public final class OledSetup {
    private final OledGlass glass;
    private final IntStream.Builder commands = IntStream.builder();

    public OledSetup(OledGlass glass) {
        this.glass = glass;
    }

    /** Adds commands and their arguments as they are. */
    public OledSetup add(int... bytes) {
        IntStream.of(bytes).forEach(commands);
        return this;
    }

    /** Sets the oscillator's frequency and divider. */
    public OledSetup clock(int value) {
        return add(0xD5, value);
    }

    /** Sets the multiplex ratio to the number of rows on the glass, and the offset to the first of them. */
    public OledSetup rows() {
        return add(0xA8, glass.rows() - 1).add(0xD3, glass.rowOffset());
    }

    /** Reverses the columns and the rows, and says in which order the row outputs (the COM pads) are wired. */
    public OledSetup orientation() {
        return add(0xA1, 0xC8).add(0xDA, glass.comPins());
    }

    /** Sets the lengths of the pre-charge periods, with which the drive of each row begins. */
    public OledSetup precharge(int periods) {
        return add(0xD9, periods);
    }

    /** Sets the voltage on the rows that are not being driven. */
    public OledSetup deselectLevel(int level) {
        return add(0xDB, level);
    }

    /** Shows the contents of RAM rather than all dots on, and not inverted. */
    public OledSetup showRam() {
        return add(0xA4, 0xA6);
    }

    public int[] build() {
        return commands.build().toArray();
    }
}
