package dev.bezel.image;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Reads every kind of PNG, a row at a time. It exists because {@code javax.imageio} would bring in java.desktop. */
final class PngReader {
    private static final int SIGNATURE_BYTES = 8;
    /** For each pass over the picture: its first dot, and the steps from dot to dot, across and down. */
    private static final int[][] ADAM7 = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private static final int[][] ONE_PASS = {{0, 0, 1, 1}};
    private static final int HEADER_BYTES = 13;

    private final PngChunks chunks;

    PngReader(InputStream in) throws IOException {
        in.skipNBytes(SIGNATURE_BYTES);
        this.chunks = new PngChunks(in);
    }

    GreyImage read() throws IOException {
        try {
            return decode();
        } catch (EOFException e) {
            throw new IOException("it ends before its picture does. The file is cut off", e);
        } catch (ZipException e) {
            throw new IOException("its compressed data is damaged. Copy the file again", e);
        }
    }

    private GreyImage decode() throws IOException {
        ByteBuffer header = ByteBuffer.wrap(chunks.next().equals("IHDR") ? chunks.content(HEADER_BYTES) : new byte[0]);
        if (header.remaining() < HEADER_BYTES) {
            throw new IOException("it has no PNG header. Save it again");
        }
        GreyImage image =
                new GreyImage(Integer.toUnsignedLong(header.getInt()), Integer.toUnsignedLong(header.getInt()));
        WhitePaper paper = new WhitePaper();
        PngColours colours = new PngColours(header.get(), header.get(), paper);
        for (String type = chunks.next(); !chunks.isAtData(); type = chunks.next()) {
            colours.take(type, chunks.content(3 * 256));
        }
        try (DataInputStream rows = new DataInputStream(new InflaterInputStream(chunks))) {
            for (int[] pass : header.get(HEADER_BYTES - 1) == 0 ? ONE_PASS : ADAM7) {
                readPass(rows, pass, colours, image);
            }
        }
        while (chunks.isAtData()) {
            chunks.next(); // Verifies the last checksum.
        }
        paper.warnIfBlank("PNG");
        return image;
    }

    private static void readPass(DataInputStream rows, int[] pass, PngColours colours, GreyImage image)
            throws IOException {
        int dots = (image.size().width() - pass[0] + pass[2] - 1) / pass[2];
        byte[] above = new byte[(dots * colours.bitsPerDot() + 7) / 8];
        for (int y = pass[1]; y < image.size().height() && dots > 0; y += pass[3]) {
            int filter = rows.readUnsignedByte();
            byte[] row = new byte[above.length];
            rows.readFully(row);
            unfilter(filter, row, above, Math.max(1, colours.bitsPerDot() / 8));
            for (int i = 0; i < dots; i++) {
                image.set(pass[0] + i * pass[2], y, colours.darkness(row, i));
            }
            above = row;
        }
    }

    private static void unfilter(int filter, byte[] row, byte[] above, int stride) throws IOException {
        for (int i = 0; i < row.length; i++) {
            int left = i < stride ? 0 : row[i - stride] & 0xFF;
            int up = above[i] & 0xFF;
            int predicted =
                    switch (filter) {
                        case 0 -> 0;
                        case 1 -> left;
                        case 2 -> up;
                        case 3 -> (left + up) / 2;
                        case 4 -> paeth(left, up, i < stride ? 0 : above[i - stride] & 0xFF);
                        default -> throw new IOException("a row has the unknown filter " + filter + ". Save it again");
                    };
            row[i] = (byte) (row[i] + predicted);
        }
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        if (fromLeft <= fromUp && fromLeft <= fromCorner) {
            return left;
        }
        return fromUp <= fromCorner ? up : corner;
    }
}
