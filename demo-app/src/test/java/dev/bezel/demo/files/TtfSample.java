package dev.bezel.demo.files;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Writes a TrueType font of 1024 units to the em, with an ascent of 768 and a descent of 256. Its glyphs, from A on,
 * are all an L that goes from 128 to 512 across and from -128 to 640 up, with strokes of 128 and an advance of 640.
 */
final class TtfSample {
    /** One contour, its box, its last point, no hints, six points on the curve, and their steps across and up. */
    private static final int[] SHAPE = {
        1, 128, -128, 512, 640, 5, 0, 0x101, 0x101, 0x101, 128, 0, 128, 0, 256, 0, -128, 768, 0, -640, 0, -128
    };

    private TtfSample() {}

    static byte[] of(int letters) {
        int count = letters + 1; // Glyph 0 is for missing characters.
        Map<String, int[]> tables = new TreeMap<>();
        tables.put("head", new int[] {
            1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1024, 0, 0, 0, 0, 0, 0, 0, 0, 128, -128, 512, 640, 0, 8, 2, 1, 0
        });
        tables.put("hhea", new int[] {1, 0, 768, -256, 0, 640, 128, 128, 512, 1, 0, 0, 0, 0, 0, 0, 0, count});
        tables.put("maxp", new int[] {1, 0, count, 6, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0});
        tables.put("hmtx", repeated(count, 640, 128));
        tables.put("glyf", repeated(count, SHAPE));
        tables.put(
                "loca",
                IntStream.rangeClosed(0, count)
                        .map(glyph -> 2 * SHAPE.length * glyph)
                        .flatMap(offset -> IntStream.of(offset >> 16, offset))
                        .toArray());
        tables.put("cmap", new int[] {
            0, 1, 3, 1, 0, 12, 4, 32, 0, 4, 4, 1, 0, 'A' + letters - 1, -1, 0, 'A', -1, 1 - 'A', 1, 0, 0
        });
        tables.put("name", new int[] {0, 2, 30, 3, 1, 0x409, 1, 2, 0, 3, 1, 0x409, 4, 2, 0, 'L'});
        return file(tables);
    }

    private static int[] repeated(int times, int... words) {
        return IntStream.range(0, times).flatMap(i -> IntStream.of(words)).toArray();
    }

    private static byte[] file(Map<String, int[]> tables) {
        int at = 12 + 16 * tables.size();
        ByteBuffer file = ByteBuffer.allocate(
                at + tables.values().stream().mapToInt(TtfSample::paddedBytes).sum());
        file.putInt(0x10000).putChar((char) tables.size()).put(new byte[6]);
        for (Map.Entry<String, int[]> table : tables.entrySet()) {
            int[] words = table.getValue();
            table.getKey().chars().forEach(letter -> file.put((byte) letter));
            file.putInt(0).putInt(at).putInt(2 * words.length);
            for (int i = 0; i < words.length; i++) {
                file.putShort(at + 2 * i, (short) words[i]);
            }
            at += paddedBytes(words);
        }
        return file.array();
    }

    private static int paddedBytes(int[] words) {
        return (words.length + 1) / 2 * 4;
    }
}
