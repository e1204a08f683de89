package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import java.util.stream.Stream;

/** Gathers values for an expander's port and sends them in one transfer, in the form that its chip takes. */
final class ExpanderWriter {
    /**
     * In bytes. This is well under Linux's limit of 8192, and short enough for other devices on the bus to get a turn.
     */
    private static final int LONGEST_TRANSFER = 1024;

    private static final int ROOM_FOR_A_STROBE = 64;

    // The MCP23008's registers. On an MCP23017 in bank 0 each is a pair, at twice the number.
    private static final int IODIR = 0x00;
    private static final int IPOL = 0x01;
    private static final int IOCON = 0x05;
    private static final int GPPU = 0x06;
    private static final int GPIO = 0x09;
    /**
     * The bit of IOCON that stops the register pointer from stepping, so that many port values can follow one another.
     * On an MCP23017 the pointer then alternates between port A and port B.
     */
    private static final int SEQOP = 0x20;

    private final Expander expander;
    private final I2cDevice device;
    private final int bytesPerValue;
    private final byte[] buffer = new byte[LONGEST_TRANSFER];
    private int length;

    ExpanderWriter(Expander expander, I2cDevice device) {
        this.expander = expander;
        this.device = device;
        this.bytesPerValue = expander.width() / Byte.SIZE;
    }

    /** Returns the time from one value to the next. */
    int valueNanos() {
        return bytesPerValue * expander.byteNanos();
    }

    /** Sets an MCP's registers from any state. Its outputs start at {@code value}, and its keys get pull-ups. */
    void configure(int value) {
        if (expander.chip() == BusKind.PCF8574) {
            return;
        }
        // An MCP23017 may have been left with its registers in bank 1. There this address is IOCON, and 0 returns it to
        // bank 0. In bank 0 the address is an interrupt mask, which should be 0 as well.
        if (bytesPerValue == 2) {
            device.write(new byte[] {IOCON, 0}, 2);
        }
        int outputs = Stream.concat(expander.pins().values().stream(), expander.lamps().values().stream())
                .mapToInt(bit -> 1 << bit)
                .sum();
        setRegister(IOCON, SEQOP * 0x0101);
        setRegister(IPOL, 0);
        setRegister(GPPU, ~outputs);
        setRegister(GPIO, value);
        setRegister(IODIR, ~outputs);
    }

    void add(int value) {
        if (length == 0 && expander.chip() != BusKind.PCF8574) {
            buffer[length++] = (byte) (GPIO * bytesPerValue);
        }
        for (int i = 0; i < bytesPerValue; i++) {
            buffer[length++] = (byte) (value >> (Byte.SIZE * i));
        }
    }

    /** Returns how long the values that are waiting will take to send. */
    long waitingNanos() {
        return (long) length * expander.byteNanos();
    }

    boolean isNearlyFull() {
        return length > buffer.length - ROOM_FOR_A_STROBE;
    }

    /** Sends what was added. If that fails, it is dropped. */
    void send() {
        int sending = length;
        length = 0;
        if (sending > 0) {
            device.write(buffer, sending);
        }
    }

    private void setRegister(int register, int value) {
        device.write(
                new byte[] {(byte) (register * bytesPerValue), (byte) value, (byte) (value >> Byte.SIZE)},
                1 + bytesPerValue);
    }
}
