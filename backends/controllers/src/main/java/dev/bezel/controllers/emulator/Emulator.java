package dev.bezel.controllers.emulator;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.bus.ReadablePins;
import java.util.List;
import java.util.Random;

/**
 * A module that was powered on when it was made, with the same noise in its RAM each time.
 *
 * <p>It reports a broken rule and then carries the write out all the same, so that there is a picture to look at. One
 * thread uses it at a time.
 */
public interface Emulator extends ReadablePins {
    /** Returns the dots that the glass shows now, in a new bitmap. */
    Bitmap glass();

    /**
     * Returns how hard the glass is driven, from 0 to 100. It is 50 at the module's recommended setting, and always for
     * a chip that has none.
     */
    int contrast();

    /** Returns what the chips did and which rules were broken. */
    EmulatorLog log();

    /** Does something bad to the module, with the details drawn from {@code random}. */
    void suffer(Fault fault, Random random);

    /** Returns the patterns in CGRAM, slot by slot and chip by chip. A graphic module has none. */
    default List<Bitmap> customGlyphs() {
        return List.of();
    }
}
