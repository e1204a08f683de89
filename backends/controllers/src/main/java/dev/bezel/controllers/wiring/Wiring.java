package dev.bezel.controllers.wiring;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A panel, its bus and the GPIO that each of its pins is on. Every instance is complete and free of clashes.
 *
 * <pre>{@code
 * Wiring.of(Panels.WH2004A, BusKind.GPIO4).pin(Pin.RS, 25).pin(Pin.E, 24).data(23, 17, 18, 22).build()
 * }</pre>
 */
public final class Wiring {
    /** The header of a Raspberry Pi has GPIO 0 to 27. */
    private static final int LAST_GPIO = 27;

    private final Panel panel;
    private final BusKind bus;
    private final Map<Pin, Integer> gpios;

    private Wiring(Builder builder) {
        this.panel = builder.panel;
        this.bus = builder.bus;
        this.gpios = Collections.unmodifiableMap(new EnumMap<>(builder.gpios));
    }

    /** Starts a wiring. */
    public static Builder of(Panel panel, BusKind bus) {
        return new Builder(panel, panel.requireBus(bus));
    }

    public Panel panel() {
        return panel;
    }

    public BusKind bus() {
        return bus;
    }

    /** Returns the BCM number for each pin that is wired. */
    public Map<Pin, Integer> gpios() {
        return gpios;
    }

    /** Gathers pins. Each method throws {@link IllegalArgumentException} for a mistake that it can see. */
    public static final class Builder {
        private final Panel panel;
        private final BusKind bus;
        private final Map<Pin, Integer> gpios = new EnumMap<>(Pin.class);

        private Builder(Panel panel, BusKind bus) {
            this.panel = panel;
            this.bus = bus;
        }

        /** Puts a pin on a GPIO, by its BCM number. Leave out an R/W that is tied low and a reset that is tied high. */
        public Builder pin(Pin pin, int gpio) {
            if (!panel.pins().contains(pin)) {
                throw new IllegalArgumentException(panel + " has no " + pin + " pin. It has " + panel.pins());
            }
            if (gpio < 0 || gpio > LAST_GPIO) {
                throw new IllegalArgumentException("There is no GPIO " + gpio + ". Use the BCM number, from 0 to "
                        + LAST_GPIO + ", not the place on the header");
            }
            gpios.forEach((other, used) -> {
                if (used == gpio || other == pin) {
                    throw new IllegalArgumentException(
                            other + " is already on GPIO " + used + ". Give each pin one GPIO of its own");
                }
            });
            gpios.put(pin, gpio);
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

        public Wiring build() {
            Set<Pin> missing = required();
            missing.removeAll(gpios.keySet());
            if (!missing.isEmpty()) {
                throw new IllegalArgumentException(panel + " on the " + bus + " bus also needs a GPIO for " + missing);
            }
            return new Wiring(this);
        }

        Set<Pin> required() {
            Set<Pin> required = EnumSet.copyOf(panel.pins());
            required.removeAll(Set.of(Pin.RW, Pin.RST));
            required.removeAll(Pin.DATA);
            required.addAll(bus.dataPins());
            return required;
        }
    }
}
