package dev.bezel.controllers.wiring;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Lamp;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.internal.validation.Compatibility;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A panel and how it, its backlight and its controls are connected to a board. Every instance is complete and
 * free of clashes. Immutable.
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
    private final Optional<I2cLine> i2c;
    private final Optional<SpiLine> spi;
    private final Map<Pin, Integer> gpios;
    private final boolean reads;
    private final Map<Lamp, LampLine> lamps;
    private final Controls controls;
    private final Inputs inputs;
    private final Optional<LampLine> beeper;
    private final Map<String, LampLine> leds;
    private final List<String> lineNames;

    private Wiring(Builder builder) {
        this.panel = builder.panel;
        this.bus = builder.bus;
        this.expander = builder.expander;
        this.i2c = builder.i2c;
        this.spi = builder.spi;
        this.gpios = Collections.unmodifiableMap(new EnumMap<>(builder.gpios));
        this.reads = builder.reads;
        this.lamps = Collections.unmodifiableMap(new EnumMap<>(builder.lamps));
        this.controls = builder.inputs.controls();
        this.inputs = builder.inputs.inputs();
        this.beeper = builder.outputs.beeper();
        this.leds = builder.outputs.leds();
        this.lineNames = builder.claims.names();
    }

    /** Starts a wiring. An expander's bus gets its {@linkplain Expander#usual usual board}, on I2C bus 1. */
    public static Builder of(Panel panel, BusKind bus) {
        return compatibility(panel).requireBus(bus).isExpander()
                ? of(panel, Expander.usual(bus, panel.port(bus).pins()), 1)
                : new Builder(panel, bus, Optional.empty());
    }

    /** Starts a wiring through an expander on an I2C bus, which on the header is number 1. */
    public static Builder of(Panel panel, Expander expander, int i2cBus) {
        return new Builder(panel, compatibility(panel).requireExpander(expander).chip(), Optional.of(expander))
                .on(new I2cLine(i2cBus, expander.address()));
    }

    /** Returns the panel, with the variations and waits that were given. */
    public Panel panel() {
        return panel;
    }

    /** Returns how the module is connected. */
    public BusKind bus() {
        return bus;
    }

    /** Returns the board in front of the module, if the bus is an expander. */
    public Optional<Expander> expander() {
        return expander;
    }

    /** Returns where the expander or the chip is, if on I2C. */
    public Optional<I2cLine> i2c() {
        return i2c;
    }

    /** Returns where the chip is, if on hardware SPI. */
    public Optional<SpiLine> spi() {
        return spi;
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

    /** Returns the settings of the controls, with the four keys and the main knob that are on GPIOs. */
    public Controls controls() {
        return controls;
    }

    /** Returns every key and every knob. */
    public Inputs inputs() {
        return inputs;
    }

    /** Returns the beeper's output, if there is one. */
    public Optional<LampLine> beeper() {
        return beeper;
    }

    /** Returns each LED's output by its name, in lower case. */
    public Map<String, LampLine> leds() {
        return leds;
    }

    /** Returns what a number from {@link Builder#line} stands for, such as {@code gpiochip1:7}, or else nothing. */
    public Optional<String> lineName(int number) {
        int index = number - GpioClaims.FIRST_NAMED;
        return index >= 0 && index < lineNames.size() ? Optional.of(lineNames.get(index)) : Optional.empty();
    }

    static Compatibility compatibility(Panel panel) {
        return new Compatibility(panel.name(), panel.controller());
    }

    /**
     * Gathers the parts, on one thread. Each method throws {@link IllegalArgumentException} for a mistake that it can
     * see.
     */
    public static final class Builder {
        private final Panel panel;
        private final BusKind bus;
        private final Optional<Expander> expander;
        private Optional<I2cLine> i2c = Optional.empty();
        private Optional<SpiLine> spi = Optional.empty();
        private final GpioClaims claims = new GpioClaims();
        private final Map<Pin, Integer> gpios = new EnumMap<>(Pin.class);
        private final Map<Lamp, LampLine> lamps = new EnumMap<>(Lamp.class);
        private final InputsBuilder inputs;
        private final OutputsBuilder outputs = new OutputsBuilder(claims);
        private boolean reads;

        private Builder(Panel panel, BusKind bus, Optional<Expander> expander) {
            this.panel = panel;
            this.bus = bus;
            this.expander = expander;
            this.inputs = new InputsBuilder(expander, claims);
        }

        /**
         * Puts a chip that has its own I2C interface on another bus or address. Without this call it is on bus 1, at
         * the first of its {@linkplain dev.bezel.controllers.chip.Controller#i2cAddresses addresses}. Call it before
         * {@link #pin}.
         */
        public Builder i2c(I2cLine line) {
            requireBus(BusKind.I2C);
            return on(line);
        }

        /** Puts the module elsewhere than on {@link SpiLine#USUAL}. Call it before {@link #pin}. */
        public Builder spi(SpiLine line) {
            requireBus(BusKind.SPI);
            line.gpios().forEach((pin, gpio) -> claims.claim(gpio, "Hardware SPI's " + pin));
            spi = Optional.of(line);
            return this;
        }

        /**
         * Returns a number that stands for a line wherever this builder takes a GPIO or a PWM channel. The line is
         * written as in a wiring file: {@code gpiochip1:7}, {@code line:PA12} or {@code pwmchip1:0}.
         */
        public int line(String name) {
            return claims.numberOf(name);
        }

        /**
         * Puts a pin on a GPIO, by its BCM number. Leave out one that is tied, such as R/W or reset. With SCK and MOSI
         * on GPIOs, and no call of {@link #spi}, SPI is driven in software.
         */
        public Builder pin(Pin pin, int gpio) {
            if (isHardwares(compatibility(panel).requirePin(bus, pin), gpio)) {
                return this;
            }
            if (carried().contains(pin)) {
                throw new IllegalArgumentException(pin + " is already wired, to the bus's own GPIO. Leave out "
                        + (spi.isPresent()
                                ? "SCK and MOSI. For slow software SPI, leave out spi.bus instead"
                                : "SCL and SDA"));
            }
            if (expander.isPresent() || gpios.containsKey(pin)) {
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
            if (!gpios.containsKey(Pin.RW) && !gpios.containsKey(Pin.RD)) {
                throw new IllegalArgumentException(
                        "Reading needs R/W or RD on a GPIO, and level shifters on the data lines");
            }
            reads = true;
            return this;
        }

        /** Adds the backlight, or one colour of it. */
        public Builder lamp(Lamp lamp, LampLine line) {
            lamps.put(lamp, claims.claim(line, "The backlight"));
            return this;
        }

        /** Sets the settings of all controls, and adds the buttons, encoder and keypad in them. Call it once. */
        public Builder controls(Controls all) {
            inputs.controls(all);
            return this;
        }

        /** Adds a button for any key. A key may have several. */
        public Builder button(PanelKey key, int gpio) {
            inputs.button(key, claims.claim(gpio, "The key " + key.id()));
            return this;
        }

        /** Adds a button from a bit of an MCP23017's port A, 0 to 7, to ground, or renames the board's own there. */
        public Builder expanderButton(PanelKey key, int bit) {
            inputs.expanderButton(key, bit);
            return this;
        }

        /** Adds the encoder of any knob. */
        public Builder encoder(Knob knob, Controls.Encoder encoder) {
            List.of(encoder.a(), encoder.b()).forEach(gpio -> claims.claim(gpio, "The knob " + knob));
            inputs.encoder(knob, encoder);
            return this;
        }

        /** Adds a matrix keypad, whose keys are written as in a wiring file: {@code "1 2 3 / back 0 select"}. */
        public Builder keypad(List<Integer> rows, List<Integer> columns, String keys) {
            inputs.claimKeypad(rows, columns);
            inputs.keypad(rows, columns, KeypadLayout.parse(keys, rows.size() * columns.size()));
            return this;
        }

        /** Adds the beeper. On a GPIO it is only switched, and a PWM channel gives it the pitch of each tone. */
        public Builder beeper(LampLine line) {
            outputs.addBeeper(line);
            return this;
        }

        /** Adds an LED, under the name that the app uses for it. */
        public Builder led(String name, LampLine line) {
            outputs.addLed(name, line);
            return this;
        }

        /** Returns the wiring, unless a pin is missing. */
        public Wiring build() {
            if (bus == BusKind.I2C && i2c.isEmpty()) {
                on(new I2cLine(1, panel.controller().i2cAddresses().get(0)));
            }
            if (bus == BusKind.SPI && spi.isEmpty() && !gpios.containsKey(Pin.SCK) && !gpios.containsKey(Pin.MOSI)) {
                spi(SpiLine.USUAL);
            }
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

        InputsBuilder inputs() {
            return inputs;
        }

        Set<Pin> required() {
            Set<Pin> required = panel.port(bus).requiredPins(bus.dataPins());
            required.removeIf(pin -> expander.isPresent() || carried().contains(pin));
            return required;
        }

        /** Returns the pins that the host's SPI or I2C drives. */
        private Set<Pin> carried() {
            return spi.isPresent() ? Set.of(Pin.SCK, Pin.MOSI) : Set.of(Pin.SCL, Pin.SDA);
        }

        /** Tells whether {@code gpio} is the one that the host's hardware SPI or I2C uses for this pin anyway. */
        private boolean isHardwares(Pin pin, int gpio) {
            Map<Pin, Integer> own =
                    spi.map(SpiLine::gpios).orElse(Map.of(Pin.SDA, GpioClaims.SDA, Pin.SCL, GpioClaims.SCL));
            boolean there = Integer.valueOf(gpio).equals(own.get(pin));
            if (there && pin == Pin.CS && panel.port(bus).protocol() == Port.Protocol.FRAMED_SPI) {
                throw new IllegalArgumentException(
                        "SPI's own select is active low, and this chip's is active high. Use another GPIO, or"
                                + " tie it high");
            }
            return there;
        }

        private Builder on(I2cLine line) {
            claims.claimI2c(line.bus());
            i2c = Optional.of(line);
            return this;
        }

        private void requireBus(BusKind kind) {
            if (bus != kind) {
                throw new IllegalArgumentException("This wiring's bus is " + bus + ", not " + kind);
            }
        }
    }
}
