package dev.bezel.image;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * Steps through the chunks of a PNG and verifies their checksums. Read as an input stream, it gives the picture's
 * compressed data.
 */
final class PngChunks extends InputStream {
    private static final String DATA = "IDAT";

    private final DataInputStream in;
    private final CRC32 sum = new CRC32();
    private String type = "";
    private long left;

    /** Takes a stream that is just past the signature. */
    PngChunks(InputStream in) {
        this.in = new DataInputStream(in);
    }

    /** Skips what is left of the current chunk, and returns the next one's type. */
    String next() throws IOException {
        if (!type.isEmpty()) {
            while (left > 0) {
                content(8192);
            }
            if (in.readInt() != (int) sum.getValue()) {
                throw new IOException("its " + type.replaceAll("\\W", "?") + " chunk is damaged. Copy the file again");
            }
        }
        left = Integer.toUnsignedLong(in.readInt());
        byte[] name = new byte[4];
        in.readFully(name);
        sum.reset();
        sum.update(name);
        type = new String(name, StandardCharsets.US_ASCII);
        return type;
    }

    boolean isAtData() {
        return type.equals(DATA);
    }

    /** Returns up to {@code most} more bytes of the current chunk. */
    byte[] content(int most) throws IOException {
        byte[] bytes = new byte[(int) Math.min(left, most)];
        in.readFully(bytes);
        sum.update(bytes);
        left -= bytes.length;
        return bytes;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int count) throws IOException {
        while (left == 0 && isAtData()) {
            next();
        }
        if (!isAtData()) {
            throw new EOFException();
        }
        byte[] bytes = content(count);
        System.arraycopy(bytes, 0, buffer, offset, bytes.length);
        return bytes.length;
    }
}
