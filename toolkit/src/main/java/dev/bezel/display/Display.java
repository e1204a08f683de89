package dev.bezel.display;

import dev.bezel.canvas.Bitmap;

/** Something that shows pictures. One thread uses it at a time. */
public interface Display extends AutoCloseable {
    Geometry geometry();

    /**
     * Shows {@code picture}, which has the geometry's size. The display works out what changed, and keeps no reference
     * to the bitmap. After a flush that threw, the next one that succeeds shows its whole picture.
     */
    void flush(Bitmap picture);

    /** Sets the backlight, as far as this display has one. */
    default void light(Backlight backlight) {}

    /** Lets go of what the display holds, and leaves the last picture showing. */
    @Override
    default void close() {}
}
