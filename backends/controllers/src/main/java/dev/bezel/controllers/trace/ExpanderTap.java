package dev.bezel.controllers.trace;

import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedExpander;
import dev.bezel.controllers.internal.emulation.I2cDecoder;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Decodes SCL and SDA, and gives an emulated expander the bytes that are written to it. */
final class ExpanderTap implements Pins {
    private static final int NONE = -1;

    private final Expander board;
    private final boolean knowsAddress;
    private final EmulatedExpander expander;
    private final TimeSource time;
    private final I2cDecoder decoder = new I2cDecoder();
    private final Set<Integer> written = new TreeSet<>();
    private final Set<Integer> unanswered = new TreeSet<>();
    private int address = NONE;
    private boolean first;

    /** Unless it {@code knowsAddress}, any address of the board's chip will do until the board's own is written to. */
    ExpanderTap(Expander board, boolean knowsAddress, Pins module, TimeSource time) {
        this.board = board;
        this.knowsAddress = knowsAddress;
        this.time = time;
        this.expander = new EmulatedExpander(board, module, new VirtualTime()); // The capture has the true times.
    }

    /** Returns a device that writes to the expander directly, and calls {@code afterByte} as each byte arrives. */
    I2cDevice direct(Runnable afterByte) {
        return new I2cDevice() {
            @Override
            public void write(byte[] bytes, int length) {
                for (int i = 0; i < length; i++) {
                    time.waitUntil(time.nanos() + board.byteNanos());
                    expander.take(bytes[i] & 0xFF, i == 0);
                    afterByte.run();
                }
            }

            @Override
            public int readRegister(int register) {
                return expander.readRegister(register);
            }
        };
    }

    @Override
    public void set(Pin pin, boolean high) {
        switch (decoder.set(pin, high, time.nanos())) {
            case ADDRESS -> first = true;
            case UNANSWERED -> unanswered.add(decoder.address());
            case WRITTEN -> take(decoder.address(), decoder.value());
            default -> {}
        }
    }

    /** Says where the expander was found, and what else was on the bus. */
    List<String> notes() {
        String chip = board.chip().name();
        List<String> notes = new ArrayList<>();
        notes.add(
                address != NONE
                        ? "SCL and SDA were decoded for the " + chip + " at " + hex(address) + "."
                        : "Nothing was written to the " + chip + (knowsAddress ? " at " + hex(board.address()) : "")
                                + ".");
        List<Integer> others = written.stream().filter(each -> each != address).toList();
        if (!others.isEmpty()) {
            notes.add("The capture has writes to other I2C addresses: " + hex(others) + ".");
        }
        if (address == NONE && !unanswered.isEmpty()) {
            notes.add("No device answered at " + hex(unanswered) + ".");
        }
        return notes;
    }

    private void take(int to, int value) {
        written.add(to);
        if (to == board.address() || (address == NONE && !knowsAddress && chipCanBeAt(to))) {
            address = to;
        }
        if (to == address) {
            expander.take(value, first);
        }
        first = false;
    }

    /** Three pins choose among 0x20 to 0x27. The PCF8574A has 0x38 to 0x3F instead. */
    private boolean chipCanBeAt(int to) {
        int base = to & ~0b111;
        return base == 0x20 || (base == 0x38 && board.chip() == BusKind.PCF8574);
    }

    private static String hex(int address) {
        return "0x" + ChipMonitor.hex(address);
    }

    private static String hex(Collection<Integer> addresses) {
        return addresses.stream().map(ExpanderTap::hex).collect(Collectors.joining(", "));
    }
}
