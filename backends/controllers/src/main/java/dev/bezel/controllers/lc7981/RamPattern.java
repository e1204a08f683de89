package dev.bezel.controllers.lc7981;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.controllers.internal.driver.raster.RasterLayout;
import dev.bezel.text.Font;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A test pattern that shows the size of an LC7981's RAM without reading it. For each possible size, a bar is written
 * that many bytes past its place on the glass. It appears only if the RAM is no larger than that, because the address
 * then wraps round to the visible one.
 */
final class RamPattern {
    private static final int LARGEST_TESTED = 32 * 1024;
    private static final int LINE = 10;
    private static final int BAR_COLUMN = 6;
    private static final int BAR_BYTES = 4;
    private static final int BAR_ROWS = 7;

    private RamPattern() {}

    static TestPattern of(RasterLayout layout) {
        List<Integer> sizes = IntStream.iterate(layout.smallestRam(), size -> size <= LARGEST_TESTED, size -> 2 * size)
                .limit(layout.rows() / LINE)
                .boxed()
                .toList();
        Bitmap labels = new Bitmap(layout.size());
        for (int line = 0; line < sizes.size(); line++) {
            Font.proportional().draw(labels.canvas(), sizes.get(line) / 1024 + " KiB", 2, line * LINE, Ink.SET);
        }
        return new TestPattern(
                "RAM size",
                "A list of sizes, some with a bar. The smallest with a bar is the size of the RAM, which"
                        + " you can set as ram"
                        + " in the wiring file. With no bar at all the size is not shown, so leave ram out.",
                labels,
                (bus, timing) -> drawBars(layout, sizes, new Lc7981Instructions(bus, timing)));
    }

    private static void drawBars(RasterLayout layout, List<Integer> sizes, Lc7981Instructions chip) {
        for (int line = 0; line < sizes.size(); line++) {
            for (int y = line * LINE; y < line * LINE + BAR_ROWS; y++) {
                chip.setCursorAddress(
                        (layout.firstStart() + sizes.get(line) + y * layout.bytesPerRow() + BAR_COLUMN) & 0xFFFF);
                IntStream.range(0, BAR_BYTES).forEach(i -> chip.writeData(0xFF));
            }
        }
        chip.finish();
    }
}
