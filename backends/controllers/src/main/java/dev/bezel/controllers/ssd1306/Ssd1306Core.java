package dev.bezel.controllers.ssd1306;

import dev.bezel.canvas.Canvas;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.OledMatrix;
import dev.bezel.controllers.internal.emulation.PagedMatrix;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;
import java.util.Random;

/**
 * What an emulated SSD1306 and an emulated SSD1309 have in common: RAM, its addressing, and hardware scrolling.
 *
 * <p>The commands for page addressing work in every addressing mode, because common drivers rely on that. Scrolling is
 * simplified: it moves whole pages, only sideways, and by one column every five frames whatever speed was set.
 */
final class Ssd1306Core {
    private static final long SCROLL_STEP_NANOS = 50_000_000;

    private final ChipMonitor monitor;
    private final OledMatrix oled;
    private final PagedMatrix matrix;
    private final Ssd1306Addressing addressing;
    private int[] scrollSetUp = {0x26, 0, 0, 0, 0};
    private boolean scrolling;
    private long scrolledUntil;

    Ssd1306Core(OledGlass glass, ContrastRange contrast, ChipMonitor monitor) {
        this.monitor = monitor;
        this.oled = new OledMatrix(glass, contrast, monitor);
        this.matrix = oled.paged();
        this.addressing = new Ssd1306Addressing(matrix, monitor);
    }

    /** Returns the number of arguments of a command that has the same number on both chips, and 0 for any other. */
    static int argumentsOf(int code) {
        return switch (code) {
            case 0x20, 0x81, 0xA8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB -> 1;
            case 0x21, 0x22, 0xA3 -> 2;
            default -> 0;
        };
    }

    /** Stores a byte. Reversing the columns changes where later bytes go, and not how RAM is shown. */
    void store(int value) {
        catchUp();
        if (scrolling) {
            monitor.broke(Rule.BUSY, "RAM must not be written while the display scrolls");
        }
        matrix.write(value, matrix.columnsReversed());
        addressing.stepped();
    }

    /**
     * Carries out a command with its arguments, and returns its meaning. One that is not common to both is reported.
     */
    String execute(int... command) {
        catchUp();
        int code = command[0];
        return switch (code) {
            case 0x20, 0x21, 0x22 -> addressing.execute(command);
            case 0x26, 0x27, 0x29, 0x2A -> {
                scrollSetUp = command;
                yield "set up scrolling";
            }
            case 0x2C, 0x2D -> {
                scroll(command, 1);
                yield "scroll by one column";
            }
            case 0x2E, 0x2F -> {
                scrolling = code == 0x2F;
                yield scrolling ? "scrolling on" : "scrolling off";
            }
            case 0xA3 -> "set vertical scroll area";
            // A column address has only seven bits, so 18 to 1F mean the same as 10 to 17.
            default -> code >> 3 == 0x18 >> 3 ? oled.execute(code & 0x17) : oled.execute(command);
        };
    }

    void reset() {
        oled.reset();
        addressing.reset();
        scrolling = false;
    }

    /** Most drivers choose horizontal addressing, and only at start-up. Those that use page mode also work in it. */
    void joinMidRun() {
        addressing.reset();
        addressing.execute(new int[] {0x20, 0x00});
        matrix.moveTo(0, 0);
    }

    void scrambleRam(Random random) {
        matrix.scrambleRam(random);
    }

    void scrambleRegisters(Random random) {
        catchUp();
        oled.scrambleRegisters(random);
        addressing.scramble(random);
        scrolling = random.nextBoolean();
    }

    void paint(Canvas glass) {
        catchUp();
        oled.paint(glass, false);
    }

    int contrast() {
        return matrix.contrast();
    }

    /** Makes the steps of scrolling that have come due. */
    private void catchUp() {
        long steps = monitor.now() / SCROLL_STEP_NANOS - scrolledUntil / SCROLL_STEP_NANOS;
        scrolledUntil = monitor.now();
        if (scrolling && steps > 0) {
            scroll(scrollSetUp, (int) (steps % 128));
        }
    }

    /** The chip scrolls by moving RAM itself. */
    private void scroll(int[] command, int columns) {
        boolean right = command[0] == 0x26 || command[0] == 0x29 || command[0] == 0x2C;
        for (int page = command[2] & 7; page <= (command[4] & 7); page++) {
            matrix.rotate(page, right ? -columns : columns);
        }
    }
}
