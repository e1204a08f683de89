package dev.bezel.controllers.ssd1322;

import dev.bezel.canvas.Canvas;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import java.util.Random;

/**
 * An SSD1322 on 4-wire SPI, as its data sheet describes it. A byte with D/C low is a command. The bytes with D/C high
 * that follow are its arguments, or after the command 5C the contents of RAM.
 */
final class Ssd1322Emulator implements EmulatedChip {
    static final SerialLimits LIMITS = new SerialLimits(
            100,
            20,
            new SerialLimits.SetupAndHold(15, 15),
            new SerialLimits.SetupAndHold(15, 15),
            new SerialLimits.SetupAndHold(20, 10),
            100_000);
    private static final long POWER_ON_NANOS = 300_000_000;
    private static final int WRITE_RAM = 0x5C;
    private static final int LOCK = 0xFD;

    private final ChipMonitor monitor;
    private final Ssd1322Core ram;
    private final Ssd1322Glass glass;
    private boolean locked;

    /** The latest command, with room for its arguments, and how many of those bytes have come. */
    private int[] command = {0};

    private int received;

    Ssd1322Emulator(GlassLayout layout, ContrastRange contrast, ChipMonitor monitor) {
        this.monitor = monitor;
        this.ram = new Ssd1322Core(monitor);
        this.glass = new Ssd1322Glass(layout, contrast, monitor);
        reset(false);
        monitor.busyFor(POWER_ON_NANOS, Rule.POWER_ON, "the supply");
    }

    @Override
    public void write(boolean data, int value) {
        monitor.requireReady();
        if (!data) {
            begin(value);
        }
        if (locked && command[0] != LOCK) {
            monitor.decoded(data, value, () -> "ignored while locked");
        } else if (data && command[0] == WRITE_RAM) {
            ram.write(value);
        } else if (data && received == command.length) {
            monitor.broke(Rule.UNKNOWN_INSTRUCTION, "data must follow the command 5C, or a command that has arguments");
            monitor.decoded(true, value, () -> "ignored");
        } else {
            if (data) {
                command[received++] = value;
            }
            String meaning = received == command.length ? execute() : "byte " + received + " of " + command.length;
            monitor.decoded(data, value, () -> meaning);
        }
    }

    @Override
    public void reset(boolean held) {
        ram.reset();
        glass.reset();
        locked = false;
        begin(0xAE);
    }

    @Override
    public void joinMidRun() {
        begin(WRITE_RAM);
    }

    @Override
    public void scrambleRam(Random random) {
        ram.scramble(random);
    }

    @Override
    public void scrambleRegisters(Random random) {
        ram.scrambleAddresses(random);
        glass.scramble(random);
        locked = random.nextBoolean();
        begin(random.nextBoolean() ? WRITE_RAM : 0xA0 + random.nextInt(32));
    }

    @Override
    public void paint(Canvas canvas) {
        glass.paint(canvas, ram);
    }

    @Override
    public int contrast() {
        return glass.contrast();
    }

    private void begin(int code) {
        int arguments =
                switch (code) {
                    case 0xA1, 0xA2, 0xAB, 0xB1, 0xB3, 0xB5, 0xB6, 0xBB, 0xBE, 0xC1, 0xC7, 0xCA, LOCK -> 1;
                    case 0x15, 0x75, 0xA0, 0xA8, 0xB4, 0xD1 -> 2;
                    case 0xB8 -> 15;
                    default -> 0;
                };
        command = new int[1 + arguments];
        command[0] = code;
        received = 1;
    }

    private String execute() {
        return switch (command[0]) {
            case 0x15 -> ram.setColumns(command[1] & 0x7F, command[2] & 0x7F);
            case 0x75 -> ram.setRows(command[1] & 0x7F, command[2] & 0x7F);
            case WRITE_RAM -> "write RAM";
            case 0x5D -> "read RAM, which SPI cannot do";
            case 0xA0 -> {
                ram.remap(command[1]);
                yield glass.execute(command);
            }
            case 0xAB -> (command[1] & 1) != 0 ? "internal regulator" : "external logic supply";
            case 0xB1 -> require((command[1] & 0x0F) >= 2 && command[1] >> 4 >= 3, "set the phase lengths");
            case 0xB3 -> require((command[1] & 0x0F) <= 10, "set the clock");
            case 0xB4, 0xD1 -> "display enhancement " + (command[0] == 0xB4 ? "A" : "B");
            case 0xB5 -> "set the GPIO pins";
            case 0xB6 -> "set the second pre-charge period";
            case 0xBB -> "set the pre-charge voltage";
            case 0xBE -> "set the deselect level";
            case LOCK -> {
                locked = (command[1] & 0b100) != 0;
                yield locked ? "lock" : "unlock";
            }
            default -> glass.execute(command);
        };
    }

    private String require(boolean valid, String meaning) {
        if (!valid) {
            monitor.broke(
                    Rule.REGISTER_VALUE, ChipMonitor.hex(command[0]) + " does not take " + ChipMonitor.hex(command[1]));
        }
        return meaning;
    }
}
