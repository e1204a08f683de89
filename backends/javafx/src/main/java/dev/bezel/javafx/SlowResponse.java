package dev.bezel.javafx;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;

/** How far each dot has turned toward what its chip drives. */
final class SlowResponse {
    /** The typical and the longest response time in the Winstar sheets. */
    private static final float RISE_NANOS = 150e6f;

    private static final float FALL_NANOS = 200e6f;

    private final int width;
    private final float[] levels;

    SlowResponse(Size size) {
        this.width = size.width();
        this.levels = new float[size.width() * size.height()];
    }

    /** Lets time pass, and tells whether any dot is still on its way. */
    boolean advance(Bitmap driven, long nanos) {
        boolean moving = false;
        for (int i = 0; i < levels.length; i++) {
            boolean on = driven.get(i % width, i / width);
            levels[i] = on ? Math.min(1, levels[i] + nanos / RISE_NANOS) : Math.max(0, levels[i] - nanos / FALL_NANOS);
            moving |= on ? levels[i] < 1 : levels[i] > 0;
        }
        return moving;
    }

    int percentOn(int x, int y) {
        return Math.round(100 * levels[y * width + x]);
    }
}
