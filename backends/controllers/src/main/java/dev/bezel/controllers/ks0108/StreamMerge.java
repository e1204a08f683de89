package dev.bezel.controllers.ks0108;

import dev.bezel.controllers.internal.driver.plan.Plan;
import java.util.Arrays;

/**
 * Merges the streams of different chips into the shortest stream that gives each chip exactly its own.
 *
 * <p>Two chips can share a write whenever their next words are equal. They need not be at the same address, because
 * each has its own address counter. The most that can be shared is the longest common subsequence of the two streams.
 *
 * <p>That is found 64 words at a time, with the bit-parallel form of the usual dynamic programming table (Crochemore
 * and others, 2001). Each row of the table is stored as bits, which are set where its value does not increase.
 */
final class StreamMerge {
    private final Plan reversed = new Plan();
    /** For each word, the places where the first stream has it. All zero between merges. */
    private long[] places = new long[0];

    private long[] rows = new long[0];
    /** The length of a row, in longs. */
    private int width;

    /** Replaces {@code plan} with its merge with {@code stream}, whose chips it must not have yet. */
    void into(Plan plan, Plan stream) {
        if (plan.size() == 0 || stream.size() == 0) {
            plan.addAll(stream);
            return;
        }
        fillTable(plan, stream);

        reversed.clear();
        int i = plan.size() - 1;
        int j = stream.size() - 1;
        while (i >= 0 || j >= 0) {
            if (i >= 0 && j >= 0 && plan.word(i) == stream.word(j)) {
                reversed.add(plan.chips(i) | stream.chips(j--), plan.word(i--));
            } else if (j < 0 || (i >= 0 && isFlat(j + 1, i))) {
                reversed.add(plan.chips(i), plan.word(i--));
            } else {
                reversed.add(stream.chips(j), stream.word(j--));
            }
        }
        plan.clear();
        for (int k = reversed.size() - 1; k >= 0; k--) {
            plan.add(reversed.chips(k), reversed.word(k));
        }
    }

    private void fillTable(Plan first, Plan second) {
        width = first.size() / Long.SIZE + 1;
        places = atLeast(places, Plan.WORDS * width);
        rows = atLeast(rows, (second.size() + 1) * width);
        togglePlaces(first);
        Arrays.fill(rows, 0, width, -1L);
        for (int row = 0; row < second.size(); row++) {
            long carry = 0;
            for (int k = 0; k < width; k++) {
                long flat = rows[row * width + k];
                long matches = flat & places[second.word(row) * width + k];
                long sum = flat + matches + carry;
                carry = (matches | (flat & ~sum)) >>> (Long.SIZE - 1);
                rows[(row + 1) * width + k] = sum | (flat & ~matches);
            }
        }
        togglePlaces(first);
    }

    private void togglePlaces(Plan first) {
        for (int i = 0; i < first.size(); i++) {
            places[first.word(i) * width + i / Long.SIZE] ^= 1L << i;
        }
    }

    /**
     * Tells whether the first stream's word at {@code place} can be left out without shortening its common subsequence
     * with the first {@code row} words of the second stream.
     */
    private boolean isFlat(int row, int place) {
        return (rows[row * width + place / Long.SIZE] >>> place & 1) != 0;
    }

    private static long[] atLeast(long[] array, int length) {
        return array.length >= length ? array : new long[2 * length];
    }
}
