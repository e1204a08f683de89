package dev.bezel.controllers.lc7981;

import dev.bezel.controllers.plan.Plan;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** What the chip and its RAM are known to hold, advanced by each word that a planner can send. */
final class Lc7981Shadow {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final byte UNKNOWN = -1;

    private final Lc7981 module;
    /** Unknown bytes before and after the RAM, so that a window that hangs over an end can be priced. */
    private final int margin;

    private final byte[] ram;
    /** 0 for each byte whose value is known. */
    private final byte[] doubt;
    // No byte outside these addresses is known.
    private int knownFrom;
    private int knownTo;

    private int register;
    private int cursor;
    private int start;

    Lc7981Shadow(Lc7981 module) {
        this.module = module;
        this.margin = module.windowBytes() + Long.SIZE;
        this.ram = new byte[module.ramBytes() + 2 * margin];
        this.doubt = new byte[ram.length];
        initialized();
    }

    /** Takes the state that start-up leaves: a blank window. */
    void initialized() {
        start = module.firstStart();
        cursor = start + module.windowBytes();
        register = Lc7981Instructions.NO_REGISTER;
        Arrays.fill(ram, (byte) 0);
        Arrays.fill(doubt, (byte) 0);
        trustOnlyTheWindow();
    }

    void apply(int word) {
        if (Plan.rs(word)) {
            register = word & 0xFF;
            return;
        }
        switch (register) {
            case Lc7981Instructions.START_LOW -> start = (start & 0xFF00) | word;
            case Lc7981Instructions.START_HIGH -> start = (word << Byte.SIZE) | (start & 0xFF);
            // The high byte always follows, so the low byte's carry into it does not matter.
            case Lc7981Instructions.CURSOR_LOW -> cursor = word;
            case Lc7981Instructions.CURSOR_HIGH -> cursor |= word << Byte.SIZE;
            default -> write(word);
        }
    }

    /** In a RAM that may repeat, a byte off the glass may have been overwritten under another address. */
    void frameShown() {
        if (!module.declaresRam() && knownTo - knownFrom > module.windowBytes()) {
            trustOnlyTheWindow();
        }
    }

    /** Returns eight bytes from {@code address}, each zero only if RAM is known to match that of {@code wanted}. */
    long difference(int address, long wanted) {
        return ((long) EIGHT_BYTES.get(ram, margin + address) ^ wanted)
                | (long) EIGHT_BYTES.get(doubt, margin + address);
    }

    /** Returns a number of bytes that are certainly unknown in a window from {@code address}. */
    int surelyUnknown(int address) {
        return Math.min(
                module.windowBytes(),
                Math.max(0, knownFrom - address) + Math.max(0, address + module.windowBytes() - knownTo));
    }

    int byteAt(int address) {
        return ram[margin + address] & 0xFF;
    }

    /** Notes that other writes have left the register unknown and the cursor at {@code address}. */
    void cursorMoved(int address) {
        register = Lc7981Instructions.NO_REGISTER;
        cursor = address;
    }

    int register() {
        return register;
    }

    int cursor() {
        return cursor;
    }

    int start() {
        return start;
    }

    private void write(int value) {
        ram[margin + cursor] = (byte) value;
        doubt[margin + cursor] = 0;
        knownFrom = Math.min(knownFrom, cursor);
        knownTo = Math.max(knownTo, ++cursor);
    }

    private void trustOnlyTheWindow() {
        knownFrom = start;
        knownTo = start + module.windowBytes();
        Arrays.fill(doubt, 0, margin + knownFrom, UNKNOWN);
        Arrays.fill(doubt, margin + knownTo, doubt.length, UNKNOWN);
    }
}
