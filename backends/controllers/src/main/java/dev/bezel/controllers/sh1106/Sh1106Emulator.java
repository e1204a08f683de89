package dev.bezel.controllers.sh1106;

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
import java.util.List;
import java.util.Random;

/**
 * An SH1106 as its data sheet describes it, with a supply of 2.4 V or more. Many drivers send it an SSD1306's commands,
 * so it ignores those, and takes their arguments for commands as the chip does.
 */
final class Sh1106Emulator implements EmulatedChip {
    static final SerialLimits LIMITS = new SerialLimits(
            250,
            100,
            new SerialLimits.SetupAndHold(100, 100),
            new SerialLimits.SetupAndHold(150, 150),
            new SerialLimits.SetupAndHold(120, 60),
            10_000);

    private static final List<Integer> WITH_AN_ARGUMENT = List.of(0x81, 0xA8, 0xAD, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB);

    private final ChipMonitor monitor;
    private final OledMatrix oled;
    private final PagedMatrix matrix;
    private final CommandQueue commands;
    private boolean converter;

    Sh1106Emulator(OledGlass glass, ContrastRange contrast, ChipMonitor monitor) {
        this.monitor = monitor;
        this.oled = new OledMatrix(glass, contrast, monitor);
        this.matrix = oled.paged();
        this.commands = new CommandQueue(monitor, code -> WITH_AN_ARGUMENT.contains(code) ? 1 : 0, this::execute);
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
        oled.reset();
        commands.clear();
        converter = true;
    }

    @Override
    public void joinMidRun() {
        matrix.moveTo(0, 0);
    }

    @Override
    public void scrambleRam(Random random) {
        matrix.scrambleRam(random);
    }

    /**
     * Leaves the DC-DC converter alone. A host may set it only while the display is off, so no driver could repair it
     * without a visible blink.
     */
    @Override
    public void scrambleRegisters(Random random) {
        oled.scrambleRegisters(random);
        commands.expect(WITH_AN_ARGUMENT.get(random.nextInt(WITH_AN_ARGUMENT.size())));
    }

    @Override
    public void paint(Canvas glass) {
        if (converter) {
            oled.paint(glass, matrix.columnsReversed());
        }
    }

    @Override
    public int contrast() {
        return matrix.contrast();
    }

    private String execute(int[] command) {
        int code = command[0];
        if (code >> 4 == 2 || code == 0x8D || code == 0xA3) {
            return "an SSD1306's command, ignored";
        }
        return switch (code) {
            case 0x30, 0x31, 0x32, 0x33 -> "set pump voltage " + (code & 0b11);
            case 0xDA -> oled.execute(code, command[1] & 0x1F); // This chip cannot swap its left and right pads.
            case 0xAD -> setConverter(command[1]);
            case 0xE0, 0xEE -> matrix.readModifyWrite(code == 0xE0);
            default -> oled.execute(command);
        };
    }

    private String setConverter(int argument) {
        if (argument >> 1 != 0x8A >> 1) {
            monitor.broke(Rule.REGISTER_VALUE, "AD takes 8A or 8B, not " + ChipMonitor.hex(argument));
            return "ignored";
        }
        if (matrix.isOn()) {
            monitor.broke(Rule.REGISTER_VALUE, "the converter may be set only while the display is off");
        }
        converter = argument == 0x8B;
        return converter ? "converter on" : "converter off";
    }
}
