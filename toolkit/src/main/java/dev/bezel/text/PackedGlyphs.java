package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Rect;
import java.util.ArrayList;
import java.util.List;

/**
 * Glyphs as plain bytes, one after another: 40 bytes for one of 16x16, which takes about 290 as objects. The bytes are
 * in pages, so that growing never copies them. Any thread may unpack glyphs once all have been added.
 */
final class PackedGlyphs {
    private static final int PAGE_BYTES = 1 << 12;
    /** A glyph starts with five measures of this many bits, in one long. */
    private static final int MEASURE_BITS = 12;

    private final List<byte[]> pages = new ArrayList<>();
    private final byte[] head = new byte[Long.BYTES];
    private int bytes;

    /** Returns how many bytes a row of dots takes. */
    static int rowBytes(int width) {
        return (width + Byte.SIZE - 1) / Byte.SIZE;
    }

    int bytes() {
        return bytes;
    }

    /**
     * Adds a glyph and returns its address.
     *
     * @param box where its dots are, from the pen; y is the height of the bottom edge above the baseline
     * @param rows its rows from the top, each of {@link #rowBytes}, with the leftmost dot in the highest bit
     */
    int add(Rect box, int advance, byte[] rows) {
        int address = bytes;
        long measures = packed(box.x(), 0)
                | packed(box.y(), 1)
                | packed(box.width(), 2)
                | packed(box.height(), 3)
                | packed(advance, 4);
        for (int i = 0; i < head.length; i++) {
            head[i] = (byte) (measures >> (Byte.SIZE * i));
        }
        append(head, head.length);
        append(rows, box.height() * rowBytes(box.width()));
        return address;
    }

    /** Returns the glyph at an address, placed in a line that has {@code ascent} rows above its baseline. */
    Glyph unpack(int address, int ascent) {
        long measures = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            measures |= (long) byteAt(address + i) << (Byte.SIZE * i);
        }
        Bitmap dots = new Bitmap(measure(measures, 2), measure(measures, 3));
        for (int y = 0; y < dots.height(); y++) {
            int row = address + Long.BYTES + y * rowBytes(dots.width());
            for (int x = 0; x < dots.width(); x++) {
                dots.set(x, y, (byteAt(row + x / Byte.SIZE) & (0x80 >> (x % Byte.SIZE))) != 0);
            }
        }
        int top = ascent - measure(measures, 1) - dots.height();
        return new Glyph(dots, measure(measures, 0), top, measure(measures, 4));
    }

    private static long packed(int measure, int place) {
        return (long) (measure + FontBuilder.MAX_SIDE) << (MEASURE_BITS * place);
    }

    private static int measure(long measures, int place) {
        return ((int) (measures >> (MEASURE_BITS * place)) & ((1 << MEASURE_BITS) - 1)) - FontBuilder.MAX_SIDE;
    }

    private void append(byte[] source, int count) {
        for (int done = 0; done < count; ) {
            int at = bytes % PAGE_BYTES;
            if (at == 0) {
                pages.add(new byte[PAGE_BYTES]);
            }
            int part = Math.min(count - done, PAGE_BYTES - at);
            System.arraycopy(source, done, pages.get(bytes / PAGE_BYTES), at, part);
            done += part;
            bytes += part;
        }
    }

    private int byteAt(int address) {
        return pages.get(address / PAGE_BYTES)[address % PAGE_BYTES] & 0xFF;
    }
}
