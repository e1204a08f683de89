package dev.bezel.controllers.t6963c;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.emulator.Rule;
import dev.bezel.controllers.internal.emulation.BusLimits;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.ExternalRam;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A T6963C as Toshiba's data sheet describes it, with the clock that gives 60 frames a second. Two things are not
 * emulated: Screen Copy, and the pause during which a real chip can miss a command if the host has not polled its
 * status.
 */
final class T6963cEmulator implements EmulatedChip {
    /** A reset takes six clock cycles. The figure here is for the slowest clock that is emulated. */
    static final BusLimits LIMITS = new BusLimits(0, 80, 0, 100, 10, 80, 40, 150, 3_100);

    private enum Auto {
        OFF,
        WRITE,
        READ
    }

    private final ChipMonitor monitor;
    private final T6963cGlass glass;
    private final ExternalRam ram;
    private final long machineCycleNanos;
    private Auto auto = Auto.OFF;
    private int pointer;
    private int output;

    /** The last two bytes of data, the later one high. */
    private int arguments;

    T6963cEmulator(Size size, int dotsPerByte, int ramBytes, ChipMonitor monitor) {
        this.monitor = monitor;
        this.ram = new ExternalRam(ramBytes);
        this.glass = new T6963cGlass(size, dotsPerByte, ram);
        int columns = size.width() <= 6 * 32 ? 32 : size.width() <= 6 * 40 ? 40 : 64;
        this.machineCycleNanos = 16 * 1_000_000_000L / (60L * 16 * columns * size.height());
        Random noise = monitor.noise();
        scrambleRam(noise);
        scrambleRegisters(noise);
        reset(false);
    }

    /** Most drivers keep the picture at address 0, and say so only at start-up. */
    @Override
    public void joinMidRun() {
        ram.clear();
        glass.setRegister(0x42, 0);
        pointer = 0;
    }

    @Override
    public void scrambleRam(Random noise) {
        ram.scramble(noise);
    }

    @Override
    public void scrambleRegisters(Random noise) {
        glass.scramble(noise);
        auto = List.of(Auto.values()).get(noise.nextInt(3));
        pointer = noise.nextInt(0x10000);
        arguments = noise.nextInt(0x10000);
    }

    @Override
    public void reset(boolean held) {
        auto = Auto.OFF;
        glass.setDisplayMode(0);
    }

    @Override
    public void write(boolean command, int lines) {
        monitor.requireReady();
        if (command) {
            String meaning = auto == Auto.OFF || lines == 0xB2
                    ? execute(lines)
                    : refuse("in auto mode, the chip takes no command", lines);
            monitor.decoded(true, lines, () -> meaning);
        } else if (auto == Auto.WRITE) {
            monitor.decoded(false, lines, () -> "write " + address());
            store(lines, 1);
        } else {
            arguments = arguments >> 8 | lines << 8;
            monitor.decoded(false, lines, () -> "argument");
        }
        monitor.busyFor(machineCycleNanos, Rule.BUSY, "a machine cycle");
    }

    @Override
    public int answer(boolean status) {
        if (!status) {
            return auto == Auto.READ ? ram.read(pointer) : output;
        }
        int ready =
                switch (auto) {
                    case OFF -> 0b0011;
                    case READ -> 0b0100;
                    case WRITE -> 0b1000;
                };
        return 0b1010_0000 | (monitor.isBusy() ? 0 : ready);
    }

    @Override
    public void endRead(boolean status) {
        monitor.decoded(status, answer(status), () -> status ? "read status" : "read data");
        if (!status) {
            monitor.requireReady();
            step(auto == Auto.READ ? 1 : 0);
            monitor.busyFor(machineCycleNanos, Rule.BUSY, "a machine cycle");
        }
    }

    @Override
    public void paint(Canvas canvas) {
        glass.paint(canvas, monitor.now());
    }

    /** Carries out a command, and returns what it was. */
    private String execute(int code) {
        return switch (code) {
            case 0x24 -> {
                pointer = arguments;
                yield "set address pointer " + address();
            }
            case 0x21, 0x22, 0x40, 0x41, 0x42, 0x43 -> glass.setRegister(code, arguments);
            case 0xB0, 0xB1, 0xB2 -> {
                auto = code == 0xB0 ? Auto.WRITE : code == 0xB1 ? Auto.READ : Auto.OFF;
                yield "auto mode " + auto.name().toLowerCase(Locale.ROOT);
            }
            case 0xC0, 0xC1, 0xC2, 0xC3, 0xC4, 0xC5 -> transfer(code);
            case 0xE0 -> {
                output = glass.peek(pointer, monitor.now());
                yield "screen peek";
            }
            case 0xE8 -> "screen copy, which is not emulated";
            default -> executeWithOperand(code);
        };
    }

    private String executeWithOperand(int code) {
        if (code >= 0xF0) {
            int bit = 1 << (code & 0b111);
            store(code >= 0xF8 ? ram.read(pointer) | bit : ram.read(pointer) & ~bit, 0);
            return (code >= 0xF8 ? "set bit " : "reset bit ") + (code & 0b111);
        }
        return switch (code & 0xF8) {
            case 0x80, 0x88 -> glass.setMode(code);
            case 0x90, 0x98 -> glass.setDisplayMode(code);
            case 0xA0 -> glass.setCursorLines((code & 0b111) + 1);
            default -> refuse("a T6963C has no command", code);
        };
    }

    private String transfer(int code) {
        int step = code < 0xC2 ? 1 : code < 0xC4 ? -1 : 0;
        String meaning = (code % 2 == 0 ? "write " : "read ") + address();
        if (code % 2 == 0) {
            store(arguments >> 8, step);
        } else {
            output = ram.read(pointer);
            step(step);
        }
        return meaning;
    }

    private String refuse(String why, int code) {
        monitor.broke(Rule.UNKNOWN_INSTRUCTION, why + " " + ChipMonitor.hex(code));
        return "ignored";
    }

    private void store(int value, int step) {
        ram.write(pointer, value);
        step(step);
    }

    private void step(int by) {
        pointer = (pointer + by) & 0xFFFF;
    }

    private String address() {
        return ExternalRam.hex(pointer);
    }
}
