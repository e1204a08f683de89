package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.time.TimeSource;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * A PCF8574, an MCP23008 or an MCP23017 as its data sheet describes it, driving a module's pins. Each byte takes its
 * time on the bus. Interrupts are left out. Thread-safe.
 */
public final class EmulatedExpander implements I2cDevice {
    private static final int IODIR = 0;
    private static final int IPOL = 1;
    private static final int IOCON = 5;
    private static final int GPIO = 9;
    private static final int OLAT = 10;
    private static final int REGISTERS = 11;
    private static final int BANK = 0x80;
    private static final int SEQOP = 0x20;
    private static final long POWER_UP_NANOS = 1_000;

    private final Expander wiring;
    private final Pins module;
    private final TimeSource time;
    /** The registers, with port B in the high byte of each. A PCF8574 has only the output latch, OLAT. */
    private final int[] registers = new int[REGISTERS];

    private final Map<Pin, Boolean> levels = new EnumMap<>(Pin.class);
    private int pointer;
    private int pressed;

    public EmulatedExpander(Expander wiring, Pins module, TimeSource time) {
        this.wiring = wiring;
        this.module = module;
        this.time = time;
        powerOn();
    }

    /** Starts the chip afresh. A PCF8574 then has every pin high, and an MCP drives none. */
    public synchronized void powerOn() {
        Arrays.fill(registers, 0);
        registers[isLatch() ? OLAT : IODIR] = 0xFFFF;
        drive(POWER_UP_NANOS);
    }

    /** Closes or opens the button on a port bit. */
    public synchronized void press(int bit, boolean down) {
        pressed = down ? pressed | (1 << bit) : pressed & ~(1 << bit);
    }

    public synchronized boolean isLit(Lamp lamp) {
        Integer bit = wiring.lamps().get(lamp);
        return bit != null && isOutput(bit) && isSet(OLAT, bit) == wiring.lampsActiveHigh();
    }

    @Override
    public synchronized void write(byte[] bytes, int length) {
        clockAByte(); // The address.
        for (int i = 0; i < length; i++) {
            clockAByte();
            take(bytes[i] & 0xFF, i == 0);
        }
    }

    /** Takes one byte of a write, in no time. The {@code first} after the address chooses a register of an MCP. */
    public synchronized void take(int value, boolean first) {
        if (isLatch()) {
            registers[OLAT] = value;
        } else if (first) {
            pointer = value;
        } else {
            store(value);
            step();
        }
        drive(0);
    }

    @Override
    public synchronized int readRegister(int register) {
        write(new byte[] {(byte) register}, 1);
        clockAByte();
        clockAByte();
        int inputs = (~pressed ^ registers[IPOL]) & registers[IODIR];
        int both =
                index() == GPIO ? inputs | (registers[OLAT] & ~registers[IODIR]) : registers[Math.min(index(), OLAT)];
        return (both >> (Byte.SIZE * port())) & 0xFF;
    }

    private void store(int value) {
        int index = index() == GPIO ? OLAT : index();
        int shift = index == IOCON ? 0 : Byte.SIZE * port(); // The two ports share one IOCON.
        if (index < REGISTERS) {
            registers[index] = (registers[index] & ~(0xFF << shift)) | (value << shift);
        }
    }

    private void step() {
        if ((registers[IOCON] & SEQOP) != 0) {
            pointer ^= isPaired() ? 1 : 0;
        } else if (index() < OLAT || (isPaired() && port() == 0)) {
            pointer++;
        } else {
            pointer = wiring.width() > Byte.SIZE && port() == 0 ? 0x10 : 0;
        }
    }

    private boolean isPaired() {
        return wiring.width() > Byte.SIZE && (registers[IOCON] & BANK) == 0;
    }

    private int index() {
        return isPaired() ? pointer / 2 : pointer % 0x10;
    }

    private int port() {
        return isPaired() ? pointer % 2 : pointer / 0x10 % 2;
    }

    /**
     * Passes the port's levels to the module. On the real chip all bits change at once. Here they are ordered as a
     * replayed trace orders them: E falls before the other pins change, and rises after them.
     */
    private void drive(long nanosBeforeRise) {
        wiring.pins().forEach((pin, bit) -> change(pin, bit, isStrobe(pin) && !level(pin, bit)));
        wiring.pins().forEach((pin, bit) -> change(pin, bit, !isStrobe(pin)));
        time.waitUntil(time.nanos() + nanosBeforeRise);
        wiring.pins().forEach((pin, bit) -> change(pin, bit, true));
    }

    private void change(Pin pin, int bit, boolean now) {
        boolean level = level(pin, bit);
        if (now && level != levels.getOrDefault(pin, pin.restsHigh())) {
            module.set(pin, level);
            levels.put(pin, level);
        }
    }

    private boolean level(Pin pin, int bit) {
        return isOutput(bit) ? isSet(OLAT, bit) : pin.restsHigh();
    }

    private boolean isOutput(int bit) {
        return !isSet(IODIR, bit);
    }

    private boolean isSet(int register, int bit) {
        return (registers[register] >> bit & 1) != 0;
    }

    private boolean isLatch() {
        return wiring.chip() == BusKind.PCF8574;
    }

    private void clockAByte() {
        time.waitUntil(time.nanos() + wiring.byteNanos());
    }

    private static boolean isStrobe(Pin pin) {
        return pin == Pin.E || pin == Pin.E2;
    }
}
