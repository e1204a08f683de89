package dev.bezel.controllers.internal.driver.raster;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** What a chip's RAM, its address counter and its start address are known to hold. */
public final class RasterRam {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final byte UNKNOWN = -1;

    private final RasterLayout layout;
    /**
     * The number of padding bytes before and after the RAM. They count as unknown, and let the search price a window
     * that reaches past either end.
     */
    private final int margin;

    private final byte[] ram;
    /** 0 for each byte whose value is known. */
    private final byte[] doubt;
    // No byte outside these addresses is known.
    private int knownFrom;
    private int knownTo;

    private int cursor;
    private int start;

    public RasterRam(RasterLayout layout) {
        this.layout = layout;
        this.margin = layout.windowBytes() + Long.SIZE;
        this.ram = new byte[layout.ramBytes() + 2 * margin];
        this.doubt = new byte[ram.length];
        initialized();
    }

    /** Takes the state that start-up leaves: a blank window. */
    public void initialized() {
        start = layout.firstStart();
        cursor = start + layout.windowBytes();

        Arrays.fill(ram, (byte) 0);
        Arrays.fill(doubt, (byte) 0);
        trustOnlyTheWindow();
    }

    /**
     * Forgets the bytes outside the window, unless the RAM's size was declared. In a smaller RAM several addresses
     * reach the same byte, so a write to the window may have overwritten them.
     */
    public void frameShown() {
        if (!layout.declaresRam() && knownTo - knownFrom > layout.windowBytes()) {
            trustOnlyTheWindow();
        }
    }

    /**
     * Compares eight bytes from {@code address} with {@code wanted}. A byte of the result is zero only if RAM is known
     * to match there.
     */
    long difference(int address, long wanted) {
        return ((long) EIGHT_BYTES.get(ram, margin + address) ^ wanted)
                | (long) EIGHT_BYTES.get(doubt, margin + address);
    }

    /** Returns a lower bound for the number of unknown bytes in a window that starts at {@code address}. */
    int surelyUnknown(int address) {
        return Math.min(
                layout.windowBytes(),
                Math.max(0, knownFrom - address) + Math.max(0, address + layout.windowBytes() - knownTo));
    }

    /** Returns the address at which one of the {@linkplain RasterLayout#runs repair runs} starts. */
    public int runStart(int run) {
        return start + layout.runStart(run);
    }

    public int byteAt(int address) {
        return ram[margin + address] & 0xFF;
    }

    public void setCursor(int address) {
        cursor = address;
    }

    public void setStart(int address) {
        start = address;
    }

    public int cursor() {
        return cursor;
    }

    public int start() {
        return start;
    }

    /** Stores a byte at the cursor, which steps on. */
    public void write(int value) {
        ram[margin + cursor] = (byte) value;
        doubt[margin + cursor] = 0;
        knownFrom = Math.min(knownFrom, cursor);
        knownTo = Math.max(knownTo, ++cursor);
    }

    private void trustOnlyTheWindow() {
        knownFrom = start;
        knownTo = start + layout.windowBytes();
        Arrays.fill(doubt, 0, margin + knownFrom, UNKNOWN);
        Arrays.fill(doubt, margin + knownTo, doubt.length, UNKNOWN);
    }
}
