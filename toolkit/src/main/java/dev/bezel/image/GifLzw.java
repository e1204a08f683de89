package dev.bezel.image;

import java.io.IOException;

/**
 * Unpacks the colours of a GIF's frame, which are compressed with LZW. A code stands for one colour, or for a run in a
 * table. Each code adds a run to the table: the run before it, and the first colour of its own.
 */
final class GifLzw {
    private static final int MOST_BITS = 12;
    private static final int NONE = -1;

    private final GifBlocks data;
    /** The code that empties the table. Those below it are colours, and the one after it ends the frame. */
    private final int clear;

    /** For each run in the table, the code of all but its last colour, and that colour. */
    private final int[] heads = new int[1 << MOST_BITS];

    private final int[] tails = new int[1 << MOST_BITS];
    /** The colours of the current run that are still to come, the next one last. */
    private final int[] pending = new int[1 << MOST_BITS];

    private int pendingCount;
    private int freeCode;
    private int previous = NONE;
    private int firstColour;
    private int bits;
    private int bitCount;

    GifLzw(GifBlocks data, int colourBits) throws IOException {
        if (colourBits < 1 || colourBits >= MOST_BITS) {
            throw damaged();
        }
        this.data = data;
        this.clear = 1 << colourBits;
        this.freeCode = clear + 2;
    }

    /** Returns the next pixel's place in the palette. */
    int next() throws IOException {
        while (pendingCount == 0) {
            int code = readCode();
            if (code == clear) {
                freeCode = clear + 2;
                previous = NONE;
            } else {
                unpack(code);
            }
        }
        return pending[--pendingCount];
    }

    private void unpack(int code) throws IOException {
        if (code == clear + 1 || code > freeCode || (code == freeCode && previous == NONE)) {
            throw damaged();
        }
        int rest = code;
        if (code == freeCode) { // It is the run that it adds itself, which ends as the previous one starts.
            pending[pendingCount++] = firstColour;
            rest = previous;
        }
        for (; rest > clear; rest = heads[rest]) {
            pending[pendingCount++] = tails[rest];
        }
        firstColour = rest;
        pending[pendingCount++] = firstColour;
        if (previous != NONE && freeCode < heads.length) {
            heads[freeCode] = previous;
            tails[freeCode++] = firstColour;
        }
        previous = code;
    }

    /** A code has just enough bits for the first free one, the lowest bit first. */
    private int readCode() throws IOException {
        int width =
                Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(previous == NONE ? clear : freeCode));
        for (; bitCount < width; bitCount += Byte.SIZE) {
            bits |= data.next() << bitCount;
        }
        int code = bits & ((1 << width) - 1);
        bits >>= width;
        bitCount -= width;
        return code;
    }

    private static IOException damaged() {
        return new IOException("its compressed data is damaged. Copy the file again");
    }
}
