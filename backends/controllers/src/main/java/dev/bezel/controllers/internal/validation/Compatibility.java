package dev.bezel.controllers.internal.validation;

import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.chip.Controller;
import java.util.Set;

/**
 * Checks that a bus, a pin or an expander board suits a panel. If one does not, the {@link IllegalArgumentException}
 * says what would.
 *
 * @param panelName what the messages call the panel
 */
public record Compatibility(String panelName, Controller controller) {
    /** Returns {@code bus} if the chip works on it. */
    public BusKind requireBus(BusKind bus) {
        if (!controller.buses().contains(bus)) {
            throw new IllegalArgumentException(
                    panelName + " does not work on the " + bus + " bus. Use one of " + controller.buses());
        }
        return bus;
    }

    /** Returns {@code pin} if the module has it on this bus. */
    public Pin requirePin(BusKind bus, Pin pin) {
        Set<Pin> pins = controller.port(requireBus(bus)).pins();
        if (!pins.contains(pin)) {
            throw new IllegalArgumentException(
                    panelName + " has no " + pin + " pin on the " + bus + " bus. It has " + pins);
        }
        return pin;
    }

    /** Returns {@code expander} if it carries every pin that the module needs. */
    public Expander requireExpander(Expander expander) {
        boolean narrow = controller.buses().contains(BusKind.GPIO4);
        Set<Pin> missing =
                controller.port(requireBus(expander.chip())).requiredPins(narrow ? expander.dataPins() : Pin.DATA);
        missing.removeAll(expander.pins().keySet());
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(
                    panelName + " needs " + missing + " too, which this board does not carry");
        }
        return expander;
    }
}
