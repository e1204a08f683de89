package dev.bezel.controllers.internal.driver.plan;

import java.util.Arrays;

/** A set of RAM positions from 0 up to a fixed length. Unlike a {@code BitSet}, it can be filled 64 at a time. */
public final class PositionSet {
    private final int length;
    private final long[] words;

    public PositionSet(int length) {
        this.length = length;
        this.words = new long[length / Long.SIZE + 1];
    }

    public int length() {
        return length;
    }

    public boolean isEmpty() {
        return nextMember(0) == length;
    }

    public void clear() {
        Arrays.fill(words, 0);
    }

    public void add(int position) {
        words[position >> 6] |= 1L << position;
    }

    /** Adds the members of a set of the same length. */
    public void addAll(PositionSet other) {
        for (int i = 0; i < words.length; i++) {
            words[i] |= other.words[i];
        }
    }

    /** Replaces the 64 positions from {@code 64 * index}. Bits at or past the length must be 0. */
    public void setWord(int index, long bits) {
        words[index] = bits;
    }

    /** Returns the first member at or after {@code from}, or the length if there is none. */
    public int nextMember(int from) {
        return next(from, 0);
    }

    /** Returns the first position at or after {@code from} that is no member. */
    int nextGap(int from) {
        return next(from, -1L);
    }

    private int next(int from, long flip) {
        int index = from >> 6;
        long word = (words[index] ^ flip) & (-1L << from);
        while (word == 0) {
            if (++index == words.length) {
                return length;
            }
            word = words[index] ^ flip;
        }
        return index * Long.SIZE + Long.numberOfTrailingZeros(word);
    }
}
