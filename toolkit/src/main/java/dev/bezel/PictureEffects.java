package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.state.Subscription;
import java.time.Duration;

/** What an app has asked of {@link Motion} for its pictures. Only the UI's thread may use it. */
final class PictureEffects {
    /** The shifts to the right and down, each one dot from the one before. */
    private static final int[][] ORBIT = {{0, 0}, {1, 0}, {1, -1}, {0, -1}, {-1, -1}, {-1, 0}, {-1, 1}, {0, 1}, {1, 1}};

    private final TaskQueue tasks;
    private final Runnable onChange;
    private boolean smoothScrolling;
    private boolean screenSlides;
    private Subscription shifting = () -> {};
    private int place;

    /** {@code onChange} asks for a new frame. That also gives a first glide the frame that it starts from. */
    PictureEffects(TaskQueue tasks, Runnable onChange) {
        this.tasks = tasks;
        this.onChange = onChange;
    }

    void setSmoothScrolling(boolean on) {
        smoothScrolling = on;
        onChange.run();
    }

    void setScreenSlides(boolean on) {
        screenSlides = on;
        onChange.run();
    }

    /** Screens move sideways, and lists up and down. */
    boolean glides(boolean sideways) {
        return sideways ? screenSlides : smoothScrolling;
    }

    boolean glidesAtAll() {
        return screenSlides || smoothScrolling;
    }

    void shiftEvery(Duration period) {
        shifting.cancel();
        shiftTo(0);
        if (!period.isZero()) {
            shifting = tasks.scheduleWithinLimit(period, period, () -> shiftTo((place + 1) % ORBIT.length));
        }
    }

    /** Returns the picture where the pixel shift has it just now. */
    Bitmap shifted(Bitmap picture) {
        if (place == 0) {
            return picture;
        }
        Bitmap shifted = new Bitmap(picture.size());
        shifted.canvas().blit(picture, ORBIT[place][0], ORBIT[place][1], Ink.SET);
        return shifted;
    }

    private void shiftTo(int next) {
        place = next;
        onChange.run();
    }
}
