package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import java.util.Arrays;
import java.util.Random;

/** The emulated chip's RAM and registers, and what each instruction does to them. */
final class Hd44780Core {
    private final ChipMonitor monitor;
    private final byte[] ddram = new byte[0x80];
    private final byte[] cgram = new byte[0x40];
    private int address;
    private boolean addressesCgram;
    private int dataRegister;
    private boolean dataRegisterLoaded;
    /** Net shifts to the left, from 0 to 79. */
    private int shift;

    // The instructions that last set each group of flags, as the power-on reset leaves them.
    private int entryMode = 0b0000_0110;
    private int displayControl = 0b0000_1000;
    private int functionSet = 0b0011_0000;

    Hd44780Core(ChipMonitor monitor) {
        this.monitor = monitor;
        scrambleRam(monitor.noise());
    }

    /** Sets the entry mode with which a WS0010 starts. */
    void decrement() {
        entryMode = 0b0000_0100;
    }

    void scrambleRam(Random noise) {
        noise.nextBytes(ddram);
        noise.nextBytes(cgram);
    }

    void scrambleRegisters(Random noise) {
        setAddress(noise.nextBoolean(), noise.nextInt(0x40));
        shift = noise.nextInt(80);
        entryMode = noise.nextInt(256);
        displayControl = noise.nextInt(256);
        functionSet = noise.nextInt(256);
    }

    /** Carries out an instruction. Its highest set bit says which it is. */
    void execute(int code) {
        switch (Integer.highestOneBit(code)) {
            case 0x80 -> setAddress(false, code & 0x7F);
            case 0x40 -> setAddress(true, code & 0x3F);
            case 0x20 -> functionSet = code;
            case 0x10 -> moveOrShift(code);
            case 0x08 -> displayControl = code;
            case 0x04 -> entryMode = code;
            case 0x02 -> home();
            case 0x01 -> clear();
            default -> {} // 00 does nothing. Hosts send it to get back in step on a 4-bit bus.
        }
        monitor.decoded(false, code, () -> describe(code));
    }

    void writeData(int value) {
        resolveAddress();
        monitor.decoded(true, value, () -> "write " + ramName() + " " + ChipMonitor.hex(address));
        ram()[address] = (byte) value;
        dataRegister = value;
        dataRegisterLoaded = false;
        step(increments());
        if (!addressesCgram && (entryMode & 0b01) != 0) {
            shiftDisplay(increments());
        }
    }

    void readData() {
        resolveAddress();
        if (!dataRegisterLoaded) {
            monitor.broke(Rule.INVALID_READ, "data was read without setting an address first");
        }
        monitor.decoded(true, dataRegister, () -> "read " + ramName() + " " + ChipMonitor.hex(address));
        step(increments());
        loadDataRegister();
    }

    int dataRegister() {
        return dataRegister;
    }

    int addressCounter() {
        return address;
    }

    int ddram(int at) {
        return ddram[at] & 0xFF;
    }

    int cgram(int at) {
        return cgram[at] & 0xFF;
    }

    int shift() {
        return shift;
    }

    boolean twoLines() {
        return (functionSet & 0b1000) != 0;
    }

    boolean tallFont() {
        return !twoLines() && (functionSet & 0b0100) != 0;
    }

    boolean displayOn() {
        return (displayControl & 0b100) != 0;
    }

    boolean underlineAt(int at) {
        return (displayControl & 0b010) != 0 && !addressesCgram && address == at;
    }

    boolean blinkAt(int at) {
        return (displayControl & 0b001) != 0 && !addressesCgram && address == at;
    }

    private void clear() {
        Arrays.fill(ddram, (byte) 0x20);
        entryMode |= 0b10;
        home();
    }

    private void home() {
        addressesCgram = false;
        address = 0;
        shift = 0;
        dataRegisterLoaded = false;
    }

    private void setAddress(boolean inCgram, int value) {
        addressesCgram = inCgram;
        address = value;
        loadDataRegister();
    }

    private void moveOrShift(int code) {
        boolean right = (code & 0b0100) != 0;
        if ((code & 0b1000) != 0) {
            shiftDisplay(!right);
        } else {
            step(right);
            loadDataRegister();
            dataRegisterLoaded = !addressesCgram;
        }
    }

    private void shiftDisplay(boolean left) {
        shift = (shift + (left ? 1 : 79)) % 80;
    }

    private void step(boolean up) {
        if (addressesCgram) {
            address = (address + (up ? 1 : -1)) & 0x3F;
            return;
        }
        int last = twoLines() ? 0x67 : 0x4F;
        if (twoLines() && address == (up ? 0x27 : 0x40)) {
            address = up ? 0x40 : 0x27;
        } else if (address == (up ? last : 0)) {
            address = up ? 0 : last;
        } else {
            address = (address + (up ? 1 : -1)) & 0x7F;
        }
    }

    private void loadDataRegister() {
        dataRegister = ram()[address] & 0xFF;
        dataRegisterLoaded = true;
    }

    /**
     * Reports an access outside DDRAM. Real chips in two-line mode go on at the second line from the addresses 28 to 2F
     * and 38 to 3F, and lose what is written from 30 to 37.
     */
    private void resolveAddress() {
        if (!addressesCgram && (twoLines() ? (address & 0x3F) > 0x27 : address > 0x4F)) {
            monitor.broke(Rule.UNDEFINED_ADDRESS, "there is no DDRAM at " + ChipMonitor.hex(address));
            if (twoLines() && (address & 0x68) == 0x28) {
                address = 0x40;
            }
        }
    }

    private boolean increments() {
        return (entryMode & 0b10) != 0;
    }

    private byte[] ram() {
        return addressesCgram ? cgram : ddram;
    }

    private String ramName() {
        return addressesCgram ? "CGRAM" : "DDRAM";
    }

    private String describe(int code) {
        return switch (Integer.highestOneBit(code)) {
            case 0x80, 0x40 -> "set " + ramName() + " address " + ChipMonitor.hex(address);
            case 0x20 ->
                "function set: " + flag(code, 4, "8", "4") + "-bit, " + flag(code, 3, "2 lines", "1 line")
                        + (tallFont() ? ", 5x10" : ", 5x8");
            case 0x10 -> flag(code, 3, "shift display ", "move cursor ") + flag(code, 2, "right", "left");
            case 0x08 ->
                "display " + flag(code, 2, "on", "off") + flag(code, 1, ", cursor", "") + flag(code, 0, ", blink", "");
            case 0x04 -> "entry mode: " + flag(code, 1, "increment", "decrement") + flag(code, 0, ", shift", "");
            case 0x02 -> "return home";
            case 0x01 -> "clear display";
            default -> "no operation";
        };
    }

    private static String flag(int code, int bit, String set, String clear) {
        return (code >> bit & 1) != 0 ? set : clear;
    }
}
