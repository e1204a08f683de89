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

    /** At 100 kHz this is 33 bytes of I2C, to which the start of a transfer adds 7%. */
    private static final int INTERRUPTIBLE_RUN_NANOS = 3_000_000;

    private int[] steps = new int[256];
    private int[] places = new int[256];
    private int size;

    /** Adds a write to a set of chips. */
    public void add(int chips, int word) {
        if (size == steps.length) {
            steps = Arrays.copyOf(steps, 2 * size);
            places = Arrays.copyOf(places, 2 * size);
        }
        steps[size++] = chips * WORDS + word;
    }

    /** Adds a byte of data for a module's only chip, with a number of the caller's for its place in RAM. */
    public void addData(int value, int place) {
        add(1, RS | value);
        places[size - 1] = place;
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
        for (int i = 0; i < size; i++) {
            write(i, bus);
        }
        bus.settle(0);
    }

    /**
     * The same, but stops before a byte of data once {@code urgent} holds, and returns how many writes it sent. A
     * transfer cannot be stopped, so on a slow bus this makes more and shorter ones.
     */
    public int send(Bus bus, BooleanSupplier urgent) {
        int longestRun = Math.max(1, INTERRUPTIBLE_RUN_NANOS / Math.max(1, bus.cost(0, false)));
        int sent = 0;
        int run = 0;
        while (sent < size && !(rs(word(sent)) && urgent.getAsBoolean())) {
            run = rs(word(sent)) ? run + 1 : 0;
            write(sent++, bus);
            if (run == longestRun) {
                bus.settle(0);
                run = 0;
            }
        }
        bus.settle(0);
        return sent;
    }

    public void addAll(Plan other) {
        for (int i = 0; i < other.size; i++) {
            add(other.chips(i), other.word(i));
            places[size - 1] = other.places[i];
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

    /** Returns the place of a write that came from {@link #addData}. */
    public int place(int index) {
        return places[index];
    }

    public void clear() {
        size = 0;
    }

    /** Returns a word's level of the register select line. */
    public static boolean rs(int word) {
        return (word & RS) != 0;
    }

    private void write(int index, Bus bus) {
        bus.write(chips(index), rs(word(index)), word(index) & 0xFF, 0);
    }
}
