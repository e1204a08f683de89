package dev.bezel.controllers.internal.emulation;

import dev.bezel.canvas.Canvas;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;
import java.util.Random;

/**
 * What an emulated SH1106 and an emulated SSD1306 have in common: a {@link PagedMatrix}, the registers that map its
 * rows to the glass, and the commands that both chips take.
 */
public final class OledMatrix {
    private static final int PAGES = 8;

    private final OledGlass glass;
    private final ChipMonitor monitor;
    private final PagedMatrix paged;
    /** The multiplex ratio, which is the number of rows that the chip drives. */
    private int rows;

    private int offset;
    /** The argument of the command DA, which says in which order the row outputs (the COM pads) are used. */
    private int pads;

    public OledMatrix(OledGlass glass, ContrastRange contrast, ChipMonitor monitor) {
        this.glass = glass;
        this.monitor = monitor;
        this.paged = new PagedMatrix(glass.layout(), PAGES, contrast, monitor);
    }

    /** Returns the RAM and the registers that an ST7565 has too. */
    public PagedMatrix paged() {
        return paged;
    }

    public void reset() {
        paged.reset();
        rows = 64;
        offset = 0;
        pads = 0x12;
    }

    public void scrambleRegisters(Random random) {
        paged.scrambleRegisters(random);
        rows = 16 + random.nextInt(49);
        offset = random.nextInt(64);
        pads = random.nextInt(4) << 4;
    }

    /**
     * Carries out a command with its arguments, and returns its meaning. One that is not common to both is reported.
     */
    public String execute(int... command) {
        return switch (command[0]) {
            case 0x81 -> paged.setContrast(command[1]);
            case 0xA8 -> setRows((command[1] & 0x3F) + 1);
            case 0xD3 -> {
                offset = command[1] & 0x3F;
                yield "set display offset " + offset;
            }
            case 0xD5 -> "set the clock";
            case 0xD9 -> "set the pre-charge periods";
            case 0xDA -> {
                pads = command[1];
                yield "set common pads " + ChipMonitor.hex(pads);
            }
            case 0xDB -> "set the deselect level";
            default -> paged.execute(command[0]);
        };
    }

    /** See {@link PagedMatrix#paint}. */
    public void paint(Canvas canvas, boolean mirrored) {
        paged.paint(canvas, this::rowOn, mirrored);
    }

    private String setRows(int ratio) {
        rows = ratio;
        if (rows != glass.rows()) {
            monitor.broke(Rule.DUTY, "the multiplex ratio is " + rows + " but the glass has " + glass.rows() + " rows");
        }
        return "set multiplex ratio " + rows;
    }

    private int rowOn(int line, boolean reversed) {
        int wired = line + glass.rowOffset();
        int pad = (glass.comPins() & 0x10) != 0 ? wired / 2 + wired % 2 * 32 : wired;
        pad ^= (glass.comPins() ^ pads) & OledGlass.SIDES_SWAPPED;
        int common = (pads & 0x10) != 0 ? pad % 32 * 2 + pad / 32 : pad;
        int row = Math.floorMod((reversed ? rows - 1 - common : common) + offset, 64);
        return row < rows ? row : RowScan.DARK;
    }
}
