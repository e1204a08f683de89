package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.paint.Scale;

/** The face of a gauge: two thirds of a circle round a hub at {@code (x, y)}, open at the bottom. */
record Dial(int x, int y, int radius) {
    private static final double SWEEP = Math.toRadians(240);
    private static final int SMALLEST_RADIUS = 10;
    /** The least length of the rim from one tick to the next, in dots. */
    private static final int TICK_PITCH = 9;

    /** Returns the height of a dial in dots. Its ends lie half a radius below the hub. */
    static int height(int radius) {
        return radius + radius / 2 + 1;
    }

    /** Returns the radius of the largest dial that fits, or 0 if that would be too small to read. */
    static int largestRadius(int width, int height) {
        int radius = Math.min((width - 1) / 2, (2 * height - 1) / 3);
        return radius < SMALLEST_RADIUS ? 0 : radius;
    }

    /** Paints the rim, with a tick at each end and at round values. */
    void paintScale(Canvas canvas, Scale scale) {
        face(canvas).circle(x, y, radius, Ink.SET);
        double length = scale.max() - scale.min();
        double step = RoundNumbers.stepOfAtLeast(length * TICK_PITCH / (SWEEP * radius));
        double first = Math.ceil(scale.min() / step) * step;
        double clear = TICK_PITCH / (SWEEP * radius) / 2;
        for (int i = 0; i <= length / step; i++) {
            double at = scale.fraction(first + i * step);
            if (at > clear && at < 1 - clear) {
                tick(canvas, at);
            }
        }
        tick(canvas, 0);
        tick(canvas, 1);
    }

    /** Thickens the rim between two fractions of its length. */
    void paintBand(Canvas canvas, double from, double to) {
        double inner = radius - tickLength() + 0.5;
        Canvas face = face(canvas);
        for (int dy = -radius; dy <= radius / 2; dy++) {
            for (int dx = -radius; dx <= radius; dx++) {
                int square = dx * dx + dy * dy;
                if (square >= inner * inner && square <= radius * radius + radius) {
                    double at = StrictMath.atan2(dx, -dy) / SWEEP + 0.5;
                    if (at >= from && at <= to && from < to) {
                        face.dot(x + dx, y + dy, Ink.SET);
                    }
                }
            }
        }
    }

    /** Paints the hub, and a needle that tapers to a point just short of the ticks. */
    void paintNeedle(Canvas canvas, double at) {
        int length = radius - tickLength() - 2;
        int hub = radius < 18 ? 1 : radius < 40 ? 2 : 3;
        canvas.line(x, y, across(at, length), down(at, length), Ink.SET);
        double sin = StrictMath.sin(angle(at));
        double cos = StrictMath.cos(angle(at));
        for (int dy = -length; dy <= length; dy++) {
            for (int dx = -length; dx <= length; dx++) {
                double along = dx * sin - dy * cos;
                if (along >= 0 && Math.abs(dx * cos + dy * sin) < (hub - 0.3) * (1 - along / length)) {
                    canvas.dot(x + dx, y + dy, Ink.SET);
                }
            }
        }
        canvas.fillCircle(x, y, hub + 1, Ink.SET);
        canvas.fillCircle(x, y, hub - 2, Ink.CLEAR);
    }

    private Canvas face(Canvas canvas) {
        return canvas.clipped(new Rect(x - radius, y - radius, 2 * radius + 1, height(radius)));
    }

    private void tick(Canvas canvas, double at) {
        int inner = radius - tickLength();
        face(canvas).line(across(at, inner), down(at, inner), across(at, radius), down(at, radius), Ink.SET);
    }

    private int tickLength() {
        return Math.max(2, radius / 8);
    }

    /** Rounds towards the even number, so that the two halves mirror each other. */
    private int across(double at, int distance) {
        return x + (int) Math.rint(distance * StrictMath.sin(angle(at)));
    }

    private int down(double at, int distance) {
        return y - (int) Math.rint(distance * StrictMath.cos(angle(at)));
    }

    /** Returns the angle clockwise from straight up. */
    private static double angle(double at) {
        return (at - 0.5) * SWEEP;
    }
}
