package dev.bezel.controllers.chip;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;
import java.util.List;

/** The test patterns that suit every graphic module. */
final class DotPatterns {
    private static final int BLOCK = 64;

    private DotPatterns() {}

    static List<TestPattern> of(Size size) {
        return List.of(frame(size), dataLines(size));
    }

    private static TestPattern frame(Size size) {
        Bitmap picture = new Bitmap(size);
        Canvas canvas = picture.canvas();
        canvas.rectangle(canvas.bounds(), Ink.SET);
        canvas.line(0, 0, size.width() - 1, size.height() - 1, Ink.SET);
        for (int left = 0; left < size.width(); left += BLOCK) {
            int y = left < size.width() / 2 ? size.height() - 19 : 4;
            Font.large().draw(canvas, String.valueOf(left / BLOCK + 1), left + 8, y, Ink.SET);
        }
        return new TestPattern(
                "Frame",
                "A border on all four edges, one straight line from the top left to the bottom right, and numbers that"
                        + " count up from 1 at the left. Numbers out of order are swapped selects, and a part that is"
                        + " blank or doubled is a select of the wrong polarity. A line in pieces or a missing"
                        + " edge is the wrong panel size, column offset or dots to a byte.",
                picture);
    }

    /**
     * Draws diagonal stripes, so that each byte has just one bit set or just one clear. That holds whether the chip's
     * bytes are rows or columns of dots.
     */
    private static TestPattern dataLines(Size size) {
        Bitmap picture = new Bitmap(size);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                picture.set(x, y, (x % Byte.SIZE == y % Byte.SIZE) != (y >= size.height() / 2));
            }
        }
        return new TestPattern(
                "Data lines",
                "Even, unbroken diagonal stripes: thin dark ones above and thin light ones below. A solid or blank line"
                        + " every 8 dots is a stuck data line, D0 if it is the first. Kinks are two lines swapped.",
                picture);
    }
}
