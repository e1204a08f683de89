package dev.bezel.mirror;

import org.jspecify.annotations.Nullable;

/**
 * The role of a UI that only mirrors another. It gets the same keys and runs the same code, but a change that it makes
 * to a state counts only if it made that state too. So a toggle that all share is flipped once.
 */
public final class Understudy {
    private static final ThreadLocal<@Nullable Understudy> ACTING = new ThreadLocal<>();

    /** Returns the role in which this thread is acting, if any. */
    public static @Nullable Understudy current() {
        return ACTING.get();
    }

    /** Tells whether this thread may change something that was made in the role {@code maker}. */
    public static boolean mayChange(@Nullable Understudy maker) {
        Understudy acting = ACTING.get();
        return acting == null || acting.equals(maker);
    }

    /** Runs {@code code} in a role, or with null in none. */
    public static void act(@Nullable Understudy role, Runnable code) {
        Understudy before = ACTING.get();
        ACTING.set(role);
        try {
            code.run();
        } finally {
            ACTING.set(before);
        }
    }
}
