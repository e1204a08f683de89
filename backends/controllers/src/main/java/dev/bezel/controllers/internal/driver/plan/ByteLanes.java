package dev.bezel.controllers.internal.driver.plan;

/** Treats a {@code long} as eight bytes side by side, to compare eight at a time. */
public final class ByteLanes {
    private static final long LOW_SEVEN_BITS = 0x7F7F_7F7F_7F7F_7F7FL;

    private ByteLanes() {}

    /** Returns the top bit of each byte that is not zero, and no other bits. */
    public static long nonZero(long bytes) {
        return (((bytes & LOW_SEVEN_BITS) + LOW_SEVEN_BITS) | bytes) & ~LOW_SEVEN_BITS;
    }

    /** Returns eight bits, with bit {@code n} set if byte {@code n} is not zero. */
    public static long nonZeroBits(long bytes) {
        return (nonZero(bytes) * 0x0002_0408_1020_4081L) >>> 56;
    }
}
