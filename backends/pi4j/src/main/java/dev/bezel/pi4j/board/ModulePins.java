package dev.bezel.pi4j.board;

import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.PullResistance;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.ReadablePins;
import dev.bezel.controllers.wiring.Wiring;
import java.util.EnumMap;
import java.util.Map;

/** A module's pins on GPIOs. Pi4J turns a pin round only by closing and reopening it, so reading is slow. */
final class ModulePins implements ReadablePins {
    private final ClaimedResources claims;
    private final Map<Pin, Integer> gpios;
    private final Map<Pin, DigitalOutput> outputs = new EnumMap<>(Pin.class);
    private final Map<Pin, DigitalInput> inputs = new EnumMap<>(Pin.class);

    private ModulePins(ClaimedResources claims, Map<Pin, Integer> gpios) {
        this.claims = claims;
        this.gpios = gpios;
        gpios.keySet().forEach(pin -> set(pin, pin.restsHigh()));
    }

    /** Returns pins that cannot be read unless the wiring asks for it, so the module's 5 V never reach the Pi. */
    static Pins open(ClaimedResources claims, Wiring wiring) {
        ModulePins pins = new ModulePins(claims, wiring.gpios());
        return wiring.reads() ? pins : (pin, high) -> pins.set(pin, high);
    }

    @Override
    public void set(Pin pin, boolean high) {
        DigitalOutput output = outputs.get(pin);
        Integer gpio = gpios.get(pin);
        if (output != null) {
            claims.use(() -> pin + " on GPIO " + gpio, () -> output.state(ClaimedResources.stateOf(high)));
        } else if (gpio != null) {
            inputs.remove(pin);
            claims.giveBack(gpio);
            outputs.put(pin, claims.output(gpio, pin.name(), high));
        }
    }

    @Override
    public void release(Pin pin) {
        Integer gpio = gpios.get(pin);
        if (gpio != null && !inputs.containsKey(pin)) {
            outputs.remove(pin);
            claims.giveBack(gpio);
            inputs.put(pin, claims.input(gpio, pin.name(), PullResistance.OFF));
        }
    }

    @Override
    public boolean get(Pin pin) {
        DigitalInput input = inputs.get(pin);
        return input == null ? pin.restsHigh() : claims.use(() -> pin + " on GPIO " + gpios.get(pin), input::isHigh);
    }
}
