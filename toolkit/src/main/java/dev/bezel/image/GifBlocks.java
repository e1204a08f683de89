package dev.bezel.image;

import java.io.DataInputStream;
import java.io.IOException;

/** The content of a GIF's frame or extension. It comes in blocks that start with their length, up to an empty one. */
final class GifBlocks {
    private final DataInputStream in;
    private final byte[] block = new byte[255];
    private int length;
    private int position;

    GifBlocks(DataInputStream in) {
        this.in = in;
    }

    /** Returns the next byte, from 0 to 255. */
    int next() throws IOException {
        if (position == length && !readBlock()) {
            throw new IOException("it has a frame with too little data. Save it again");
        }
        return block[position++] & 0xFF;
    }

    void skipRest() throws IOException {
        for (boolean more = true; more; ) {
            more = readBlock();
        }
    }

    private boolean readBlock() throws IOException {
        position = 0;
        length = in.readUnsignedByte();
        in.readFully(block, 0, length);
        return length > 0;
    }
}
