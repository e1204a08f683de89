package dev.bezel.controllers.pcd8544;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import dev.bezel.controllers.internal.glass.ContrastRange;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A PCD8544 as Philips's data sheet describes it. Its registers are noise until it has been reset. How soon after
 * power-on that comes is not checked.
 */
final class Pcd8544Emulator implements EmulatedChip {
    static final SerialLimits LIMITS = new SerialLimits(
            250,
            100,
            new SerialLimits.SetupAndHold(100, 100),
            new SerialLimits.SetupAndHold(100, 100),
            new SerialLimits.SetupAndHold(60, 100),
            100);

    private static final int COLUMNS = 84;
    private static final int PAGES = 6;

    private final ContrastRange contrast;
    private final ChipMonitor monitor;
    private final byte[][] ram = new byte[PAGES][COLUMNS];
    private boolean resetOwed = true;

    /** The function set's bits: power down (PD), vertical addressing (V) and the extended instruction set (H). */
    private int function;

    /** The display control bits D and E, which choose blank, normal, all on or inverse. */
    private int display;

    private int vop;
    private int x;
    private int page;

    Pcd8544Emulator(ContrastRange contrast, ChipMonitor monitor) {
        this.contrast = contrast;
        this.monitor = monitor;
        Random noise = monitor.noise();
        scrambleRam(noise);
        scrambleRegisters(noise);
    }

    @Override
    public void write(boolean data, int value) {
        if (resetOwed) {
            resetOwed = false;
            monitor.broke(Rule.RESET, "a PCD8544 needs a reset pulse before anything else");
        }
        if (data) {
            writeData(value);
            return;
        }
        String meaning = value >> 3 == 0b100
                ? setFunction(value)
                : (function & 1) != 0 ? executeExtended(value) : executeBasic(value);
        monitor.decoded(false, value, () -> meaning);
    }

    @Override
    public void reset(boolean held) {
        resetOwed = false;
        function = 0b100;
        display = 0;
        vop = 0;
        x = 0;
        page = 0;
    }

    @Override
    public void scrambleRam(Random random) {
        Arrays.stream(ram).forEach(random::nextBytes);
    }

    @Override
    public void scrambleRegisters(Random random) {
        function = random.nextInt(8);
        display = random.nextInt(8) & 0b101;
        vop = random.nextInt(128);
        x = random.nextInt(COLUMNS);
        page = random.nextInt(PAGES);
    }

    /** A Vop of 0 turns the LCD's voltage generator off, and then nothing shows. */
    @Override
    public void paint(Canvas glass) {
        for (int dot = 0; (function & 0b100) == 0 && vop > 0 && dot < COLUMNS * 8 * PAGES; dot++) {
            int y = dot / COLUMNS;
            boolean fromRam = (display & 0b100) != 0 && (ram[y / 8][dot % COLUMNS] >> (y % 8) & 1) != 0;
            if (fromRam != ((display & 1) != 0)) {
                glass.dot(dot % COLUMNS, y, Ink.SET);
            }
        }
    }

    @Override
    public int contrast() {
        return contrast.percent(vop);
    }

    private String setFunction(int code) {
        function = code & 0b111;
        return "function set: " + ((code & 0b100) != 0 ? "power down, " : "")
                + ((code & 0b10) != 0 ? "vertical, " : "horizontal, ") + ((code & 1) != 0 ? "extended" : "basic");
    }

    private String executeBasic(int code) {
        if (code >= 0x80 + COLUMNS || (code >= 0x40 + PAGES && code < 0x48)) {
            monitor.broke(Rule.UNDEFINED_ADDRESS, ChipMonitor.hex(code) + " sets an address outside RAM");
            return "ignored";
        }
        if (code >= 0x80 || code >> 3 == 0x40 >> 3) {
            x = code >= 0x80 ? code & 0x7F : x;
            page = code >= 0x80 ? page : code & 0b111;
            return code >= 0x80 ? "set column " + x : "set page " + page;
        }
        if ((code & 0xFA) == 0x08) {
            display = code & 0b101;
            return "display " + List.of("blank", "all on", "normal", "inverse").get(display >> 1 | (display & 1));
        }
        return reserved(code);
    }

    private String executeExtended(int code) {
        if (code >= 0x80) {
            vop = code & 0x7F;
            return "set Vop " + vop;
        }
        return code >> 2 == 1
                ? "set temperature coefficient " + (code & 3)
                : code >> 3 == 2 ? "set bias " + (code & 7) : reserved(code);
    }

    private String reserved(int code) {
        if (code != 0) {
            monitor.broke(Rule.UNKNOWN_INSTRUCTION, ChipMonitor.hex(code) + " is reserved in this instruction set");
        }
        return code == 0 ? "no operation" : "reserved";
    }

    private void writeData(int value) {
        monitor.decoded(true, value, () -> "write page " + page + ", column " + x);
        ram[page][x] = (byte) value;
        if ((function & 0b10) != 0) {
            page = (page + 1) % PAGES;
            x = page == 0 ? (x + 1) % COLUMNS : x;
        } else {
            x = (x + 1) % COLUMNS;
            page = x == 0 ? (page + 1) % PAGES : page;
        }
    }
}
