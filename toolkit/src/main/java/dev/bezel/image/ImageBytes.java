package dev.bezel.image;

import java.io.IOException;
import java.io.InputStream;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * A picture's file in memory, for a decoder of {@code javax.imageio}. Unlike the JDK's own streams, it needs no
 * temporary file, knows its length, and notices when the decoder wants more than there is.
 */
final class ImageBytes extends ImageInputStreamImpl {
    private static final int MOST_MEGABYTES = 20;

    private final byte[] bytes;
    private boolean ranOut;

    ImageBytes(InputStream in) throws IOException {
        this.bytes = in.readNBytes(MOST_MEGABYTES << 20);
        if (in.read() >= 0) {
            throw new IOException("it has more than " + MOST_MEGABYTES + " MB. Scale it to the panel first");
        }
    }

    boolean ranOut() {
        return ranOut;
    }

    @Override
    public long length() {
        return bytes.length;
    }

    @Override
    public int read() {
        return isAtEnd() ? -1 : bytes[(int) streamPos++] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int count) {
        if (count == 0) {
            return 0;
        }
        if (isAtEnd()) {
            return -1;
        }
        int part = (int) Math.min(count, bytes.length - streamPos);
        System.arraycopy(bytes, (int) streamPos, buffer, offset, part);
        streamPos += part;
        return part;
    }

    private boolean isAtEnd() {
        bitOffset = 0; // The superclass demands this of every read.
        ranOut |= streamPos >= bytes.length;
        return streamPos >= bytes.length;
    }
}
