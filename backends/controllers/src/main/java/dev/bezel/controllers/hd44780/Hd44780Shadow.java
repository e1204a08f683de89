package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.Sweep;
import java.util.Arrays;

/** The driver's copy of one chip's RAM and registers. It is updated with each word that a planner can send. */
final class Hd44780Shadow {
    static final int SLOTS = 8;

    /**
     * Marks a slot whose contents are unknown. A real row has only five bits, so this differs from every pattern in
     * every row.
     */
    private static final long UNKNOWN_GLYPH = -1L;

    private final CellMap cells;
    private final RomPatterns rom;
    private final int[] codes = new int[CellMap.POSITIONS];
    private final long[] glyphs = new long[SLOTS];
    private boolean inCgram;
    private int counter;
    private int shift;

    Hd44780Shadow(CellMap cells, RomPatterns rom) {
        this.cells = cells;
        this.rom = rom;
        initialized();
    }

    /** Takes the state that the start-up sequence leaves. */
    void initialized() {
        Arrays.fill(glyphs, UNKNOWN_GLYPH);
        apply(Hd44780Instructions.CLEAR);
    }

    void copyFrom(Hd44780Shadow other) {
        System.arraycopy(other.codes, 0, codes, 0, codes.length);
        System.arraycopy(other.glyphs, 0, glyphs, 0, glyphs.length);
        inCgram = other.inCgram;
        counter = other.counter;
        shift = other.shift;
    }

    void apply(int word) {
        if (Plan.rs(word)) {
            write(word & 0xFF);
        } else if (word >= Hd44780Instructions.CGRAM_ADDRESS) {
            inCgram = word < Hd44780Instructions.DDRAM_ADDRESS;
            counter = inCgram ? word & 0x3F : cells.positionOf(word & 0x7F);
        } else if (word == Hd44780Instructions.CLEAR) {
            Arrays.fill(codes, RomPatterns.SPACE);
            inCgram = false;
            counter = 0;
            shift = 0;
        } else {
            shift = Math.floorMod(shift + (word == Hd44780Instructions.SHIFT_LEFT ? 1 : -1), cells.lineLength());
        }
    }

    /** Returns the position that the next data goes to, or {@link Sweep#UNKNOWN} if it goes to CGRAM. */
    int ddramCounter() {
        return inCgram ? Sweep.UNKNOWN : counter;
    }

    /** Returns the CGRAM address that the next data goes to. Past the end it is 64, which no sweep relies on. */
    int cgramCounter() {
        return inCgram ? counter : Sweep.UNKNOWN;
    }

    /** Returns the net number of shifts to the left. */
    int shift() {
        return shift;
    }

    int code(int position) {
        return codes[position];
    }

    /** Returns the code that a cell of the glass shows. Codes below {@link #SLOTS} are CGRAM slots. */
    int codeIn(int cell) {
        return codes[cells.position(cell, shift)];
    }

    boolean isLoaded(int slot) {
        return glyphs[slot] != UNKNOWN_GLYPH;
    }

    long glyph(int slot) {
        return glyphs[slot];
    }

    long patternOf(int code) {
        return code < SLOTS ? glyphs[code] : rom.patternOf(code);
    }

    private void write(int value) {
        if (inCgram) {
            int slot = counter / RomPatterns.ROWS;
            int bit = counter % RomPatterns.ROWS * Byte.SIZE;
            glyphs[slot] = (glyphs[slot] & ~(0xFFL << bit)) | ((long) value << bit);
            counter++;
        } else {
            codes[counter] = value;
            counter = (counter + 1) % codes.length;
        }
    }
}
