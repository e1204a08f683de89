package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.glass.GlassLayout;
import java.util.Random;

/** Which row of its picture a chip puts on each line of its glass. An OLED controller has registers for that. */
public final class RowScan {
    static final int DARK = -1;

    private final GlassLayout glass;
    private final ChipMonitor monitor;
    private int rows;
    private int offset;
    private int pads;

    /** Starts matched to the glass, as a chip whose duty is set by its pins stays. */
    public RowScan(GlassLayout glass, ChipMonitor monitor) {
        this.glass = glass;
        this.monitor = monitor;
        this.rows = glass.size().height();
        this.pads = glass.rowsAlternate() ? 0x12 : 0x02;
    }

    public void reset() {
        rows = 64;
        offset = 0;
        pads = 0x12;
    }

    public void scramble(Random random) {
        rows = 16 + random.nextInt(49);
        offset = random.nextInt(64);
        pads = random.nextInt(4) << 4;
    }

    /** Carries out A8, D3 or DA, and returns its meaning. */
    public String execute(int code, int argument) {
        if (code == 0xA8) {
            rows = (argument & 0x3F) + 1;
            if (rows != glass.size().height()) {
                monitor.broke(
                        Rule.DUTY,
                        "the multiplex ratio is " + rows + " but the glass has "
                                + glass.size().height() + " rows");
            }
            return "set multiplex ratio " + rows;
        }
        offset = code == 0xD3 ? argument & 0x3F : offset;
        pads = code == 0xD3 ? pads : argument;
        return code == 0xD3 ? "set display offset " + offset : "set common pads " + ChipMonitor.hex(pads);
    }

    /** Returns the row on a line of the glass, counted from its first common line, or {@link #DARK}. */
    int rowOn(int line, boolean reversed) {
        int pad = (glass.rowsAlternate() ? line / 2 + line % 2 * 32 : line) ^ (pads & 0x20);
        int common = (pads & 0x10) != 0 ? pad % 32 * 2 + pad / 32 : pad;
        int row = Math.floorMod((reversed ? rows - 1 - common : common) + offset, 64);
        return row < rows ? row : DARK;
    }
}
