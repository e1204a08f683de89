package dev.bezel.image;

import static dev.bezel.image.WhitePaper.FULL;
import static dev.bezel.image.WhitePaper.luma;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Set;

/** Turns a PNG's samples into darkness, as if the picture lay on white paper. */
final class PngColours {
    private static final int PALETTE = 3;

    private final int depth;
    private final int type;
    private final int channels;
    private final WhitePaper paper;
    private byte[] palette = new byte[0];
    /** The tRNS chunk: the alpha of each palette entry or, without a palette, the one colour that is transparent. */
    private byte[] transparency = new byte[0];

    PngColours(int depth, int type, WhitePaper paper) throws IOException {
        this.paper = paper;
        this.depth = depth;
        this.type = type;
        this.channels = Map.of(0, 1, 2, 3, PALETTE, 1, 4, 2, 6, 4).getOrDefault(type, 0);
        if (channels == 0 || !Set.of(1, 2, 4, 8, 16).contains(depth)) {
            throw new IOException("its colour type " + type + " with " + depth + " bits is not valid. Save it again");
        }
    }

    /** Reads the palette or the transparency from a chunk that comes before the image data. */
    void take(String chunk, byte[] content) {
        palette = chunk.equals("PLTE") ? content : palette;
        transparency = chunk.equals("tRNS") ? content : transparency;
    }

    int bitsPerDot() {
        return depth * channels;
    }

    int darkness(byte[] row, int dot) throws IOException {
        int first = dot * channels;
        if (type == PALETTE) {
            return fromPalette(sample(row, first));
        }
        int light = channels >= 3
                ? luma(scaled(row, first), scaled(row, first + 1), scaled(row, first + 2))
                : scaled(row, first);
        int alpha = channels % 2 == 0 ? scaled(row, first + channels - 1) : isKeyColour(row, first) ? 0 : FULL;
        return paper.darkness(light, alpha);
    }

    private int fromPalette(int index) throws IOException {
        return paper.darkness(luma(palette, index), index < transparency.length ? transparency[index] & 0xFF : FULL);
    }

    private boolean isKeyColour(byte[] row, int first) {
        boolean same = transparency.length == 2 * channels;
        for (int i = 0; same && i < channels; i++) {
            same = sample(row, first + i)
                    == Short.toUnsignedInt(ByteBuffer.wrap(transparency).getShort(2 * i));
        }
        return same;
    }

    private int scaled(byte[] row, int index) {
        return sample(row, index) * FULL / ((1 << depth) - 1);
    }

    private int sample(byte[] row, int index) {
        if (depth == 16) {
            return (row[2 * index] & 0xFF) << 8 | (row[2 * index + 1] & 0xFF);
        }
        int bit = index * depth;
        return (row[bit / 8] >> (8 - depth - bit % 8)) & ((1 << depth) - 1);
    }
}
