package dev.bezel.probe;

import org.jspecify.annotations.Nullable;

/** Something that a thread has for a while. Until any thread has had one, asking for it reads a single field. */
final class PerThread<T> {
    @SuppressWarnings("ThreadLocalUsage") // Each instance of this class is in a static field.
    private final ThreadLocal<@Nullable T> held = new ThreadLocal<>();

    private volatile boolean everUsed;

    @Nullable
    T get() {
        return everUsed ? held.get() : null;
    }

    void with(T value, Runnable work) {
        T outer = held.get();
        everUsed = true;
        held.set(value);
        try {
            work.run();
        } finally {
            held.set(outer);
        }
    }
}
