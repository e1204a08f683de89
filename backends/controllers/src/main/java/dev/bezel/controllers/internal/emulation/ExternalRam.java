package dev.bezel.controllers.internal.emulation;

import java.util.Arrays;
import java.util.Random;

/**
 * The RAM chip beside an emulated LC7981 or T6963C. These controllers have 16 address lines. A smaller RAM leaves the
 * upper ones unconnected, so the same bytes appear again at higher addresses.
 */
public final class ExternalRam {
    private final byte[] bytes;

    /** {@code size} is a power of two, up to 64 KiB. */
    public ExternalRam(int size) {
        this.bytes = new byte[size];
    }

    /** Returns an address as four hex digits. */
    public static String hex(int address) {
        return ChipMonitor.hex(address >> Byte.SIZE) + ChipMonitor.hex(address);
    }

    public int read(int address) {
        return bytes[address % bytes.length] & 0xFF;
    }

    public void write(int address, int value) {
        bytes[address % bytes.length] = (byte) value;
    }

    public void clear() {
        Arrays.fill(bytes, (byte) 0);
    }

    public void scramble(Random noise) {
        noise.nextBytes(bytes);
    }
}
