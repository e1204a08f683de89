package dev.bezel.text;

import static dev.bezel.text.FontBuilder.MAX_SIDE;

import dev.bezel.canvas.Rect;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Reads a font in X11's Portable Compiled Format. The file is a list of tables, and each table starts with a word that
 * says how it is laid out. That word and the list are little-endian.
 */
final class PcfReader {
    static final String SIGNATURE = "\1fcp";
    private static final int MAX_MEGABYTES = 16;

    // The types of tables.
    private static final int PROPERTIES = 1;
    private static final int ACCELERATORS = 1 << 1;
    private static final int METRICS = 1 << 2;
    private static final int BITMAPS = 1 << 3;
    private static final int ENCODINGS = 1 << 5;
    private static final int BDF_ACCELERATORS = 1 << 8;

    // The flags of a table's layout.
    private static final int HIGH_BYTE_FIRST = 1 << 2;
    private static final int HIGH_BIT_FIRST = 1 << 3;
    private static final int SMALL_METRICS = 1 << 8;

    private static final int NO_GLYPH = 0xFFFF;
    private static final int PROPERTY_BYTES = 9;
    /** Of a property's name or value, no more is read. Those that matter are shorter. */
    private static final int LONGEST_STRING = 64;

    private final byte[] file;
    private final Map<Integer, Integer> tableStarts = new HashMap<>();
    private final FontBuilder font = new FontBuilder(MAX_MEGABYTES);
    private final byte[] rows = new byte[MAX_SIDE * MAX_SIDE / Byte.SIZE];

    /** A table, whose {@code data} is at the place after the layout. */
    private record Table(int layout, ByteBuffer data) {
        boolean has(int flag) {
            return (layout & flag) != 0;
        }
    }

    PcfReader(InputStream in) throws IOException {
        this.file = in.readNBytes(MAX_MEGABYTES << 20);
        if (in.read() >= 0) {
            throw new IOException("it has more than " + MAX_MEGABYTES + " MB. Cut it down to the glyphs in use");
        }
    }

    FontBuilder read() throws IOException {
        try {
            ByteBuffer list = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; i < list.getInt(4); i++) {
                // An entry also has the table's size, which bdftopcf overstates for the last table.
                tableStarts.put(list.getInt(8 + 16 * i) & 0xFFFF, list.getInt(8 + 16 * i + 12));
            }
            readProperties(table(PROPERTIES).data());
            ByteBuffer line = table(tableStarts.containsKey(BDF_ACCELERATORS) ? BDF_ACCELERATORS : ACCELERATORS)
                    .data();
            line.getLong(); // Flags that let an X server draw faster.
            font.line(limited(line.getInt(), -MAX_SIDE), limited(line.getInt(), -MAX_SIDE));
            readGlyphs(table(ENCODINGS).data(), table(METRICS), table(BITMAPS));
            return font;
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            throw new IOException("it refers to data that it does not have. The file is cut off or damaged", e);
        }
    }

    private Table table(int type) throws IOException {
        Integer start = tableStarts.get(type);
        if (start == null) {
            throw new IOException("it lacks the PCF table of type " + type + ". Copy the file again");
        }
        ByteBuffer data = ByteBuffer.wrap(file, start, file.length - start).order(ByteOrder.LITTLE_ENDIAN);
        Table table = new Table(data.getInt(), data);
        data.order(table.has(HIGH_BYTE_FIRST) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return table;
    }

    private void readProperties(ByteBuffer data) {
        int count = data.getInt();
        int strings = data.position() + roundedUp(count * PROPERTY_BYTES, Integer.BYTES) + Integer.BYTES;
        for (int i = 0; i < count; i++) {
            String name = string(strings + data.getInt());
            boolean isString = data.get() != 0;
            int value = data.getInt();
            font.property(name, isString ? string(strings + value) : String.valueOf(value));
        }
    }

    private String string(int start) {
        int length = 0;
        while (length < LONGEST_STRING && file[start + length] != 0) {
            length++;
        }
        return new String(file, start, length, StandardCharsets.ISO_8859_1);
    }

    /** The encodings are a grid of glyph numbers, with a row for each high byte of a code and a column for each low. */
    private void readGlyphs(ByteBuffer encodings, Table metrics, Table bitmaps) throws IOException {
        int firstColumn = encodings.getShort() & 0xFF;
        int lastColumn = encodings.getShort() & 0xFF;
        int firstRow = encodings.getShort() & 0xFF;
        int lastRow = encodings.getShort() & 0xFF;
        encodings.getShort(); // The default character.
        int count = metrics.has(SMALL_METRICS)
                ? metrics.data().getChar()
                : metrics.data().getInt();
        if (count != bitmaps.data().getInt()) {
            throw new IOException("its tables disagree on the number of glyphs. Copy the file again");
        }
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                int glyph = encodings.getChar();
                if (glyph != NO_GLYPH) {
                    readGlyph(row << 8 | column, Objects.checkIndex(glyph, count), count, metrics, bitmaps);
                }
            }
        }
    }

    private void readGlyph(int code, int glyph, int count, Table metrics, Table bitmaps) throws IOException {
        int left = metric(metrics, glyph, 0);
        int width = limited(metric(metrics, glyph, 1) - left, 0);
        int advance = Math.max(0, metric(metrics, glyph, 2));
        int descent = metric(metrics, glyph, 4);
        Rect box = new Rect(left, -descent, width, limited(metric(metrics, glyph, 3) + descent, 0));
        // The glyphs' offsets are followed by four sizes, one for each way to pad a row, and then by the dots.
        int offsets = bitmaps.data().position();
        int dots = offsets + Integer.BYTES * (count + 4);
        copyRows(bitmaps, dots, bitmaps.data().getInt(offsets + Integer.BYTES * glyph), box);
        font.add(code, box, advance, rows);
    }

    /** Returns one of a glyph's left edge, right edge, advance, ascent and descent. */
    private int metric(Table metrics, int glyph, int field) throws IOException {
        int first = metrics.data().position();
        return metrics.has(SMALL_METRICS)
                ? (file[first + 5 * glyph + field] & 0xFF) - 0x80
                : limited(metrics.data().getShort(first + Short.BYTES * (6 * glyph + field)), -MAX_SIDE);
    }

    /** Where the order of the bytes is not that of the bits, the bytes of each unit of 1, 2 or 4 are reversed. */
    private void copyRows(Table bitmaps, int dots, int offset, Rect box) {
        int rowBytes = PackedGlyphs.rowBytes(box.width());
        int stride = roundedUp(rowBytes, 1 << (bitmaps.layout() & 3));
        boolean highBitFirst = bitmaps.has(HIGH_BIT_FIRST);
        int swap = highBitFirst == bitmaps.has(HIGH_BYTE_FIRST) ? 0 : (1 << (bitmaps.layout() >> 4 & 3)) - 1;
        int height = box.height();
        for (int y = 0; y < height; y++) {
            for (int i = 0; i < rowBytes; i++) {
                byte eight = file[dots + ((offset + y * stride + i) ^ swap)];
                rows[y * rowBytes + i] = highBitFirst ? eight : (byte) (Integer.reverse(eight) >>> 24);
            }
        }
    }

    private static int roundedUp(int value, int unit) {
        return (value + unit - 1) / unit * unit;
    }

    private static int limited(int dots, int min) throws IOException {
        if (dots < min || dots > MAX_SIDE) {
            throw new IOException("it claims a size of " + dots + " dots, but the limits are " + min + " to " + MAX_SIDE
                    + ". Copy the file again, or choose a smaller font");
        }
        return dots;
    }
}
