package dev.bezel.controllers.internal.emulation;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Gathers a command and the arguments that follow it, on a chip that takes both with D/C low. */
public final class CommandQueue {
    private final ChipMonitor monitor;
    private final IntUnaryOperator argumentsOf;
    private final Function<int[], String> execute;
    private int[] bytes = new int[0];
    private int received;

    /** {@code execute} takes a command with its arguments, and returns its meaning. */
    public CommandQueue(ChipMonitor monitor, IntUnaryOperator argumentsOf, Function<int[], String> execute) {
        this.monitor = monitor;
        this.argumentsOf = argumentsOf;
        this.execute = execute;
    }

    public void take(int value) {
        if (received == bytes.length) {
            expect(value);
        } else {
            bytes[received++] = value;
        }
        String meaning = received == bytes.length ? execute.apply(bytes) : "byte " + received + " of " + bytes.length;
        monitor.decoded(false, value, () -> meaning);
    }

    /** Starts the command {@code code}, so that the next bytes are taken as its arguments if it has any. */
    public void expect(int code) {
        bytes = new int[1 + argumentsOf.applyAsInt(code)];
        bytes[0] = code;
        received = 1;
    }

    public void clear() {
        received = bytes.length;
    }
}
