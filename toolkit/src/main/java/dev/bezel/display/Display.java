package dev.bezel.display;

import dev.bezel.canvas.Bitmap;
import java.time.Duration;
import java.util.Optional;

/**
 * Something that shows pictures. One thread uses it at a time. If it cannot be reached, it throws {@link
 * DisplayException}.
 */
public interface Display extends AutoCloseable {
    Geometry geometry();

    /**
     * Shows {@code picture}, which has the geometry's size. The display works out what changed, and keeps no reference
     * to the bitmap. After a flush that threw, the next one that succeeds shows its whole picture.
     */
    void flush(Bitmap picture);

    /** Sets the backlight, as far as this display has one. */
    default void light(Backlight backlight) {}

    /**
     * Does one short slice of background repair, which changes nothing on a healthy display. The first call may come
     * before the first flush, to say that more will.
     *
     * @return how far apart the slices should start, or nothing if this display needs none
     */
    default Optional<Duration> repair() {
        return Optional.empty();
    }

    /** Lets go of what the display holds, and leaves the last picture showing. */
    @Override
    default void close() {}
}
