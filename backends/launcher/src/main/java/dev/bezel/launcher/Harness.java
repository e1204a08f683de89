package dev.bezel.launcher;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.backend.Connection;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;
import dev.bezel.controllers.emulator.EmulatedExpander;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.trace.TraceWriter;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.time.TimeSource;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Joins a bus to all that is on it: the real hardware, an emulated module and a trace, whichever of them there are. */
record Harness(Setup setup, Optional<Emulator> emulator, Optional<TraceWriter> trace, TimeSource time) {
    Bus bus(Optional<Connection> connection) {
        Panel panel = setup.panel();
        if (!setup.bus().isExpander()) {
            return panel.bus(setup.bus(), pins(connection.flatMap(Connection::pins)), time);
        }
        Expander board =
                setup.wiring().flatMap(Wiring::expander).orElseGet(() -> Expander.usual(setup.bus(), panel.pins()));
        Optional<I2cDevice> real = connection.flatMap(Connection::expander);
        Optional<I2cDevice> emulated = observers().map(pins -> new EmulatedExpander(board, pins, time));
        I2cDevice device = Stream.concat(real.stream(), emulated.stream())
                .reduce(Both::new)
                .orElseThrow();
        return panel.bus(board, device, time);
    }

    private Optional<Pins> observers() {
        return Stream.<Pins>concat(emulator.stream(), trace.stream()).reduce(Pins::and);
    }

    /** The pins leave alone those that the wiring ties, and can be read only if it says so. */
    private Pins pins(Optional<Pins> real) {
        Pins all = Stream.concat(real.stream(), observers().stream())
                .reduce(Pins::and)
                .orElseThrow();
        Set<Pin> wired = setup.wiring()
                .map(wiring -> wiring.gpios().keySet())
                .orElse(setup.panel().pins());
        Pins writing = (pin, high) -> {
            if (wired.contains(pin)) {
                all.set(pin, high);
            }
        };
        boolean reads = setup.wiring().filter(Wiring::reads).isPresent();
        return reads && real.or(() -> emulator).orElseThrow() instanceof ReadablePins source
                ? new Reading(writing, source, this)
                : writing;
    }

    private record Reading(Pins writing, ReadablePins source, Harness harness) implements ReadablePins {
        @Override
        public void set(Pin pin, boolean high) {
            writing.set(pin, high);
        }

        @Override
        public void release(Pin pin) {
            source.release(pin);
            harness.emulator.ifPresent(module -> module.release(pin));
        }

        @Override
        public boolean get(Pin pin) {
            boolean high = source.get(pin);
            harness.trace.ifPresent(file -> file.set(pin, high));
            return high;
        }
    }

    private record Both(I2cDevice real, I2cDevice emulated) implements I2cDevice {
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
