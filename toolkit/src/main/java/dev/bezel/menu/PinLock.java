package dev.bezel.menu;

import dev.bezel.settings.PinCode;
import dev.bezel.state.Value;
import java.time.Duration;

/**
 * Guards menus with a PIN. From the third wrong PIN in a row, the next try has to wait: 5 seconds, and twice as long
 * each time up to 5 minutes. Keep one lock for as long as the app runs, since it holds that count. It belongs to the
 * UI's thread.
 */
public final class PinLock {
    private static final int FREE_TRIES = 3;
    private static final Duration FIRST_WAIT = Duration.ofSeconds(5);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private final Value<PinCode> code;
    private int failures;
    private long blockedUntil;

    /** Makes a lock that opens to whatever {@code code} holds at the time. */
    public PinLock(Value<PinCode> code) {
        this.code = code;
    }

    int length() {
        return code.get().length();
    }

    /** Returns how long the next try has to wait. */
    synchronized Duration waitAt(long nanos) {
        return Duration.ofNanos(Math.max(0, blockedUntil - nanos));
    }

    synchronized boolean tryOpen(String digits, long nanos) {
        boolean right = code.get().matches(digits);
        failures = right ? 0 : failures + 1;
        if (failures >= FREE_TRIES) {
            Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(failures - FREE_TRIES, 10));
            blockedUntil = nanos + Math.min(wait.toNanos(), LONGEST_WAIT.toNanos());
        }
        return right;
    }
}
