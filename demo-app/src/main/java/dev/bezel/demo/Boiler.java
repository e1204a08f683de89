package dev.bezel.demo;

import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;

/** A simulated boiler with a proportional thermostat. It heats faster than a real one, to keep the panel lively. */
final class Boiler {
    static final double ROOM_CELSIUS = 20;

    // All in kelvin a second: the heating at full power, and then the heat loss for each kelvin above the room's
    // temperature, with the pump off and with it on.
    private static final double HEATING_RATE = 3;
    private static final double STANDING_LOSS = 0.004;
    private static final double PUMPING_LOSS = 0.03;
    /** How far below the target, in kelvin, the temperature must be for the heater to run at full power. */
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

    /** Simulates the time that has elapsed. To turn the heater off, give the room's temperature as the target. */
    void advance(Duration elapsed, double target, boolean pumping) {
        double holding = STANDING_LOSS * (target - ROOM_CELSIUS) / HEATING_RATE;
        power.set(Math.max(0, Math.min(1, holding + (target - celsius.get()) / PROPORTIONAL_BAND)));
        double loss = (pumping ? PUMPING_LOSS : STANDING_LOSS) * (celsius.get() - ROOM_CELSIUS);
        celsius.update(now -> now + (power.get() * HEATING_RATE - loss) * elapsed.toMillis() / 1000);
    }
}
