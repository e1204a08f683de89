package dev.bezel.controllers.internal.validation;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Pin;
import java.util.Set;

/** Each method returns its last argument if that suits the panel, and otherwise throws with what would. */
public final class Compatibility {
    private Compatibility() {}

    public static BusKind bus(Panel panel, BusKind bus) {
        panel.port(bus);
        return bus;
    }

    public static Pin pin(Panel panel, BusKind bus, Pin pin) {
        Set<Pin> pins = panel.port(bus).pins();
        if (!pins.contains(pin)) {
            throw new IllegalArgumentException(
                    panel + " has no " + pin + " pin on the " + bus + " bus. It has " + pins);
        }
        return pin;
    }

    public static Expander expander(Panel panel, Expander expander) {
        boolean narrow = panel.controller().buses().contains(BusKind.GPIO4);
        Set<Pin> missing = panel.port(expander.chip()).requiredPins(narrow ? expander.dataPins() : Pin.DATA);
        missing.removeAll(expander.pins().keySet());
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(panel + " needs " + missing + " too, which this board does not carry");
        }
        return expander;
    }
}
