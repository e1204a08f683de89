package dev.bezel.controllers.internal.emulation;

/** Says which row of its picture a chip puts on each line of its glass. */
@FunctionalInterface
public interface RowScan {
    /** Stands for a line that the chip does not drive. */
    int DARK = -1;

    /**
     * Returns the row that a line of the glass shows, or {@link #DARK}.
     *
     * @param line counted from the chip's first row output (COM line)
     * @param reversed whether the chip has been told to scan from its last row to its first
     */
    int rowOn(int line, boolean reversed);

    /** Returns the scan of a chip whose number of rows is set by its pins, so that it always matches the glass. */
    static RowScan fixed(int rows) {
        return (line, reversed) -> reversed ? rows - 1 - line : line;
    }
}
