package dev.bezel.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.wiring.Wiring;
import java.util.EnumMap;
import java.util.Map;

/**
 * A module's pins as Pi4J outputs, for use below {@link Pi4jDisplay}, such as with a chip's own instructions. They
 * never read, so the module's 5 V never reach the Pi.
 */
public final class Pi4jPins implements Pins, AutoCloseable {
    private final Context pi4j;
    private final Map<Pin, DigitalOutput> outputs = new EnumMap<>(Pin.class);
    private boolean closed;

    private Pi4jPins(Context pi4j) {
        this.pi4j = pi4j;
    }

    /**
     * Claims the wiring's pins as outputs, each at its resting level.
     *
     * @throws BusException if a pin cannot be claimed; none is then kept
     */
    public static Pi4jPins open(Context pi4j, Wiring wiring) {
        Pi4jPins pins = new Pi4jPins(pi4j);
        wiring.gpios().forEach((pin, gpio) -> {
            try {
                pins.claim(pin, gpio);
            } catch (RuntimeException | LinkageError e) {
                pins.close();
                throw new BusException(Diagnosis.ofClaim(e, pin, gpio), e);
            }
        });
        return pins;
    }

    @Override
    public void set(Pin pin, boolean high) {
        if (closed) {
            throw new BusException("The display's pins are closed. Open them again");
        }
        DigitalOutput output = outputs.get(pin);
        if (output != null) {
            try {
                output.state(stateOf(high));
            } catch (RuntimeException e) {
                throw new BusException(
                        "Cannot set " + pin + " on GPIO " + output.address() + ": " + Diagnosis.cause(e), e);
            }
        }
    }

    /** Gives the pins back to the context, which stays open. */
    @Override
    public void close() {
        closed = true;
        outputs.values().stream()
                .map(DigitalOutput::id)
                .filter(pi4j.registry()::exists)
                .forEach(pi4j::shutdown);
        outputs.clear();
    }

    private void claim(Pin pin, int gpio) {
        outputs.put(
                pin,
                pi4j.create(DigitalOutput.newConfigBuilder(pi4j)
                        .id("bezel-gpio" + gpio)
                        .name("LCD " + pin)
                        .address(gpio)
                        .initial(stateOf(pin.restsHigh()))
                        .build()));
    }

    private static DigitalState stateOf(boolean high) {
        return high ? DigitalState.HIGH : DigitalState.LOW;
    }
}
