package dev.bezel.image;

import dev.bezel.canvas.Size;
import java.io.IOException;

/** How large a picture in a file may be: far larger than any panel, and small enough for a 64 MB heap. */
final class PictureLimits {
    private static final int MOST_SIDE = 8192;
    private static final int MOST_DOTS = 4096 * 4096;
    /** A GIF is in memory three times over, and the JDK decodes a BMP or a JPEG to as much as four bytes a dot. */
    private static final int FEWER_DOTS = 2048 * 2048;

    private static final int MOST_FRAMES = 16_384;
    private static final long MOST_DOTS_IN_FRAMES = MOST_FRAMES * 128L * 64;

    private PictureLimits() {}

    /** Returns the size that a file's header claims. One that is too large is refused before memory is allocated. */
    static Size size(long width, long height) throws IOException {
        return size(width, height, MOST_DOTS);
    }

    /** Returns the size that a GIF, a BMP or a JPEG claims. */
    static Size smallerSize(long width, long height) throws IOException {
        return size(width, height, FEWER_DOTS);
    }

    /** Checks how many frames an animation has so far, and how many dots they have together. */
    static void requireRoomForFrames(int frames, long dots) throws IOException {
        if (frames > MOST_FRAMES || dots > MOST_DOTS_IN_FRAMES) {
            throw new IOException("it has more than " + MOST_FRAMES + " frames, or more than " + MOST_DOTS_IN_FRAMES
                    + " dots in all its frames. Shorten it, or scale it to the panel");
        }
    }

    private static Size size(long width, long height, int mostDots) throws IOException {
        if (width < 1 || height < 1 || width > MOST_SIDE || height > MOST_SIDE || width * height > mostDots) {
            throw new IOException("it claims " + width + "x" + height + " dots, but the limits are 1 to " + MOST_SIDE
                    + " to a side and " + mostDots + " in all. Scale it to the panel first");
        }
        return new Size((int) width, (int) height);
    }
}
