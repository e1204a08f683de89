package dev.bezel.controllers.ssd1306;

import dev.bezel.canvas.Canvas;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.CommandQueue;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.OledMatrix;
import dev.bezel.controllers.internal.emulation.PagedMatrix;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;
import java.util.Random;

/**
 * An SSD1306 as its data sheet describes it. The commands for page addressing work in every addressing mode, because
 * common drivers rely on that. Hardware scrolling is simplified: it moves only sideways, and by one column every five
 * frames whatever speed was set.
 */
final class Ssd1306Emulator implements EmulatedChip {
    static final SerialLimits LIMITS = new SerialLimits(
            100,
            20,
            new SerialLimits.SetupAndHold(15, 15),
            new SerialLimits.SetupAndHold(15, 15),
            new SerialLimits.SetupAndHold(20, 10),
            3_000);

    private static final long SCROLL_STEP_NANOS = 50_000_000;

    private final ChipMonitor monitor;
    private final OledMatrix oled;
    private final PagedMatrix matrix;
    private final Ssd1306Addressing addressing;
    private final CommandQueue commands;
    private boolean pump;
    private int[] scrollSetUp = {0x26, 0, 0, 0, 0};
    private boolean scrolling;
    private long scrolledUntil;

    Ssd1306Emulator(OledGlass glass, ContrastRange contrast, ChipMonitor monitor) {
        this.monitor = monitor;
        this.oled = new OledMatrix(glass, contrast, monitor);
        this.matrix = oled.paged();
        this.addressing = new Ssd1306Addressing(matrix, monitor);
        this.commands = new CommandQueue(monitor, Ssd1306Emulator::argumentsOf, this::execute);
        reset(false);
    }

    /** Reversing the columns changes where later bytes go, and not how RAM is shown. */
    @Override
    public void write(boolean data, int value) {
        scroll();
        if (data) {
            if (scrolling) {
                monitor.broke(Rule.BUSY, "RAM must not be written while the display scrolls");
            }
            matrix.write(value, matrix.columnsReversed());
            addressing.stepped();
        } else {
            commands.take(value);
        }
    }

    @Override
    public void reset(boolean held) {
        oled.reset();
        addressing.reset();
        commands.clear();
        pump = false;
        scrolling = false;
    }

    @Override
    public void scrambleRam(Random random) {
        matrix.scrambleRam(random);
    }

    @Override
    public void scrambleRegisters(Random random) {
        scroll();
        oled.scrambleRegisters(random);
        addressing.scramble(random);
        pump = random.nextBoolean();
        scrolling = random.nextBoolean();
        commands.expect(0x20 + random.nextInt(16));
    }

    @Override
    public void paint(Canvas glass) {
        scroll();
        if (pump) {
            oled.paint(glass, false);
        }
    }

    @Override
    public int contrast() {
        return matrix.contrast();
    }

    private static int argumentsOf(int code) {
        return switch (code) {
            case 0x20, 0x81, 0x8D, 0xA8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB -> 1;
            case 0x21, 0x22, 0xA3 -> 2;
            case 0x29, 0x2A -> 5;
            case 0x26, 0x27 -> 6;
            default -> 0;
        };
    }

    private String execute(int[] command) {
        int code = command[0];
        return switch (code) {
            case 0x20, 0x21, 0x22 -> addressing.execute(command);
            case 0x26, 0x27, 0x29, 0x2A -> {
                scrollSetUp = command;
                yield "set up scrolling";
            }
            case 0x2E, 0x2F -> {
                scrolling = code == 0x2F;
                yield scrolling ? "scrolling on" : "scrolling off";
            }
            case 0x8D -> {
                pump = (command[1] & 0b100) != 0;
                yield pump ? "charge pump on" : "charge pump off";
            }
            case 0xA3 -> "set vertical scroll area";
            // A column address has only seven bits, so 18 to 1F mean the same as 10 to 17.
            default -> code >> 3 == 0x18 >> 3 ? oled.execute(code & 0x17) : oled.execute(command);
        };
    }

    /** The chip scrolls by moving RAM itself. */
    private void scroll() {
        long steps = monitor.now() / SCROLL_STEP_NANOS - scrolledUntil / SCROLL_STEP_NANOS;
        scrolledUntil = monitor.now();
        int direction = scrollSetUp[0] == 0x26 || scrollSetUp[0] == 0x29 ? -1 : 1;
        for (int page = scrollSetUp[2] & 7; scrolling && steps > 0 && page <= (scrollSetUp[4] & 7); page++) {
            matrix.rotate(page, direction * (int) (steps % 128));
        }
    }
}
