package dev.bezel.time;

/**
 * A clock that only moves forward, and the ways to wait for it. The wall clock does not affect it. Any thread may read
 * it.
 */
public interface TimeSource {
    /** Returns the time of the machine. */
    static TimeSource system() {
        return SystemTime.INSTANCE;
    }

    /** Returns the nanoseconds since this source began. */
    long nanos();

    /** Returns as soon as {@link #nanos} has reached {@code deadline}, and never before. It may keep a core busy. */
    void waitUntil(long deadline);

    /** Rests until about {@code deadline}. It may return early, and does when the thread is unparked or interrupted. */
    void idleUntil(long deadline);
}
