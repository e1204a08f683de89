package dev.bezel.image;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a GIF a frame at a time, and lays each frame over those before it as browsers do. The JDK's decoder would bring
 * in java.desktop, and it mixes up the rows of an interlaced frame of four rows or fewer.
 */
final class GifReader {
    private static final int EXTENSION = '!';
    private static final int FRAME = ',';
    private static final int TRAILER = ';';
    private static final int GRAPHIC_CONTROL = 0xF9;

    private static final int HAS_PALETTE = 0x80;
    private static final int INTERLACED = 0x40;
    /** For each pass over a frame: its first row, and the step from row to row. */
    private static final int[][] FOUR_PASSES = {{0, 8}, {4, 8}, {2, 4}, {1, 2}};

    private static final int[][] ONE_PASS = {{0, 1}};

    private final DataInputStream in;
    private final WhitePaper paper = new WhitePaper();
    private Size screen = Size.ZERO;
    private byte[] sharedPalette = new byte[0];
    /** What the next frame is drawn on. It is null before the first. */
    private @Nullable GreyImage ground;

    private int frames;
    private long dots;

    /** The whole picture while one frame shows. */
    record Frame(GreyImage picture, Duration delay) {}

    /**
     * What a Graphic Control Extension says of the frame after it.
     *
     * @param disposal what becomes of the frame after it has shown
     * @param transparent the colour that is transparent, or -1
     */
    private record Control(int disposal, int centiseconds, int transparent) {
        static final Control NONE = new Control(0, 0, -1);
        static final int CLEAR = 2;
        static final int RESTORE = 3;

        /** Browsers slow down a frame of under 20 ms, and GIFs rely on that. */
        Duration delay() {
            return centiseconds < 2 ? Animation.USUAL_DELAY : Duration.ofMillis(10L * centiseconds);
        }
    }

    GifReader(InputStream in) {
        this.in = new DataInputStream(in);
    }

    /** Returns the next frame, or nothing after the last. There is at least one. */
    Optional<Frame> next() throws IOException {
        try {
            if (frames == 0) {
                readHeader();
            }
            return readToNextFrame();
        } catch (EOFException e) {
            throw new IOException("it ends before its picture does. The file is cut off", e);
        }
    }

    /** Warns if the frames so far came out blank because they are light on a transparent background. */
    void warnIfBlank() {
        paper.warnIfBlank("GIF");
    }

    private void readHeader() throws IOException {
        in.readFully(new byte["GIF89a".length()]);
        screen = new Size(number(), number());
        int flags = in.readUnsignedByte();
        in.readShort(); // The background colour, which browsers take as transparent, and the shape of a pixel.
        sharedPalette = palette(flags);
    }

    private Optional<Frame> readToNextFrame() throws IOException {
        Control control = Control.NONE;
        for (int block = in.readUnsignedByte(); block != TRAILER || frames == 0; block = in.readUnsignedByte()) {
            if (block == FRAME) {
                return Optional.of(readFrame(control));
            } else if (block == EXTENSION) {
                control = readExtension(control);
            } else if (block != 0) { // Some writers leave a stray 0 between blocks.
                throw new IOException("it is damaged where frame " + (frames + 1) + " should start. Save it again");
            }
        }
        return Optional.empty();
    }

    private Control readExtension(Control before) throws IOException {
        int label = in.readUnsignedByte();
        GifBlocks content = new GifBlocks(in);
        Control control = before;
        if (label == GRAPHIC_CONTROL) {
            int flags = content.next();
            int centiseconds = content.next() | content.next() << 8;
            int colour = content.next();
            control = new Control(flags >> 2 & 7, centiseconds, (flags & 1) != 0 ? colour : -1);
        }
        content.skipRest();
        return control;
    }

    private Frame readFrame(Control control) throws IOException {
        Rect area = new Rect(number(), number(), number(), number());
        dots += (long) area.width() * area.height();
        PictureLimits.requireRoomForFrames(++frames, dots);
        GreyImage before = ground;
        if (before == null) { // Some writers leave the screen's size at 0.
            Size size = PictureLimits.smallerSize(
                    Math.max(screen.width(), area.width()), Math.max(screen.height(), area.height()));
            before = new GreyImage(size.width(), size.height());
        }
        GreyImage shown = before.copy();
        draw(shown, area, control.transparent());
        ground = switch (control.disposal()) {
            case Control.CLEAR -> before.cleared(area);
            case Control.RESTORE -> before;
            default -> shown;
        };
        return new Frame(shown, control.delay());
    }

    private void draw(GreyImage picture, Rect area, int transparent) throws IOException {
        int flags = in.readUnsignedByte();
        byte[] palette = (flags & HAS_PALETTE) != 0 ? palette(flags) : sharedPalette;
        int colourBits = in.readUnsignedByte();
        GifBlocks data = new GifBlocks(in);
        GifLzw colours = new GifLzw(data, colourBits);
        Rect whole = Rect.of(picture.size());
        for (int[] pass : (flags & INTERLACED) != 0 ? FOUR_PASSES : ONE_PASS) {
            for (int y = area.y() + pass[0]; y < area.bottom() && area.width() > 0; y += pass[1]) {
                for (int x = area.x(); x < area.right(); x++) {
                    int colour = colours.next();
                    if (colour == transparent) {
                        paper.darkness(0, 0);
                    } else if (whole.contains(x, y)) {
                        picture.set(x, y, paper.darkness(WhitePaper.luma(palette, colour), WhitePaper.FULL));
                    }
                }
            }
        }
        data.skipRest();
    }

    private byte[] palette(int flags) throws IOException {
        byte[] colours = new byte[(flags & HAS_PALETTE) == 0 ? 0 : 3 * (2 << (flags & 7))];
        in.readFully(colours);
        return colours;
    }

    private int number() throws IOException {
        return Character.reverseBytes(in.readChar());
    }
}
