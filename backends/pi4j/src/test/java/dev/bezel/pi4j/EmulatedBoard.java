package dev.bezel.pi4j;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.time.TimeSource;
import java.util.HashMap;
import java.util.Map;

/** A Pi4J provider whose GPIOs are wired to an emulated module, on the real clock. */
final class EmulatedBoard extends DigitalOutputProviderBase {
    final Emulator module;
    /** How often a GPIO was set to the level that it already had, after it was opened. */
    int idleWrites;
    /** Hears each change before the module does. */
    Pins probe = (pin, high) -> {};

    private final Map<Integer, Pin> wires = new HashMap<>();

    EmulatedBoard(Wiring wiring) {
        this.id = "emulated-board";
        this.name = "Emulated board";
        this.module = wiring.panel().emulate(TimeSource.system());
        wiring.gpios().forEach((pin, gpio) -> wires.put(gpio, pin));
    }

    /** Returns a wiring with every pin but R/W and the unused data lines, on GPIOs from 2 up. */
    static Wiring wiringOf(Panel panel, BusKind bus) {
        Wiring.Builder wiring = Wiring.of(panel, bus);
        int gpio = 2;
        for (Pin pin : panel.pins()) {
            if (pin != Pin.RW && (!Pin.DATA.contains(pin) || bus.dataPins().contains(pin))) {
                wiring.pin(pin, gpio++);
            }
        }
        return wiring.build();
    }

    Context newContext() {
        return Pi4J.newContextBuilder().add(this).build();
    }

    @Override
    public int getPriority() {
        return 1000;
    }

    @Override
    public DigitalOutput create(DigitalOutputConfig config) {
        Pin pin = wires.get(config.address());
        DigitalOutput output = new DigitalOutputBase(this, config) {
            @Override
            public DigitalOutput state(DigitalState level) {
                idleWrites += level == state ? 1 : 0;
                if (pin != null) {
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
