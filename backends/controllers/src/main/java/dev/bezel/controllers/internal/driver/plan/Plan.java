package dev.bezel.controllers.internal.driver.plan;

import dev.bezel.controllers.bus.Bus;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A list of writes, which is refilled for each frame so that planning allocates nothing.
 *
 * <p>A <em>word</em> is one write: a byte in the low eight bits, and the level of the register select line in the bit
 * {@link #RS}.
 */
public final class Plan {
    public static final int RS = 0x100;
    /** The number of different words. */
    public static final int WORDS = 2 * RS;

    private int[] steps = new int[256];
    private int size;

    /** Adds a write to a set of chips. */
    public void add(int chips, int word) {
        if (size == steps.length) {
            steps = Arrays.copyOf(steps, 2 * size);
        }
        steps[size++] = chips * WORDS + word;
    }

    /** Adds two words for a module's only chip, without the array that any other number takes. */
    public void addWords(int first, int second) {
        add(1, first);
        add(1, second);
    }

    /** The same for three words. */
    public void addWords(int first, int second, int third) {
        addWords(first, second);
        add(1, third);
    }

    /** Adds words for a module's only chip. */
    public void addWords(int... words) {
        for (int word : words) {
            add(1, word);
        }
    }

    /** Returns what these writes cost on a bus whose chip is never busy. */
    public long cost(Bus bus) {
        int switches = Math.min(size, 1);
        for (int i = 1; i < size; i++) {
            switches += rs(word(i)) != rs(word(i - 1)) ? 1 : 0;
        }
        return (long) switches * bus.cost(0, true) + (long) (size - switches) * bus.cost(0, false);
    }

    /** Sends these writes to a chip that is never busy, and waits until they have gone out. */
    public void send(Bus bus) {
        send(bus, () -> false);
    }

    /** The same, but stops before a byte of data once {@code urgent} holds. */
    public void send(Bus bus, BooleanSupplier urgent) {
        for (int i = 0; i < size && !(rs(word(i)) && urgent.getAsBoolean()); i++) {
            bus.write(chips(i), rs(word(i)), word(i) & 0xFF, 0);
        }
        bus.settle(0);
    }

    public void addAll(Plan other) {
        for (int i = 0; i < other.size; i++) {
            add(other.chips(i), other.word(i));
        }
    }

    public int size() {
        return size;
    }

    public int chips(int index) {
        return steps[index] / WORDS;
    }

    public int word(int index) {
        return steps[index] & (WORDS - 1);
    }

    public void clear() {
        size = 0;
    }

    /** Returns a word's level of the register select line. */
    public static boolean rs(int word) {
        return (word & RS) != 0;
    }
}
