package dev.bezel.controllers.internal.emulation;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/** The RAM, the common commands and the picture of the ST7565, the SH1106 and the SSD1306. */
public final class PagedMatrix {
    private final GlassLayout glass;
    private final ContrastRange range;
    private final ChipMonitor monitor;

    /** By page and column address. The ninth page is the ST7565's row of icons. */
    private final byte[][] ram;

    private int page;
    private int column;

    /** The column at which read-modify-write mode began. The chip goes back to it when the mode ends. */
    private OptionalInt savedColumn = OptionalInt.empty();

    private int startLine;
    private int contrast;
    private boolean on;
    private boolean allOn;
    private boolean inverse;
    private boolean columnsReversed;
    private boolean rowsReversed;

    public PagedMatrix(GlassLayout glass, int pages, ContrastRange range, ChipMonitor monitor) {
        this.glass = glass;
        this.range = range;
        this.monitor = monitor;
        this.ram = new byte[pages][glass.ramColumns()];
        scrambleRam(monitor.noise());
    }

    /** Does what the reset pin does. */
    public void reset() {
        IntStream.of(0xAE, 0xA4, 0xA6, 0xA0).forEach(this::execute);
        resetByCommand();
    }

    /** Resets the registers that an ST7565's reset command, E2, resets. The reset pin resets these and more. */
    public void resetByCommand() {
        IntStream.of(0x40, 0xC0, 0xB0, 0x10, 0x00).forEach(this::execute);
        contrast = (range.most() + 1) / 2;
        savedColumn = OptionalInt.empty();
    }

    public void scrambleRam(Random random) {
        Arrays.stream(ram).forEach(random::nextBytes);
    }

    public void scrambleRegisters(Random random) {
        IntStream.of(0xAE, 0xA4, 0xA6, 0xA0).forEach(code -> execute(code + random.nextInt(2)));
        rowsReversed = random.nextBoolean();
        startLine = random.nextInt(64);
        contrast = random.nextInt(range.most() + 1);
        moveTo(random.nextInt(8), random.nextInt(128));
    }

    /** Carries out a command of one byte that all three chips have, and returns its meaning. Any other is reported. */
    public String execute(int code) {
        switch (code >> 4) {
            case 0x0, 0x1 -> {
                column = code < 0x10 ? (column & 0xF0) | code : (code & 0x0F) << 4 | (column & 0x0F);
                return "set column " + column;
            }
            case 0x4, 0x5, 0x6, 0x7 -> {
                startLine = code & 0x3F;
                return "set start line " + startLine;
            }
            case 0xB -> {
                page = code & 0x0F;
                return "set page " + page;
            }
            case 0xC -> {
                rowsReversed = (code & 0x08) != 0;
                return rowsReversed ? "rows reversed" : "rows in order";
            }
            default -> {
                return executeSwitch(code, (code & 1) != 0);
            }
        }
    }

    private String executeSwitch(int code, boolean set) {
        switch (code & 0xFE) {
            case 0xA0 -> columnsReversed = set;
            case 0xA4 -> allOn = set;
            case 0xA6 -> inverse = set;
            case 0xAE -> on = set;
            default -> {
                if (code != 0xE3) {
                    monitor.broke(Rule.UNKNOWN_INSTRUCTION, "this chip has no command " + ChipMonitor.hex(code));
                }
                return code == 0xE3 ? "no operation" : "unknown";
            }
        }
        if (code == 0xA4) {
            return "follow RAM";
        }
        String name = code < 0xA4 ? "reversed columns" : code < 0xA6 ? "all dots" : code < 0xAE ? "inverse" : "display";
        return name + (set ? " on" : " off");
    }

    /**
     * Begins read-modify-write mode (E0) or ends it (EE), and returns the command's meaning. An SSD1306 has neither
     * command.
     */
    public String readModifyWrite(boolean begins) {
        column = begins ? column : savedColumn.orElse(column);
        savedColumn = begins ? OptionalInt.of(column) : OptionalInt.empty();
        return begins ? "read-modify-write" : "end of read-modify-write";
    }

    public String setContrast(int register) {
        contrast = register;
        return "set contrast " + register;
    }

    public int contrast() {
        return range.percent(contrast);
    }

    /**
     * Stores a byte at the current page and column, and steps the column. With {@code mirrored}, the column is counted
     * from the other end of RAM.
     */
    public void write(int value, boolean mirrored) {
        monitor.decoded(true, value, () -> "write page " + page + ", column " + column);
        if (page < ram.length && column < glass.ramColumns()) {
            ram[page][mirrored ? glass.ramColumns() - 1 - column : column] = (byte) value;
            column++;
        } else {
            monitor.broke(Rule.UNDEFINED_ADDRESS, "there is no RAM at page " + page + ", column " + column);
        }
    }

    public void moveTo(int newPage, int newColumn) {
        page = newPage;
        column = newColumn;
    }

    public int page() {
        return page;
    }

    public int column() {
        return column;
    }

    public boolean isOn() {
        return on;
    }

    public boolean columnsReversed() {
        return columnsReversed;
    }

    /** Moves a page's bytes round by some columns. */
    public void rotate(int rotated, int columns) {
        byte[] before = ram[rotated].clone();
        for (int from = 0; from < before.length; from++) {
            ram[rotated][Math.floorMod(from + columns, before.length)] = before[from];
        }
    }

    /**
     * Paints the glass. With {@code mirrored}, the chip's first column output (segment) shows the last column of RAM.
     */
    public void paint(Canvas canvas, RowScan scan, boolean mirrored) {
        int height = glass.size().height();
        for (int y = 0; on && y < height; y++) {
            int scanned = scan.rowOn(glass.rowsReversed() ? height - 1 - y : y, rowsReversed);
            int row = Math.floorMod(scanned + startLine - glass.firstLine(), 64);
            for (int x = 0; scanned != RowScan.DARK && x < glass.size().width(); x++) {
                int address = glass.firstColumn() + x;
                int dots =
                        ram[row / 8][mirrored == glass.columnsReversed() ? address : glass.ramColumns() - 1 - address];
                if (allOn || ((dots >> (row % 8) & 1) != 0) != inverse) {
                    canvas.dot(x, y, Ink.SET);
                }
            }
        }
    }
}
