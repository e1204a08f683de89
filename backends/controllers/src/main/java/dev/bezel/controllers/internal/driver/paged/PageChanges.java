package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.controllers.internal.driver.plan.ByteLanes;
import dev.bezel.controllers.internal.driver.plan.DotColumns;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The bytes that RAM should hold, by page and by column of the glass, and which of them have to be written. */
public final class PageChanges {
    /** As in {@link DotColumns}. */
    final long[] columns;

    private final PositionSet[] needed;

    PageChanges(int width, int pages) {
        this.columns = new long[width];
        this.needed = new PositionSet[pages];
        Arrays.setAll(needed, page -> new PositionSet(width));
    }

    public int width() {
        return columns.length;
    }

    public int pages() {
        return needed.length;
    }

    public boolean isEmpty() {
        return Arrays.stream(needed).allMatch(PositionSet::isEmpty);
    }

    /** Returns the columns of a page that have to be written, to read. */
    public PositionSet needed(int page) {
        return needed[page];
    }

    /** Returns the data word for a place. */
    public int word(int page, int x) {
        return Plan.RS | ((int) (columns[x] >>> (Byte.SIZE * page)) & 0xFF);
    }

    /** Aims at {@code wanted} from a start line on, and leaves the rows that are not {@code visible} as they are. */
    void compare(long[] ram, long[] wanted, long visible, int line) {
        clear();
        long hidden = ~Long.rotateLeft(visible, line);
        for (int x = 0; x < ram.length; x++) {
            columns[x] = Long.rotateLeft(wanted[x], line) | (ram[x] & hidden);
            for (long pages = ByteLanes.nonZero(columns[x] ^ ram[x]); pages != 0; pages &= pages - 1) {
                needed[Long.numberOfTrailingZeros(pages) / Byte.SIZE].add(x);
            }
        }
    }

    /** Aims at writing part of a page again. */
    void repeat(long[] ram, int page, int from, int to) {
        clear();
        System.arraycopy(ram, 0, columns, 0, ram.length);
        IntStream.range(from, Math.min(to, ram.length)).forEach(needed[page]::add);
    }

    private void clear() {
        for (PositionSet page : needed) {
            page.clear();
        }
    }
}
