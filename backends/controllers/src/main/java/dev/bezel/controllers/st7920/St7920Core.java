package dev.bezel.controllers.st7920;

import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** What each instruction of the two sets does to an emulated ST7920. */
final class St7920Core {
    private final St7920Glass glass;
    private final ChipMonitor monitor;
    private byte[] ram;
    private boolean extended;
    private boolean scrollMode;
    private int entryMode;

    /**
     * The address counter, in words of two bytes. In graphic RAM the low four bits are the word, and the rest is the
     * row.
     */
    private int address;

    private boolean secondByte;
    private boolean awaitsWordAddress;
    private int dataRegister;

    St7920Core(St7920Glass glass, ChipMonitor monitor) {
        this.glass = glass;
        this.monitor = monitor;
        this.ram = glass.text;
        reset();
    }

    void reset() {
        glass.reset();
        extended = false;
        scrollMode = false;
        awaitsWordAddress = false;
        entryMode = 0b10;
        setAddress(glass.text, 0);
    }

    /**
     * Gives the registers random values, except for the reversed lines. That instruction only toggles a line, so no
     * host could repair them without a reset.
     */
    void scramble(Random random) {
        glass.on = random.nextBoolean();
        glass.graphicsOn = random.nextBoolean();
        glass.scroll = random.nextInt(64);
        glass.shift = random.nextInt(16);
        extended = random.nextBoolean();
        scrollMode = random.nextBoolean();
        entryMode = random.nextInt(4);
        setAddress(List.of(glass.text, glass.glyphs, glass.graphics).get(random.nextInt(3)), random.nextInt(64));
        secondByte = random.nextBoolean();
        awaitsWordAddress = random.nextBoolean();
    }

    boolean isClear(int code) {
        return code == 0x01 && !extended;
    }

    void execute(int code) {
        glass.standby = false;
        awaitsWordAddress &= code >= 0x80;
        String meaning = code >> 5 == 1 ? setFunction(code) : extended ? executeExtended(code) : executeBasic(code);
        monitor.decoded(false, code, () -> meaning);
    }

    void writeData(int value) {
        monitor.decoded(true, value, () -> "write " + place());
        glass.standby = false;
        awaitsWordAddress = false;
        ram[index()] = (byte) value;
        step();
    }

    /**
     * A read returns the byte that the previous read fetched, so a host needs a dummy read after setting an address.
     */
    void readData() {
        dataRegister = ram[index()] & 0xFF;
        step();
    }

    int dataRegister() {
        return dataRegister;
    }

    int addressCounter() {
        return address & 0x7F;
    }

    /**
     * Carries out a function set. Its graphics bit counts only if the chip is in the extended instruction set both
     * before and after.
     */
    private String setFunction(int code) {
        boolean wasExtended = extended;
        extended = (code & 0b100) != 0;
        if (wasExtended && extended) {
            glass.graphicsOn = (code & 0b10) != 0;
        }
        return "function set: " + ((code & 0x10) != 0 ? "8" : "4") + "-bit, "
                + (extended ? "extended, graphics " + (glass.graphicsOn ? "on" : "off") : "basic");
    }

    private String executeBasic(int code) {
        switch (Integer.highestOneBit(code)) {
            case 0x80, 0x40 -> {
                setAddress(code >= 0x80 ? glass.text : glass.glyphs, code & 0x3F);
                return "set address: " + place();
            }
            case 0x10 -> {
                int by = (code & 0b100) != 0 ? 1 : -1;
                glass.shift -= (code & 0b1000) != 0 ? by : 0;
                address = (code & 0b1000) != 0 ? address : (address + by) & 0x3F;
                return "move cursor or shift display";
            }
            case 0x08 -> {
                glass.on = (code & 0b100) != 0;
                return glass.on ? "display on" : "display off";
            }
            case 0x04 -> {
                entryMode = code;
                return "entry mode";
            }
            default -> {
                return code == 0 ? "no operation" : goHome(code == 0x01);
            }
        }
    }

    private String goHome(boolean clears) {
        if (clears) {
            Arrays.fill(glass.text, (byte) 0x20);
            entryMode |= 0b10;
        }
        glass.shift = 0;
        setAddress(glass.text, 0);
        return clears ? "clear display" : "return home";
    }

    private String executeExtended(int code) {
        switch (Integer.highestOneBit(code)) {
            case 0x80 -> {
                setAddress(glass.graphics, awaitsWordAddress ? (address & 0x3F0) | (code & 0x0F) : (code & 0x3F) << 4);
                awaitsWordAddress = !awaitsWordAddress;
                return "set address: " + place();
            }
            case 0x40 -> {
                glass.scroll = scrollMode ? code & 0x3F : glass.scroll;
                return "set scroll address " + (code & 0x3F);
            }
            case 0x04 -> {
                glass.reversedLines ^= 1 << (code & 0b11);
                return "reverse line " + (code & 0b11);
            }
            case 0x02 -> {
                scrollMode = code == 0x03;
                return scrollMode ? "select the scroll address" : "select the CGRAM address";
            }
            case 0x01 -> {
                glass.standby = true;
                return "standby";
            }
            default -> {
                monitor.broke(Rule.UNKNOWN_INSTRUCTION, "the extended set has no instruction " + ChipMonitor.hex(code));
                return "unknown";
            }
        }
    }

    private void setAddress(byte[] target, int word) {
        ram = target;
        address = word;
        secondByte = false;
    }

    private int index() {
        return (2 * address + (secondByte ? 1 : 0)) % ram.length;
    }

    private void step() {
        secondByte = !secondByte;
        int by = (entryMode & 0b10) != 0 ? 1 : -1;
        if (!secondByte && ram == glass.graphics) {
            address = (address & 0x3F0) | ((address + 1) & 0x0F);
        } else if (!secondByte) {
            address = (address + by) & 0x3F;
            glass.shift += ram == glass.text && (entryMode & 0b01) != 0 ? by : 0;
        }
    }

    private String place() {
        return ram == glass.graphics
                ? "row " + (address >> 4) + ", word " + (address & 0x0F)
                : (ram == glass.text ? "DDRAM " : "CGRAM ") + ChipMonitor.hex(address);
    }
}
