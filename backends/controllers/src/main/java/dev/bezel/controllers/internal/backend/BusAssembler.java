package dev.bezel.controllers.internal.backend;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.emulation.EmulatedExpander;
import dev.bezel.controllers.internal.transport.BitBangI2c;
import dev.bezel.controllers.internal.transport.BitBangSpi;
import dev.bezel.controllers.internal.transport.Buses;
import dev.bezel.controllers.trace.TraceWriter;
import dev.bezel.controllers.wiring.I2cLine;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.time.TimeSource;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Builds the bus for a run. Everything that the driver writes goes to the real hardware, to an emulated module and to a
 * trace, whichever of the three the run has.
 */
public final class BusAssembler {
    private final Panel panel;
    private final BusKind bus;
    private final Optional<Wiring> wiring;
    private final Optional<Emulator> emulator;
    private final Optional<TraceWriter> trace;

    /**
     * If there is a wiring, {@code panel} and {@code bus} must be the wiring's own, except that the panel may be
     * rotated.
     */
    public BusAssembler(
            Panel panel,
            BusKind bus,
            Optional<Wiring> wiring,
            Optional<Emulator> emulator,
            Optional<TraceWriter> trace) {
        this.panel = panel;
        this.bus = bus;
        this.wiring = wiring;
        this.emulator = emulator;
        this.trace = trace;
    }

    /**
     * Returns the pins that a trace should record. Few I2C modules have a reset pin on their connector, so on I2C reset
     * is included only if the wiring names it.
     */
    public static Set<Pin> modulePins(Panel panel, BusKind bus, Optional<Wiring> wiring) {
        Set<Pin> pins = panel.port(bus).pins();
        if (bus == BusKind.I2C
                && wiring.filter(wired -> wired.gpios().containsKey(Pin.RST)).isEmpty()) {
            pins.remove(Pin.RST);
        }
        return pins;
    }

    /** Returns the bus. There must be real hardware, an emulator or a trace. */
    public Bus bus(Optional<Hardware> real, TimeSource time) {
        Optional<Pins> observers = both(emulator.map(Pins.class::cast), trace.map(Pins.class::cast), Pins::and);
        Optional<I2cDevice> i2c = real.flatMap(Hardware::i2c);
        if (bus.isExpander()) {
            Expander board = wiring.flatMap(Wiring::expander)
                    .orElseGet(() -> Expander.usual(bus, panel.port(bus).pins()));
            Optional<I2cDevice> emulated = observers.map(pins -> new EmulatedExpander(board, pins, time));
            return panel.bus(board, both(i2c, emulated, BothOnI2c::new).orElseThrow(), time);
        }
        Pins pins = pins(real.flatMap(Hardware::pins));
        if (bus == BusKind.I2C) {
            int address = wiring.flatMap(Wiring::i2c)
                    .map(I2cLine::address)
                    .orElseGet(() -> panel.controller().i2cAddresses().get(0));
            Optional<I2cDevice> emulated = observers.map(lines -> new BitBangI2c(lines, address, panel.timing(), time));
            return panel.bus(both(i2c, emulated, BothOnI2c::new).orElseThrow(), pins, time);
        }
        Optional<SpiDevice> spi = real.flatMap(Hardware::spi);
        if (spi.isPresent()) {
            Panel paced = panel.withWait(Wait.SCK_CYCLE, Buses.spiCycle(panel.port(bus), panel.timing()));
            Optional<SpiDevice> emulated = observers.map(lines -> new BitBangSpi(lines, paced.timing(), time));
            return paced.bus(both(spi, emulated, BothOnSpi::new).orElseThrow(), pins, time);
        }
        return panel.bus(bus, pins, time);
    }

    private Pins pins(Optional<Pins> real) {
        Set<Pin> wired = modulePins(panel, bus, wiring);
        wiring.ifPresent(given ->
                wired.removeIf(pin -> !given.gpios().containsKey(pin) && (bus != BusKind.SPI || pin == Pin.RST)));
        return new WiredPins(
                wired,
                wiring.filter(Wiring::reads).isPresent(),
                Stream.of(real, emulator, trace).<Pins>flatMap(Optional::stream).toList());
    }

    private static <T> Optional<T> both(Optional<T> first, Optional<T> second, BinaryOperator<T> join) {
        return Stream.concat(first.stream(), second.stream()).reduce(join);
    }

    private record BothOnSpi(SpiDevice real, SpiDevice emulated) implements SpiDevice {
        @Override
        public void write(byte[] bytes, int length) {
            real.write(bytes, length);
            emulated.write(bytes, length);
        }
    }

    private record BothOnI2c(I2cDevice real, I2cDevice emulated) implements I2cDevice {
        @Override
        public void write(byte[] bytes, int length) {
            real.write(bytes, length);
            emulated.write(bytes, length);
        }

        @Override
        public int readRegister(int register) {
            return real.readRegister(register);
        }
    }
}
