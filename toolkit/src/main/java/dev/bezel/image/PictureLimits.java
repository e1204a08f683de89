package dev.bezel.image;

import dev.bezel.canvas.Size;
import java.io.IOException;

/** How large a picture in a file may be: far larger than any panel, and small enough for a 64 MB heap. */
final class PictureLimits {
    private static final int MOST_SIDE = 8192;
    private static final int MOST_DOTS = 4096 * 4096;

    private PictureLimits() {}

    /** Returns the size that a file's header claims. One that is too large is refused before memory is allocated. */
    static Size size(long width, long height) throws IOException {
        if (width < 1 || height < 1 || width > MOST_SIDE || height > MOST_SIDE || width * height > MOST_DOTS) {
            throw new IOException("it claims " + width + "x" + height + " dots, but the limits are 1 to " + MOST_SIDE
                    + " to a side and " + MOST_DOTS + " in all. Scale it to the panel first");
        }
        return new Size((int) width, (int) height);
    }
}
