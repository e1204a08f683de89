package dev.bezel.controllers.internal.design;

import dev.bezel.Design;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.emulator.DecodedInstruction;
import java.time.Duration;
import java.util.List;

/**
 * How a module came by its picture.
 *
 * @param instructions those of the last frame that had any
 * @param fullRedraw the bus time of the same picture after one that differs everywhere
 * @param customGlyphs the CGRAM slots, if the chip has any
 * @param overflows whether the picture needs more of them than there are
 */
public record Inspection(
        Design.Frame frame,
        List<DecodedInstruction> instructions,
        Duration busTime,
        Duration fullRedraw,
        List<Bitmap> customGlyphs,
        boolean overflows) {}
