package dev.bezel.demo.files;

import dev.bezel.canvas.Bitmap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Writes a PCF font in one of the layouts that bdftopcf offers. Its glyphs have the codes from 0 on, start one dot
 * right of the pen, and reach one dot below the baseline.
 *
 * @param pad the bytes that a row is padded to
 * @param unit the bytes that are swapped together
 */
record PcfSample(boolean highByteFirst, boolean highBitFirst, int pad, int unit, boolean smallMetrics) {
    static final PcfSample USUAL = new PcfSample(true, true, 4, 1, true);

    byte[] of(String registry, String encoding, List<Bitmap> glyphs) {
        int[] types = {1, 2, 4, 8, 32};
        ByteBuffer line = table(44, 0)
                .putLong(0)
                .putInt(glyphs.get(0).height() - 1)
                .putInt(1)
                .put(new byte[28]);
        List<ByteBuffer> tables = List.of(
                properties(registry, encoding), line, metrics(glyphs), bitmaps(glyphs), encodings(glyphs.size()));
        int at = 8 + 16 * tables.size();
        ByteBuffer file = ByteBuffer.allocate(
                at + tables.stream().mapToInt(ByteBuffer::position).sum());
        file.order(ByteOrder.LITTLE_ENDIAN).put(new byte[] {1, 'f', 'c', 'p'}).putInt(tables.size());
        for (int i = 0; i < tables.size(); i++) {
            ByteBuffer table = tables.get(i);
            file.putInt(types[i])
                    .put(table.array(), 0, 4)
                    .putInt(table.position())
                    .putInt(at);
            file.put(at, table.array(), 0, table.position());
            at += table.position();
        }
        return file.array();
    }

    private ByteBuffer table(int room, int flags) {
        int layout = flags
                | Integer.numberOfTrailingZeros(pad)
                | (highByteFirst ? 4 : 0)
                | (highBitFirst ? 8 : 0)
                | Integer.numberOfTrailingZeros(unit) << 4;
        return ByteBuffer.allocate(4 + room)
                .putInt(Integer.reverseBytes(layout))
                .order(highByteFirst ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer properties(String registry, String encoding) {
        String strings = "CHARSET_REGISTRY\0CHARSET_ENCODING\0" + registry + "\0" + encoding + "\0";
        ByteBuffer table = table(200, 0).putInt(2);
        table.putInt(0).put((byte) 1).putInt(34);
        table.putInt(17).put((byte) 1).putInt(35 + registry.length());
        return table.put(new byte[2]).putInt(strings.length()).put(strings.getBytes(StandardCharsets.US_ASCII));
    }

    private ByteBuffer metrics(List<Bitmap> glyphs) {
        ByteBuffer table = smallMetrics
                ? table(2 + 5 * glyphs.size(), 0x100).putShort((short) glyphs.size())
                : table(4 + 12 * glyphs.size(), 0).putInt(glyphs.size());
        for (Bitmap glyph : glyphs) {
            for (int value : new int[] {1, 1 + glyph.width(), 2 + glyph.width(), glyph.height() - 1, 1}) {
                table = smallMetrics ? table.put((byte) (value + 0x80)) : table.putShort((short) value);
            }
            table.put(new byte[smallMetrics ? 0 : 2]);
        }
        return table;
    }

    private ByteBuffer bitmaps(List<Bitmap> glyphs) {
        int size = glyphs.stream()
                .mapToInt(glyph -> stride(glyph) * glyph.height())
                .sum();
        ByteBuffer table = table(20 + 4 * glyphs.size() + size, 0).putInt(glyphs.size());
        byte[] dots = new byte[size];
        int start = 0;
        for (Bitmap glyph : glyphs) {
            table.putInt(start);
            for (int y = 0; y < glyph.height(); y++, start += stride(glyph)) {
                for (int x = 0; x < glyph.width(); x++) {
                    // A unit is one number, whose leftmost dot is its highest or its lowest bit.
                    int bit = highBitFirst ? 8 * unit - 1 - x % (8 * unit) : x % (8 * unit);
                    int index = start + x / (8 * unit) * unit + (highByteFirst ? unit - 1 - bit / 8 : bit / 8);
                    dots[index] |= (byte) (glyph.get(x, y) ? 1 << bit % 8 : 0);
                }
            }
        }
        return table.putInt(size).putInt(size).putInt(size).putInt(size).put(dots);
    }

    private int stride(Bitmap glyph) {
        return (glyph.width() + 8 * pad - 1) / (8 * pad) * pad;
    }

    private ByteBuffer encodings(int count) {
        int lastRow = (count - 1) / 256;
        int lastColumn = Math.min(count - 1, 255);
        ByteBuffer table = table(10 + 512 * (lastRow + 1), 0);
        table.putChar('\0')
                .putChar((char) lastColumn)
                .putChar('\0')
                .putChar((char) lastRow)
                .putChar('\0');
        for (int code = 0; code < (lastRow + 1) * (lastColumn + 1); code++) {
            table.putChar((char) (code < count ? code : 0xFFFF));
        }
        return table;
    }
}
