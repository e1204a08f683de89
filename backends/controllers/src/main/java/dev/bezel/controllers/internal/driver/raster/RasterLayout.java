package dev.bezel.controllers.internal.driver.raster;

import dev.bezel.canvas.Size;
import java.util.OptionalInt;

/**
 * How a picture is stored in a linear RAM: row after row, from a start address. The bytes that are on the glass at one
 * time are called the <em>window</em>.
 *
 * @param declaredRam the true size of the RAM, if the user gave it. Without it, a driver stays in the first 8 KiB and
 *     relies only on the bytes in the window. That also works with a smaller RAM, whose bytes appear again at higher
 *     addresses
 */
public record RasterLayout(Size size, int dotsPerByte, OptionalInt declaredRam) {
    private static final int USUAL_RAM_BYTES = 8 * 1024;
    private static final int MOST_RAM_BYTES = 64 * 1024;
    private static final int RUN_BYTES = 32;

    /** Returns the layout of a module with eight dots to a byte, whose RAM size is not known. */
    public static RasterLayout of(int width, int height) {
        return new RasterLayout(new Size(width, height), Byte.SIZE, OptionalInt.empty());
    }

    /** Returns this layout with another number of dots to a byte. A declared RAM must still hold a screen. */
    public RasterLayout withDotsPerByte(int dots) {
        RasterLayout changed = new RasterLayout(size, dots, OptionalInt.empty());
        return declaresRam() ? changed.withRam(ramBytes()) : changed;
    }

    public RasterLayout withRam(int bytes) {
        if (bytes < windowBytes() || bytes > MOST_RAM_BYTES || Integer.bitCount(bytes) != 1) {
            throw new IllegalArgumentException("The RAM size must be a power of two from " + smallestRam() + " to "
                    + MOST_RAM_BYTES + " bytes, not " + bytes);
        }
        return new RasterLayout(size, dotsPerByte, OptionalInt.of(bytes));
    }

    /** Returns where start-up puts the window: in the middle of RAM, with room to scroll either way. */
    public int firstStart() {
        return declaresRam() ? ramBytes() / windowBytes() / 2 * windowBytes() : (ramBytes() - windowBytes()) / 2;
    }

    /** Returns the smallest RAM size, a power of two, that holds the window. */
    public int smallestRam() {
        return Integer.highestOneBit(2 * windowBytes() - 1);
    }

    public int bytesPerRow() {
        return (size.width() + dotsPerByte - 1) / dotsPerByte;
    }

    public int rows() {
        return size.height();
    }

    /** Returns the number of bytes that are on the glass at once. */
    public int windowBytes() {
        return bytesPerRow() * rows();
    }

    /** Returns the number of addresses that a driver may use. */
    public int ramBytes() {
        return declaredRam.orElse(Math.max(USUAL_RAM_BYTES, smallestRam()));
    }

    /** Returns into how many runs repair divides the window. */
    public int runs() {
        return (windowBytes() + RUN_BYTES - 1) / RUN_BYTES;
    }

    /** Returns a run's offset in the window. For the run after the last one, that is the window's end. */
    int runStart(int run) {
        return Math.min(run * RUN_BYTES, windowBytes());
    }

    boolean declaresRam() {
        return declaredRam.isPresent();
    }
}
