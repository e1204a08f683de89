package dev.bezel.instrument;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.text.Font;
import java.util.List;

/** Marks how long ago a plot's samples were taken, from {@code seconds} ago at the left to now at the right. */
record TimeAxis(double seconds) {
    private static final int LABEL_GAP = 8;
    private static final List<Unit> UNITS = List.of(
            new Unit("ms", 0.001, List.of(1, 2, 5, 10, 20, 50, 100, 200, 500)),
            new Unit("s", 1, List.of(1, 2, 5, 10, 15, 30)),
            new Unit("min", 60, List.of(1, 2, 5, 10, 15, 30)),
            new Unit("h", 3600, List.of(1, 2, 3, 6, 12)),
            new Unit("d", 86_400, List.of(1, 2, 7, 14, 30, 100, 200, 500, 1000)));

    /** A unit of time, and the numbers of it that may lie between two marks. */
    private record Unit(String symbol, double seconds, List<Integer> steps) {
        String ago(long count) {
            return count == 0 ? "0" : "-" + count + symbol;
        }
    }

    /** Returns the left edge's time in the largest unit of which it has at least two. */
    String start() {
        Unit unit = UNITS.stream()
                .filter(each -> seconds >= 2 * each.seconds())
                .reduce(UNITS.get(0), (smaller, larger) -> larger);
        return unit.ago(Math.round(seconds / unit.seconds()));
    }

    /** Paints ticks along the top of {@code band} and labels below them, as close together as they can be read. */
    void paint(Canvas canvas, Font font, Rect band) {
        for (Unit unit : UNITS) {
            for (int step : unit.steps()) {
                double pitch = (band.width() - 1) * step * unit.seconds() / seconds;
                long count = (long) (seconds / (step * unit.seconds()) + 1e-9);
                // The label at the left end may have to move in by half of its width.
                if (pitch >= 1.5 * font.width(unit.ago(count * step)) + LABEL_GAP) {
                    for (int i = 0; i <= count; i++) {
                        mark(canvas, font, band, (int) Math.round(i * pitch), unit.ago((long) i * step));
                    }
                    return;
                }
            }
        }
    }

    private static void mark(Canvas canvas, Font font, Rect band, int back, String label) {
        int x = band.right() - 1 - back;
        int width = font.width(label);
        canvas.dot(x, band.y(), Ink.SET);
        font.draw(canvas, label, Math.max(0, Math.min(x - width / 2, band.right() - width)), band.y() + 2, Ink.SET);
    }
}
