package dev.bezel.controllers.ssd1306;

import dev.bezel.canvas.Canvas;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.CommandQueue;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;
import java.util.Random;

/**
 * An SSD1306 as its data sheet describes it. Later versions of the chip have more commands, which are taken from the
 * sheet of its successor, the SSD1315. Of those, fading and zooming are decoded but do not change the picture.
 */
final class Ssd1306Emulator implements EmulatedChip {
    static final SerialLimits LIMITS = new SerialLimits(
            100,
            20,
            new SerialLimits.SetupAndHold(15, 15),
            new SerialLimits.SetupAndHold(15, 15),
            new SerialLimits.SetupAndHold(20, 10),
            3_000);

    private final boolean needsInternalReference;
    private final Ssd1306Core core;
    private final CommandQueue commands;
    private boolean pump;
    private boolean internalReference;

    Ssd1306Emulator(OledGlass glass, ContrastRange contrast, boolean needsInternalReference, ChipMonitor monitor) {
        this.needsInternalReference = needsInternalReference;
        this.core = new Ssd1306Core(glass, contrast, monitor);
        this.commands = new CommandQueue(monitor, Ssd1306Emulator::argumentsOf, this::execute);
        reset(false);
    }

    @Override
    public void write(boolean data, int value) {
        if (data) {
            core.store(value);
        } else {
            commands.take(value);
        }
    }

    @Override
    public void reset(boolean held) {
        core.reset();
        commands.clear();
        pump = false;
        internalReference = false;
    }

    @Override
    public void joinMidRun() {
        core.joinMidRun();
    }

    @Override
    public void scrambleRam(Random random) {
        core.scrambleRam(random);
    }

    @Override
    public void scrambleRegisters(Random random) {
        core.scrambleRegisters(random);
        pump = random.nextBoolean();
        internalReference = random.nextBoolean();
        commands.expect(0x20 + random.nextInt(16));
    }

    @Override
    public void paint(Canvas glass) {
        if (pump) {
            core.paint(glass);
        }
    }

    /** With no current reference at all, the glass is as dim as it can be. */
    @Override
    public int contrast() {
        return needsInternalReference && !internalReference ? 0 : core.contrast();
    }

    private static int argumentsOf(int code) {
        return switch (code) {
            case 0x23, 0x8D, 0xAD, 0xD6 -> 1;
            case 0x29, 0x2A -> 5;
            case 0x26, 0x27, 0x2C, 0x2D -> 6;
            default -> Ssd1306Core.argumentsOf(code);
        };
    }

    private String execute(int[] command) {
        return switch (command[0]) {
            case 0x23 -> "set fading and blinking";
            case 0x8D -> {
                pump = (command[1] & 0b100) != 0;
                yield pump ? "charge pump on" : "charge pump off";
            }
            case 0xAD -> {
                internalReference = (command[1] & 0x10) != 0;
                yield internalReference ? "internal current reference" : "external current reference";
            }
            case 0xD6 -> "set zoom";
            default -> core.execute(command);
        };
    }
}
