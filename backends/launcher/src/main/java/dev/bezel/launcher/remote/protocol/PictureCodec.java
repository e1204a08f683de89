package dev.bezel.launcher.remote.protocol;

import dev.bezel.canvas.Bitmap;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * Packs a picture against the one before it, in whichever of two ways is shorter. Deflating the dots that changed suits
 * a bar that moves. Deflating the picture with the old one as the dictionary suits rows that scroll.
 */
final class PictureCodec {
    private static final int CHANGES = 0;
    private static final int WHOLE = 1;

    private PictureCodec() {}

    static void put(ByteBuffer body, Bitmap picture, Bitmap before) {
        byte[] old = bytesOf(before);
        byte[] now = bytesOf(picture);
        byte[] whole = deflate(now, dictionary(old));
        byte[] changes = deflate(xor(now, old), new byte[0]);
        if (changes.length <= whole.length) {
            body.put((byte) CHANGES).put(changes);
        } else {
            body.put((byte) WHOLE).put(whole);
        }
    }

    static Bitmap get(ByteBuffer body, Bitmap before) {
        byte[] old = bytesOf(before);
        byte[] dots = Message.getByte(body, WHOLE) == WHOLE
                ? inflate(body, old.length, dictionary(old))
                : xor(inflate(body, old.length, new byte[0]), old);
        Bitmap picture = new Bitmap(before.size());
        int rowBytes = rowBytes(picture);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if ((dots[y * rowBytes + x / Byte.SIZE] >> (x % Byte.SIZE) & 1) != 0) {
                    picture.set(x, y, true);
                }
            }
        }
        return picture;
    }

    private static byte[] bytesOf(Bitmap picture) {
        ByteBuffer bytes = ByteBuffer.allocate(rowBytes(picture) * picture.height());
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x += Byte.SIZE) {
                bytes.put((byte) picture.dots(x, y, Math.min(Byte.SIZE, picture.width() - x)));
            }
        }
        return bytes.array();
    }

    /** The old picture inverted, and then as it is, since a row is inverted when it gains or loses the focus. */
    private static byte[] dictionary(byte[] old) {
        ByteBuffer both = ByteBuffer.allocate(2 * old.length);
        for (byte dots : old) {
            both.put((byte) ~dots);
        }
        return both.put(old).array();
    }

    private static int rowBytes(Bitmap picture) {
        return (picture.width() + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Changes and returns {@code bytes}. */
    private static byte[] xor(byte[] bytes, byte[] other) {
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] ^= other[i];
        }
        return bytes;
    }

    private static byte[] deflate(byte[] bytes, byte[] dictionary) {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try {
            deflater.setDictionary(dictionary);
            deflater.setInput(bytes);
            deflater.finish();
            byte[] packed = new byte[bytes.length + 64]; // Deflate adds 5 bytes to each block that it cannot shrink.
            return Arrays.copyOf(packed, deflater.deflate(packed));
        } finally {
            deflater.end();
        }
    }

    /** Unpacks no more than one byte past {@code length}, whatever the stream holds. */
    private static byte[] inflate(ByteBuffer packed, int length, byte[] dictionary) {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setDictionary(dictionary);
            inflater.setInput(packed);
            byte[] bytes = new byte[length + 1];
            if (inflater.inflate(bytes) != length || !inflater.finished()) {
                throw new IllegalArgumentException("It does not have the panel's size");
            }
            return Arrays.copyOf(bytes, length);
        } catch (DataFormatException e) {
            throw new IllegalArgumentException("It cannot be unpacked", e);
        } finally {
            inflater.end();
        }
    }
}
