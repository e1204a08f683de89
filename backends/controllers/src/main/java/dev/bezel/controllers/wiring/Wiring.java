package dev.bezel.controllers.wiring;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A panel and how it, its backlight and its controls are connected to a Raspberry Pi. Every instance is complete and
 * free of clashes.
 *
 * <pre>{@code
 * Wiring.of(Panels.WH2004A, BusKind.GPIO4).pin(Pin.RS, 25).pin(Pin.E, 24).data(23, 17, 18, 22).build()
 * Wiring.of(Panels.WH2004A, Expander.COMMON.withAddress(0x3F), 1).build()
 * }</pre>
 */
public final class Wiring {
    private final Panel panel;
    private final BusKind bus;
    private final Optional<Expander> expander;
    private final int i2cBus;
    private final Map<Pin, Integer> gpios;
    private final boolean reads;
    private final Map<Lamp, LampLine> lamps;
    private final Controls controls;

    private Wiring(Builder builder) {
        this.panel = builder.panel;
        this.bus = builder.bus;
        this.expander = builder.expander;
        this.i2cBus = builder.i2cBus;
        this.gpios = Collections.unmodifiableMap(new EnumMap<>(builder.gpios));
        this.reads = builder.reads;
        this.lamps = Collections.unmodifiableMap(new EnumMap<>(builder.lamps));
        this.controls = builder.controls;
    }

    /** Starts a wiring. An expander's bus gets its {@linkplain Expander#usual usual board}, on I2C bus 1. */
    public static Builder of(Panel panel, BusKind bus) {
        return panel.requireBus(bus).isExpander()
                ? of(panel, Expander.usual(bus, panel.pins()), 1)
                : new Builder(panel, bus, Optional.empty(), -1);
    }

    /** Starts a wiring through an expander on an I2C bus, which on the header is number 1. */
    public static Builder of(Panel panel, Expander expander, int i2cBus) {
        Builder builder = new Builder(panel, panel.requireExpander(expander).chip(), Optional.of(expander), i2cBus);
        builder.claims.claimI2c(i2cBus);
        return builder;
    }

    public Panel panel() {
        return panel;
    }

    public BusKind bus() {
        return bus;
    }

    public Optional<Expander> expander() {
        return expander;
    }

    /** Returns the number of the expander's I2C bus. */
    public int i2cBus() {
        return i2cBus;
    }

    /** Returns the BCM number for each of the module's pins that is on a GPIO. */
    public Map<Pin, Integer> gpios() {
        return gpios;
    }

    /** Tells whether the driver may read from the module. */
    public boolean reads() {
        return reads;
    }

    /** Returns the lamps that the Pi itself switches. */
    public Map<Lamp, LampLine> lamps() {
        return lamps;
    }

    public Controls controls() {
        return controls;
    }

    /** Gathers the parts. Each method throws {@link IllegalArgumentException} for a mistake that it can see. */
    public static final class Builder {
        private final Panel panel;
        private final BusKind bus;
        private final Optional<Expander> expander;
        private final int i2cBus;
        private final GpioClaims claims = new GpioClaims();
        private final Map<Pin, Integer> gpios = new EnumMap<>(Pin.class);
        private final Map<Lamp, LampLine> lamps = new EnumMap<>(Lamp.class);
        private Controls controls = Controls.NONE;
        private boolean reads;

        private Builder(Panel panel, BusKind bus, Optional<Expander> expander, int i2cBus) {
            this.panel = panel;
            this.bus = bus;
            this.expander = expander;
            this.i2cBus = i2cBus;
        }

        /** Puts a pin on a GPIO, by its BCM number. Leave out an R/W that is tied low and a reset that is tied high. */
        public Builder pin(Pin pin, int gpio) {
            if (expander.isPresent() || gpios.containsKey(panel.requirePin(pin))) {
                throw new IllegalArgumentException(pin + " is already wired");
            }
            gpios.put(pin, claims.claim(gpio, pin.name()));
            return this;
        }

        /** Puts the bus's data lines on GPIOs, lowest first: D0 to D7, or D4 to D7 on a 4-bit bus. */
        public Builder data(int... dataGpios) {
            List<Pin> lines = bus.dataPins();
            if (dataGpios.length != lines.size()) {
                throw new IllegalArgumentException("The " + bus + " bus needs a GPIO for each of " + lines);
            }
            for (int i = 0; i < dataGpios.length; i++) {
                pin(lines.get(i), dataGpios[i]);
            }
            return this;
        }

        /**
         * Lets the driver poll the busy flag. <b>A 5 V module then puts 5 V on the data lines</b>: use level shifters.
         */
        public Builder reading() {
            if (!gpios.containsKey(Pin.RW)) {
                throw new IllegalArgumentException("Reading needs R/W on a GPIO, and level shifters on the data lines");
            }
            reads = true;
            return this;
        }

        /** Adds the backlight, or one colour of it. */
        public Builder lamp(Lamp lamp, LampLine line) {
            if (!line.pwm()) {
                claims.claim(line.number(), "The backlight");
            } else if (lamps.values().stream().anyMatch(other -> other.pwm() && other.number() == line.number())) {
                throw new IllegalArgumentException("Another colour is already on PWM channel " + line.number());
            }
            lamps.put(lamp, line);
            return this;
        }

        /** Sets the buttons, the encoder and the keypad. Call it once. */
        public Builder controls(Controls all) {
            all.pulledInputs().forEach(gpio -> claims.claim(gpio, "A button or the encoder"));
            all.keypad().stream()
                    .flatMap(keypad -> Stream.concat(keypad.rows().stream(), keypad.columns().stream()))
                    .forEach(gpio -> claims.claim(gpio, "The keypad"));
            return claimedControls(all);
        }

        public Wiring build() {
            Set<Pin> missing = required();
            missing.removeAll(gpios.keySet());
            if (!missing.isEmpty()) {
                throw new IllegalArgumentException(panel + " on the " + bus + " bus also needs a GPIO for " + missing);
            }
            return new Wiring(this);
        }

        GpioClaims claims() {
            return claims;
        }

        Builder claimedControls(Controls all) {
            controls = all;
            return this;
        }

        Set<Pin> required() {
            return expander.isPresent() ? EnumSet.noneOf(Pin.class) : panel.requiredPins(bus.dataPins());
        }
    }
}
