package dev.bezel.controllers.silicon;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import java.util.List;
import java.util.Random;

/** One controller chip behind its bus interface. */
public interface EmulatedChip {
    /** Takes the data lines as E falls on a write. */
    void write(boolean rs, int lines);

    /** Returns what the chip puts on the data lines while E is high on a read. It changes nothing. */
    int answer(boolean rs);

    /** Does what follows from a read, as E falls. */
    void endRead(boolean rs);

    /** Follows the reset pin, as it is pulled low and as it is let go. */
    default void reset(boolean held) {}

    void scrambleRam(Random random);

    void scrambleRegisters(Random random);

    /** Paints the chip's part of a blank glass. */
    void paint(Canvas glass);

    default List<Bitmap> customGlyphs() {
        return List.of();
    }
}
