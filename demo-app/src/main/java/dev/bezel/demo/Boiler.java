package dev.bezel.demo;

import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;

/** A simulated boiler with a proportional thermostat. It heats faster than a real one, to keep the panel lively. */
final class Boiler {
    static final double ROOM_CELSIUS = 20;

    // In kelvin a second: at full power, and for each kelvin above the room with the pump off and on.
    private static final double HEATING_RATE = 3;
    private static final double STANDING_LOSS = 0.004;
    private static final double PUMPING_LOSS = 0.03;
    /** Kelvin below the target at which the heater reaches full power. */
    private static final double PROPORTIONAL_BAND = 5;

    private final State<Double> celsius = State.of(ROOM_CELSIUS);
    private final State<Double> power = State.of(0.0);

    Value<Double> celsius() {
        return celsius;
    }

    /** Returns the heater's power, from 0 to 1. */
    Value<Double> power() {
        return power;
    }

    /** A target of the room's temperature turns the heater off. */
    void advance(Duration elapsed, double target, boolean pumping) {
        double holding = STANDING_LOSS * (target - ROOM_CELSIUS) / HEATING_RATE;
        power.set(Math.max(0, Math.min(1, holding + (target - celsius.get()) / PROPORTIONAL_BAND)));
        double loss = (pumping ? PUMPING_LOSS : STANDING_LOSS) * (celsius.get() - ROOM_CELSIUS);
        celsius.update(now -> now + (power.get() * HEATING_RATE - loss) * elapsed.toMillis() / 1000);
    }
}
