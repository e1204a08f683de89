package dev.bezel.controllers.st7565;

import dev.bezel.canvas.Canvas;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.CommandQueue;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.PagedMatrix;
import dev.bezel.controllers.internal.emulation.RowScan;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import java.util.Random;

/**
 * An ST7565 or ST7567 on SPI, from the ST7567S's data sheet, with that sheet's times for its lowest supply. The bias
 * and the resistor ratio are taken but change nothing, since their effect depends on the glass.
 */
final class St7565Emulator implements EmulatedChip {
    static final SerialLimits LIMITS = new SerialLimits(
            200,
            80,
            new SerialLimits.SetupAndHold(60, 30),
            new SerialLimits.SetupAndHold(60, 30),
            new SerialLimits.SetupAndHold(40, 100),
            2_500);

    private static final int ALL_POWER = 0b111;

    private final PagedMatrix matrix;
    private final RowScan scan;
    private final CommandQueue commands;
    private int power;

    St7565Emulator(GlassLayout glass, ContrastRange contrast, ChipMonitor monitor) {
        this.matrix = new PagedMatrix(glass, 9, contrast, monitor);
        this.scan = RowScan.fixed(glass.size().height());
        this.commands =
                new CommandQueue(monitor, code -> code == 0x81 || code == 0xF8 || code == 0xAD ? 1 : 0, this::execute);
        reset(false);
    }

    @Override
    public void write(boolean data, int value) {
        if (data) {
            matrix.write(value, false);
        } else {
            commands.take(value);
        }
    }

    @Override
    public void reset(boolean held) {
        matrix.reset();
        commands.clear();
        power = 0;
    }

    @Override
    public void joinMidRun() {
        matrix.moveTo(0, 0);
    }

    @Override
    public void scrambleRam(Random random) {
        matrix.scrambleRam(random);
    }

    @Override
    public void scrambleRegisters(Random random) {
        matrix.scrambleRegisters(random);
        power = random.nextInt(8);
        commands.expect(random.nextBoolean() ? 0x81 : 0xE3);
    }

    @Override
    public void paint(Canvas glass) {
        if (power == ALL_POWER) {
            matrix.paint(glass, scan, matrix.columnsReversed());
        }
    }

    @Override
    public int contrast() {
        return matrix.contrast();
    }

    private String execute(int[] command) {
        int code = command[0];
        if (code >> 3 == 0x28 >> 3) {
            power = code & ALL_POWER;
            return "power control " + power;
        }
        return switch (code) {
            case 0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27 -> "set resistor ratio " + (code & 0b111);
            case 0x81 -> matrix.setContrast(command[1] & 0x3F);
            case 0xA2, 0xA3 -> code == 0xA2 ? "bias 1/9" : "bias 1/7";
            case 0xAC, 0xAD -> code == 0xAD ? "static indicator on" : "static indicator off";
            case 0xF8 -> "set booster ratio " + (command[1] & 0b11);
            case 0xE0, 0xEE -> matrix.readModifyWrite(code == 0xE0);
            case 0xE2 -> {
                matrix.resetByCommand();

                yield "reset";
            }
            default -> matrix.execute(code);
        };
    }
}
