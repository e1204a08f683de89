package dev.bezel.controllers.internal.keyscan;

/** Filters out the bouncing of a contact: a new level counts only once it has stayed the same for the settling time. */
final class Debouncer {
    private final long settleNanos;
    private boolean raw;
    private boolean settled;
    private long since;

    Debouncer(boolean initial, long settleNanos) {
        this.settleNanos = settleNanos;
        this.raw = initial;
        this.settled = initial;
    }

    /** Takes a reading, and tells whether the settled level changed. */
    boolean read(boolean level, long now) {
        if (level != raw) {
            raw = level;
            since = now;
        }
        boolean changes = raw != settled && now - since >= settleNanos;
        settled = changes ? raw : settled;
        return changes;
    }

    boolean level() {
        return settled;
    }

    boolean isSettling() {
        return raw != settled;
    }
}
