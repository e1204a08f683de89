package dev.bezel.controllers.internal.emulation;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.display.Display;
import java.util.List;
import java.util.Random;

/** One controller chip behind its bus interface. */
public interface EmulatedChip {
    /** Takes a write: the data lines of a parallel bus, or a byte of a serial one. {@code rs} is RS or D/C. */
    void write(boolean rs, int lines);

    /** Returns what the chip puts on the data lines during a read. It changes nothing. */
    default int answer(boolean rs) {
        return 0xFF;
    }

    /** Applies the side effects of a read, such as stepping the address, when the read ends. */
    default void endRead(boolean rs) {}

    /** Is called when the reset pin is pulled low ({@code held}), and again when it is released. */
    default void reset(boolean held) {}

    /**
     * Prepares a chip that has been set up for a capture that begins in mid-run. Data that comes before any address
     * must go to the start of RAM and break no rule.
     */
    default void joinMidRun() {}

    void scrambleRam(Random random);

    void scrambleRegisters(Random random);

    /** Paints the chip's part of a blank glass. */
    void paint(Canvas glass);

    /** Returns how hard the chip drives its glass, as {@link Emulator#contrast} does. */
    default int contrast() {
        return Display.USUAL_CONTRAST;
    }

    default List<Bitmap> customGlyphs() {
        return List.of();
    }
}
