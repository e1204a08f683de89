package dev.bezel.controllers.ssd1322;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.RowScan;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The registers that decide what an emulated SSD1322 shows, and its picture. The glass has no greys: a dot is lit if
 * its level's pulse is longer than zero.
 *
 * <p>The glass is wired for dual COM mode, in which row outputs 0 to 63 drive one half of each line, and outputs 64 to
 * 127 the other half.
 */
final class Ssd1322Glass {
    private static final int ROWS = Ssd1322Core.ROWS;
    private static final int BRIGHTEST = 15;

    /** In the linear grey scale, levels 0 and 1 have no pulse. */
    private static final int LINEAR_LIT_LEVELS = 0xFFFC;

    private static final List<String> MODES = List.of("all dots off", "all dots on", "follow RAM", "inverse");

    private final GlassLayout layout;
    private final ContrastRange range;
    private final ChipMonitor monitor;
    private boolean on;

    /** The last of the commands A4 to A7. */
    private int mode;

    private boolean rowsReversed;
    private boolean split;
    private boolean dual;

    /** The multiplex ratio, which is the number of rows that the chip drives. */
    private int rows;

    private int startLine;
    private int offset;
    private int firstShown;
    private int lastShown;
    private int current;
    private int masterCurrent;

    /** One bit for each grey level that has a pulse, and the same for a table that has yet to be enabled. */
    private int litLevels;

    private int loadedLevels;

    Ssd1322Glass(GlassLayout layout, ContrastRange range, ChipMonitor monitor) {
        this.layout = layout;
        this.range = range;
        this.monitor = monitor;
    }

    void reset() {
        IntStream.of(0xAE, 0xA6, 0xA9, 0xB9).forEach(this::execute);
        remap(0x00, 0x01);
        rows = ROWS;
        startLine = 0;
        offset = 0;
        current = 0x7F;
        masterCurrent = 0x0F;
        loadedLevels = LINEAR_LIT_LEVELS;
    }

    void scramble(Random random) {
        on = random.nextBoolean();
        mode = 0xA4 + random.nextInt(4);
        rowsReversed = random.nextBoolean();
        dual = random.nextBoolean();
        split = random.nextBoolean();
        rows = 16 + random.nextInt(ROWS - 15);
        startLine = random.nextInt(ROWS);
        offset = random.nextInt(ROWS);
        lastShown = random.nextInt(ROWS);
        current = random.nextInt(256);
        masterCurrent = random.nextInt(16);
        litLevels = random.nextInt(1 << 16) & ~1;
    }

    /** Carries out a command with its arguments, and returns its meaning. One that it does not know is reported. */
    String execute(int... command) {
        int code = command[0];
        int argument = command.length > 1 ? command[1] : 0;
        switch (code) {
            case 0x00 -> litLevels = loadedLevels;
            case 0xA0 -> remap(argument, command[2]);
            case 0xA1 -> startLine = argument & 0x7F;
            case 0xA2 -> offset = argument & 0x7F;
            case 0xA4, 0xA5, 0xA6, 0xA7 -> mode = code;
            case 0xA8 -> showRows(argument & 0x7F, command[2] & 0x7F);
            case 0xA9 -> showRows(0, ROWS - 1);
            case 0xAE, 0xAF -> on = code == 0xAF;
            case 0xB8 ->
                loadedLevels = IntStream.rangeClosed(1, BRIGHTEST)
                        .filter(level -> command[level] > 0)
                        .map(level -> 1 << level)
                        .sum();
            case 0xB9 -> litLevels = LINEAR_LIT_LEVELS;
            case 0xC1 -> current = argument;
            case 0xC7 -> masterCurrent = argument & 0x0F;
            case 0xCA -> setRows((argument & 0x7F) + 1);
            default -> monitor.broke(Rule.UNKNOWN_INSTRUCTION, "this chip has no command " + ChipMonitor.hex(code));
        }
        return meaning(code, argument);
    }

    /** The current of a dot is the product of the two registers. */
    int contrast() {
        return range.percent(current * (masterCurrent + 1) / 16);
    }

    void paint(Canvas canvas, Ssd1322Core ram) {
        Size size = layout.size();
        for (int y = 0; on && y < size.height(); y++) {
            int line = layout.rowsReversed() ? size.height() - 1 - y : y;
            for (int x = 0; x < size.width(); x++) {
                int row = rowOn(x < size.width() / 2 ? line + ROWS / 2 : line);
                int address = layout.firstColumn() + x;
                int segment = layout.columnsReversed() ? layout.ramColumns() - 1 - address : address;
                if (row != RowScan.DARK && isLit(ram.level(row, segment))) {
                    canvas.dot(x, y, Ink.SET);
                }
            }
        }
    }

    private String meaning(int code, int argument) {
        return switch (code) {
            case 0x00 -> "enable the grey scale table";
            case 0xA0 -> "set re-mapping " + ChipMonitor.hex(argument) + (dual ? ", dual COM mode" : "");
            case 0xA1 -> "set start line " + startLine;
            case 0xA2 -> "set display offset " + offset;
            case 0xA4, 0xA5, 0xA6, 0xA7 -> MODES.get(code - 0xA4);
            case 0xA8, 0xA9 -> "show rows " + firstShown + " to " + lastShown;
            case 0xAE, 0xAF -> on ? "display on" : "display off";
            case 0xB8 -> "load a grey scale table";
            case 0xB9 -> "linear grey scale";
            case 0xC1 -> "set contrast " + current;
            case 0xC7 -> "set master current " + masterCurrent;
            case 0xCA -> "set multiplex ratio " + rows;
            default -> "unknown";
        };
    }

    private void remap(int first, int second) {
        rowsReversed = (first & 0x10) != 0;
        split = (first & 0x20) != 0;
        dual = (second & 0x10) != 0;
        if (split && dual) {
            monitor.broke(Rule.REGISTER_VALUE, "dual COM mode needs the odd and even split to be off");
        }
    }

    private void showRows(int first, int last) {
        if (last < first) {
            monitor.broke(Rule.REGISTER_VALUE, "a partial display cannot end before it starts");
        }
        firstShown = first;
        lastShown = last;
    }

    private void setRows(int ratio) {
        rows = ratio;
        if (rows != layout.size().height()) {
            monitor.broke(
                    Rule.DUTY,
                    "the multiplex ratio is " + rows + " but the glass has "
                            + layout.size().height() + " rows");
        }
    }

    /** Returns the row of RAM that a row output shows, or {@link RowScan#DARK}. */
    private int rowOn(int output) {
        int half = ROWS / 2;
        int common = dual ? output % half : split ? output % half * 2 + output / half : output;
        int scanned = Math.floorMod((rowsReversed ? rows - 1 - common : common) + offset, ROWS);
        return scanned < rows && scanned >= firstShown && scanned <= lastShown
                ? (scanned + startLine) % ROWS
                : RowScan.DARK;
    }

    private boolean isLit(int stored) {
        int level =
                switch (mode) {
                    case 0xA4 -> 0;
                    case 0xA5 -> BRIGHTEST;
                    case 0xA6 -> stored;
                    default -> BRIGHTEST - stored;
                };
        return (litLevels >> level & 1) != 0;
    }
}
