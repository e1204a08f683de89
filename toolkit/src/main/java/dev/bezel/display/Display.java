package dev.bezel.display;

import dev.bezel.canvas.Bitmap;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Something that shows pictures. One thread uses it at a time. If it cannot be reached, it throws {@link
 * DisplayException}.
 */
public interface Display extends AutoCloseable {
    /** The {@linkplain #contrast contrast} at first, which is the one recommended for the module. */
    int USUAL_CONTRAST = 50;

    /** Returns the display's shape, which never changes. */
    Geometry geometry();

    /**
     * Tells whether a dot that is on looks lighter than one that is off, as on an OLED or on negative glass. A display
     * that inverts its pictures gives the opposite answer. It is asked during layout, so it must answer at once.
     */
    default boolean hasLightInk() {
        return false;
    }

    /**
     * Shows {@code picture}, which has the geometry's size. The display works out what changed, and keeps no reference
     * to the bitmap. After a flush that threw, the next one that succeeds shows its whole picture.
     */
    void flush(Bitmap picture);

    /**
     * Lets the next {@link #flush} stop with part of its picture unsent, once {@code urgent} has answered true. The
     * caller then flushes again, perhaps with the same picture. The loop uses this so that a key does not wait for a
     * slow frame of an animation.
     */
    default void interruptNextFlushWhen(BooleanSupplier urgent) {}

    /** Returns about how long a dot takes to turn on or off. Movement faster than that is a smear. */
    default Duration responseTime() {
        return Duration.ZERO;
    }

    /** Sets the backlight, as far as this display has one. An OLED dims its dots instead. */
    default void light(Backlight backlight) {}

    /** Sets the contrast from 0 to 100, if the chip can. On an OLED it is the brightness. */
    default void contrast(int percent) {}

    /** Blanks the glass and saves what power the chip can, or ends that. Pictures flushed meanwhile are kept. */
    default void sleep(boolean asleep) {}

    /** Starts a pattern on the panel's beeper, if it has one, in place of any that is playing. It returns at once. */
    default void beep(Beep pattern) {}

    /** Sets the panel's LED of this name, if it has one, to a level from 0 to 1. Names are in lower case. */
    default void led(String name, double level) {}

    /**
     * Does one short slice of background repair, which changes nothing on a healthy display. The first call may come
     * before the first flush, to say that more will.
     *
     * @return how far apart the slices should start, or nothing if this display needs none
     */
    default Optional<Duration> repair() {
        return Optional.empty();
    }

    /**
     * Lets a slice of {@linkplain #repair repair} end early once {@code urgent} holds, as it does while a key is
     * waiting. The display asks it during a slice, on the same thread, and does the unfinished work in the next slice.
     */
    default void interruptRepairWhen(BooleanSupplier urgent) {}

    /** Lets go of what the display holds, and leaves the last picture showing. */
    @Override
    default void close() {}
}
