package dev.bezel.controllers.internal.driver.paged;

import dev.bezel.controllers.internal.driver.plan.ByteLanes;
import dev.bezel.controllers.internal.driver.plan.DotColumns;
import dev.bezel.controllers.internal.driver.plan.Plan;
import dev.bezel.controllers.internal.driver.plan.PositionSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The bytes that RAM should hold for a frame, and which of them have to be written. A byte is found by its page and by
 * its column on the glass.
 */
public final class PageChanges {
    /** The wanted contents of RAM, with one {@code long} for each column as in {@link DotColumns}. */
    final long[] columns;

    private final PositionSet[] needed;

    PageChanges(int width, int pages) {
        this.columns = new long[width];
        this.needed = new PositionSet[pages];
        Arrays.setAll(needed, page -> new PositionSet(width));
    }

    public int pages() {
        return needed.length;
    }

    public boolean isEmpty() {
        for (PositionSet page : needed) {
            if (!page.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the columns of each page that have to be written. The caller must not change them. */
    public PositionSet[] needed() {
        return needed;
    }

    /** Adds the write of the byte at a page and a column to {@code plan}. */
    public void write(int page, int x, Plan plan) {
        plan.addData((int) (columns[x] >>> (Byte.SIZE * page)) & 0xFF, x * Long.BYTES + page);
    }

    /** Brings {@code ram} up to date with the first {@code sent} writes of a plan for these changes. */
    void applyTo(long[] ram, Plan plan, int sent) {
        if (sent == plan.size()) {
            System.arraycopy(columns, 0, ram, 0, ram.length);
            return;
        }
        for (int i = 0; i < sent; i++) {
            if (Plan.rs(plan.word(i))) {
                int x = plan.place(i) / Long.BYTES;
                long page = 0xFFL << (Byte.SIZE * (plan.place(i) % Long.BYTES));
                ram[x] = (ram[x] & ~page) | (columns[x] & page);
            }
        }
    }

    /**
     * Finds the writes that show {@code wanted} when the chip's start line is {@code line}. Rows that are not {@code
     * visible} on the glass keep what they hold.
     */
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

    /** Marks part of a page to be written again with what it already holds, for repair. */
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
