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
    private static final double PUMPING_LOSS = 0.045;
    /** Kelvin below the target at which the heater reaches full power. */
    private static final double PROPORTIONAL_BAND = 5;

    private static final Duration FLUSH = Duration.ofSeconds(3);

    private final Value<Boolean> heating;
    private final Value<Integer> target;
    private final State<Double> celsius = State.of(ROOM_CELSIUS);
    private final State<Integer> heaterPercent = State.of(0);
    private final State<Integer> shots = State.of(0);
    private final State<Duration> pumping = State.of(Duration.ZERO);

    Boiler(Value<Boolean> heating, Value<Integer> target) {
        this.heating = heating;
        this.target = target;
    }

    Value<Double> celsius() {
        return celsius;
    }

    Value<Integer> heaterPercent() {
        return heaterPercent;
    }

    Value<Integer> shots() {
        return shots;
    }

    Value<String> status() {
        Value<String> warmth = Value.combine(
                celsius,
                target,
                (now, wanted) -> now < wanted - 1 ? "Heating" : now > wanted + 1 ? "Cooling" : "Ready");
        Value<String> idle = Value.combine(heating, warmth, (on, text) -> on ? text : "Off");
        return Value.combine(pumping, idle, (left, text) -> left.isZero() ? text : "Pump " + left.toSeconds() + " s");
    }

    void brew(Duration length) {
        shots.update(count -> count + 1);
        pumping.set(length);
    }

    void flush() {
        pumping.set(FLUSH);
    }

    void advance(Duration elapsed) {
        double holding = STANDING_LOSS * (target.get() - ROOM_CELSIUS) / HEATING_RATE;
        double demand = holding + (target.get() - celsius.get()) / PROPORTIONAL_BAND;
        double power = heating.get() ? Math.max(0, Math.min(1, demand)) : 0;
        double loss = pumping.get().isZero() ? STANDING_LOSS : PUMPING_LOSS;
        double seconds = elapsed.toMillis() / 1000.0;

        heaterPercent.set((int) Math.round(100 * power));
        celsius.update(now -> now + (power * HEATING_RATE - loss * (now - ROOM_CELSIUS)) * seconds);
        pumping.update(left -> left.compareTo(elapsed) > 0 ? left.minus(elapsed) : Duration.ZERO);
    }
}
