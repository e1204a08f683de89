package dev.bezel.controllers.internal.driver;

/**
 * Checks the arguments of instructions. An argument shares a byte with the instruction's code, so one that is out of
 * range would turn it into another instruction.
 */
public final class Operands {
    private Operands() {}

    /** Returns {@code value} if it is from {@code min} to {@code max}. */
    public static int inRange(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", not " + value);
        }
        return value;
    }
}
