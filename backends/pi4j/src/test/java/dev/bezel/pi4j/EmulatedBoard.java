package dev.bezel.pi4j;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CBase;
import com.pi4j.io.i2c.I2CBus;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProvider;
import com.pi4j.io.i2c.I2CProviderBase;
import com.pi4j.provider.Provider;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.emulation.EmulatedExpander;
import dev.bezel.controllers.internal.transport.BitBangI2c;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.time.TimeSource;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Pi4J providers whose GPIOs and I2C bus are wired to an emulated module, on the real clock. Its inputs send no edges,
 * as a real one does whose thread has ended.
 */
final class EmulatedBoard {
    private static final int PRIORITY = 1000;

    final Emulator module;
    final EmulatedExpander expander;
    /** The level of each GPIO that is not the module's. An input that is not here reads high. */
    final Map<Integer, Boolean> levels = new ConcurrentHashMap<>();

    /** The keypad's closed switches, each as its row's and its column's GPIO. */
    final List<List<Integer>> closed = new CopyOnWriteArrayList<>();
    /** Each level that a GPIO which is not the module's was set to, as in "5 high". */
    final BlockingQueue<String> writes = new LinkedBlockingQueue<>();

    final List<DigitalInputConfig> inputs = new CopyOnWriteArrayList<>();
    /** How often a GPIO was set to the level that it already had, after it was opened. */
    int idleWrites;
    /** Hears each change before the module does. */
    Pins probe = (pin, high) -> {};

    volatile boolean plugged = true;

    Release release = Release.LINUXFS_2_8;
    /** What opening the I2C bus throws, if anything. */
    String refusal;

    private final Wiring wiring;
    private final Map<Integer, Pin> wires = new HashMap<>();

    EmulatedBoard(Wiring wiring) {
        this.module = wiring.panel().emulate(wiring.bus(), TimeSource.system());
        this.expander = wiring.expander()
                .map(board -> new EmulatedExpander(board, module, TimeSource.system()))
                .orElse(null);
        wiring.gpios().forEach((pin, gpio) -> wires.put(gpio, pin));
        this.wiring = wiring;
        if (wiring.spi().isPresent() && !wiring.gpios().containsKey(Pin.CS)) {
            module.set(Pin.CS, true); // CE at rest, or an ST7920's select tied high.
        }
    }

    /**
     * Returns a wiring with every pin but R/W and the unused data lines, on GPIOs from 2 up, or hardware SPI or I2C.
     */
    static Wiring wiringOf(Panel panel, BusKind bus) {
        Wiring.Builder wiring = Wiring.of(panel, bus);
        boolean serial = bus == BusKind.SPI || bus == BusKind.I2C;
        int gpio = serial ? 22 : 2;
        for (Pin pin : panel.port(bus).pins()) {
            boolean parallel = !bus.isExpander()
                    && pin != Pin.RW
                    && (!Pin.DATA.contains(pin) || bus.dataPins().contains(pin));
            if (serial ? pin == Pin.DC || pin == Pin.RST : parallel) {
                wiring.pin(pin, gpio++);
            }
        }
        return wiring.build();
    }

    Provider[] providers() {
        return new Provider[] {new Outputs(), new Inputs(), new I2cBuses(), new EmulatedSpiBuses(this, wiring)};
    }

    Context newContext(Provider... more) {
        return Pi4J.newContextBuilder().add(providers()).add(more).build();
    }

    private boolean readsHigh(int gpio) {
        return levels.getOrDefault(gpio, true)
                && closed.stream().noneMatch(ends -> ends.get(1) == gpio && !levels.get(ends.get(0)));
    }

    private final class Outputs extends DigitalOutputProviderBase {
        Outputs() {
            super("emulated-outputs", "Emulated outputs");
        }

        @Override
        public int getPriority() {
            return PRIORITY;
        }

        @Override
        public DigitalOutput create(DigitalOutputConfig config) {
            Pin pin = wires.get(config.address());
            DigitalOutput output = new DigitalOutputBase(this, config) {
                @Override
                public DigitalOutput state(DigitalState level) {
                    idleWrites += level == state ? 1 : 0;
                    if (pin == null) {
                        levels.put(config.address(), level.isHigh());
                        writes.add(config.address() + (level.isHigh() ? " high" : " low"));
                    } else {
                        probe.set(pin, level.isHigh());
                        module.set(pin, level.isHigh());
                    }
                    return super.state(level);
                }
            };
            context.registry().add(output);
            return output;
        }
    }

    private final class Inputs extends DigitalInputProviderBase {
        Inputs() {
            super("emulated-inputs", "Emulated inputs");
        }

        @Override
        public int getPriority() {
            return PRIORITY;
        }

        @Override
        public DigitalInput create(DigitalInputConfig config) {
            Pin pin = wires.get(config.address());
            Optional.ofNullable(pin).ifPresentOrElse(module::release, () -> inputs.add(config));
            DigitalInput input = new DigitalInputBase(this, config) {
                @Override
                public DigitalState state() {
                    return DigitalState.getState(pin == null ? readsHigh(config.address()) : module.get(pin));
                }
            };
            context.registry().add(input);
            return input;
        }
    }

    private final class I2cBuses extends I2CProviderBase {
        I2cBuses() {
            super("emulated-i2c", "Emulated I2C");
        }

        @Override
        public int getPriority() {
            return PRIORITY;
        }

        @Override
        public I2C create(I2CConfig config) {
            if (refusal != null) {
                throw new Pi4JException(refusal);
            }
            I2C device = new Device(this, config);
            context.registry().add(device);
            return device;
        }
    }

    private final class Device extends I2CBase<I2CBus> {
        Device(I2CProvider provider, I2CConfig config) {
            super(provider, config, null);
        }

        @Override
        public int write(byte[] data, int offset, int length) {
            answering().write(Arrays.copyOfRange(data, offset, offset + length), length);
            return length;
        }

        @Override
        public int readRegister(int register) {
            return answering().readRegister(register);
        }

        @Override
        public int read() {
            answering();
            return release == Release.FFM_4_0 ? (byte) 0xFF : 0xFF;
        }

        @Override
        public int write(byte value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int readRegister(byte[] register, byte[] buffer, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int readRegister(int register, byte[] buffer, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int writeRegister(int register, byte value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int writeRegister(int register, byte[] data, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int writeRegister(byte[] register, byte[] data, int offset, int length) {
            throw new UnsupportedOperationException();
        }

        private I2cDevice answering() {
            if (!plugged) {
                throw new Pi4JException("Failed to execute action", new IOException("Remote I/O error"));
            }
            return expander != null
                    ? expander
                    : new BitBangI2c(module, config.device(), wiring.panel().timing(), TimeSource.system());
        }
    }
}
