package dev.bezel.mirror;

import java.util.function.Supplier;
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
        make(role, () -> {
            code.run();
            return code;
        });
    }

    /** Returns what {@code code} makes in a role, or with null in none. */
    public static <T> T make(@Nullable Understudy role, Supplier<T> code) {
        Understudy before = ACTING.get();
        ACTING.set(role);
        try {
            return code.get();
        } finally {
            ACTING.set(before);
        }
    }
}
