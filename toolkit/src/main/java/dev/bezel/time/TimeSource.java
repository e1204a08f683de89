package dev.bezel.time;

/**
 * A clock that only moves forward, and the ways to wait for it. The wall clock does not affect it. Any thread may read
 * it.
 */
public interface TimeSource {
    /** Returns a source that follows real time. */
    static TimeSource system() {
        return SystemTime.INSTANCE;
    }

    /** Returns the nanoseconds since this source began. */
    long nanos();

    /** Returns as soon as {@link #nanos} has reached {@code deadline}, and never before. It may keep a core busy. */
    void waitUntil(long deadline);

    /**
     * Sleeps until about {@code deadline}. It may return early, and always does if the thread is unparked or
     * interrupted.
     */
    void idleUntil(long deadline);
}
