package dev.bezel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** The inputs that wait for the UI's thread, each with its time. Thread-safe. */
final class KeyQueue {
    /** No hand gets near this. Inputs past it are dropped, as a computer's full keyboard buffer drops them. */
    static final int MOST_INPUTS = 10_000;

    private final UiThread thread;
    private final Deque<Input> inputs = new ArrayDeque<>();
    private long added;
    private long firstValid;
    private boolean overflowed;

    /** An input, numbered in the order of arrival. */
    record Input(long number, long nanos, Consumer<Input> handler) {}

    KeyQueue(UiThread thread) {
        this.thread = thread;
    }

    void add(Consumer<Input> handler) {
        synchronized (this) {
            if (inputs.size() < MOST_INPUTS) {
                inputs.add(new Input(added++, thread.time.nanos(), handler));
            } else {
                overflowed = true;
            }
        }
        thread.wake();
    }

    /** Marks all inputs so far as stale: they were not meant for what the display is about to show. */
    synchronized void invalidate() {
        firstValid = added;
    }

    synchronized boolean isStale(Input input) {
        return input.number() < firstValid;
    }

    synchronized int size() {
        return inputs.size();
    }

    synchronized Input take() {
        return inputs.remove();
    }

    /** Tells, once, that inputs were dropped, after all those before them have been taken. */
    synchronized boolean takeOverflow() {
        boolean due = overflowed && inputs.isEmpty();
        overflowed &= !due;
        return due;
    }
}
