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
 * An SSD1309 as its data sheet describes it. Many drivers send it an SSD1306's command for the charge pump, which it
 * does not have. It ignores that one, and takes the argument for a command.
 */
final class Ssd1309Emulator implements EmulatedChip {
    static final SerialLimits LIMITS = new SerialLimits(
            100,
            50,
            new SerialLimits.SetupAndHold(15, 15),
            new SerialLimits.SetupAndHold(15, 15),
            new SerialLimits.SetupAndHold(20, 50),
            3_000);
    private static final int LOCK = 0xFD;

    private final ChipMonitor monitor;
    private final Ssd1306Core core;
    private final CommandQueue commands;
    private boolean locked;

    Ssd1309Emulator(OledGlass glass, ContrastRange contrast, ChipMonitor monitor) {
        this.monitor = monitor;
        this.core = new Ssd1306Core(glass, contrast, monitor);
        this.commands = new CommandQueue(monitor, this::argumentsOf, this::execute);
        reset(false);
    }

    @Override
    public void write(boolean data, int value) {
        if (!data) {
            commands.take(value);
        } else if (locked) {
            monitor.decoded(true, value, () -> "ignored while locked");
        } else {
            core.store(value);
        }
    }

    @Override
    public void reset(boolean held) {
        core.reset();
        commands.clear();
        locked = false;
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
        locked = random.nextBoolean();
        commands.expect(0x20 + random.nextInt(16));
    }

    @Override
    public void paint(Canvas glass) {
        core.paint(glass);
    }

    @Override
    public int contrast() {
        return core.contrast();
    }

    private int argumentsOf(int code) {
        if (locked && code != LOCK) {
            return 0;
        }
        return switch (code) {
            case 0xDC, LOCK -> 1;
            case 0x26, 0x27, 0x29, 0x2A, 0x2C, 0x2D -> 7;
            default -> Ssd1306Core.argumentsOf(code);
        };
    }

    private String execute(int[] command) {
        if (locked && command[0] != LOCK) {
            return "ignored while locked";
        }
        return switch (command[0]) {
            case 0x8D -> "an SSD1306's command, ignored";
            case 0xDC -> "set the GPIO pin";
            case LOCK -> {
                locked = (command[1] & 0b100) != 0;
                yield locked ? "lock" : "unlock";
            }
            default -> core.execute(command);
        };
    }
}
