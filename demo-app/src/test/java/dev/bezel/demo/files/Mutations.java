package dev.bezel.demo.files;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;

/** Damages files: a few bytes changed, dropped, repeated or replaced by an awkward number. */
final class Mutations {
    private static final List<String> AWKWARD =
            List.of("0", "-1", "999999999", "99999999999999999999", "\\", "\n", " ", "\"", "0x");

    private Mutations() {}

    /** With {@code inPlace} no byte moves, so that a file full of offsets is read past its header. */
    static byte[] of(byte[] file, Random random, boolean inPlace) {
        StringBuilder bytes = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
        for (int left = 1 + random.nextInt(3); left > 0 && !bytes.isEmpty(); left--) {
            int from = random.nextInt(bytes.length());
            int to = Math.min(bytes.length(), from + 1 + random.nextInt(8));
            switch (inPlace ? -1 : random.nextInt(6)) {
                case 0 -> bytes.delete(from, to);
                case 1 -> bytes.insert(from, bytes.substring(from, to));
                case 2 -> bytes.replace(from, from + 1, AWKWARD.get(random.nextInt(AWKWARD.size())));
                case 3 -> bytes.setLength(from);
                default -> bytes.setCharAt(from, (char) random.nextInt(256));
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Mends a PNG's sums, so that the damage gets past them. */
    static byte[] withPngSums(byte[] png) {
        ByteBuffer chunks = ByteBuffer.wrap(png);
        for (int at = 8; at + 12 <= png.length && Integer.toUnsignedLong(chunks.getInt(at)) <= png.length - at - 12; ) {
            int length = chunks.getInt(at);
            CRC32 sum = new CRC32();
            sum.update(png, at + 4, length + 4);
            chunks.putInt(at + 8 + length, (int) sum.getValue());
            at += length + 12;
        }
        return png;
    }
}
