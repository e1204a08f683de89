package dev.bezel.demo.examples.printer;

import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.List;

/** Stands in for the printer's heaters and motors. */
final class Mechanics {
    static final int ROOM_CELSIUS = 22;
    static final int TRAVEL_MM = 220;

    private static final int JOB_SECONDS = 1800;

    final Heater nozzle = new Heater(0.15);
    final Heater bed = new Heater(0.08);
    final State<Integer> fan = State.of(0);
    final State<Integer> speed = State.of(100);
    final State<Double> x = State.of(0.0);
    final State<Double> y = State.of(0.0);
    final State<Double> z = State.of(0.0);
    final State<Boolean> homed = State.of(false);
    final State<Boolean> sensorLoose = State.of(false);

    /** The name of the file that is being printed, or nothing. */
    final State<String> job = State.of("");

    final State<Double> percent = State.of(0.0);
    final Value<Boolean> printing = job.map(name -> !name.isEmpty());
    final Value<Boolean> heating = Value.combine(nozzle.isBehind(), bed.isBehind(), Boolean::logicalOr);

    /** Each second a heater covers the share {@code pace} of the way to its target. A target of 0 is off. */
    record Heater(State<Double> celsius, State<Integer> target, double pace) {
        Heater(double pace) {
            this(State.of((double) ROOM_CELSIUS), State.of(0), pace);
        }

        Value<Boolean> isBehind() {
            return Value.combine(celsius, target, (now, wanted) -> wanted - now > 2);
        }

        void tick() {
            celsius.update(now -> now + pace * (Math.max(ROOM_CELSIUS, target.get()) - now));
        }
    }

    void print(String name) {
        home();
        preheat();
        fan.set(100);
        percent.set(0.0);
        job.set(name);
    }

    void preheat() {
        nozzle.target().set(215);
        bed.target().set(60);
    }

    void home() {
        List.of(x, y, z).forEach(axis -> axis.set(0.0));
        homed.set(true);
    }

    void stop() {
        job.set("");
        List.of(nozzle.target(), bed.target(), fan).forEach(output -> output.set(0));
    }

    /** Lets a second pass, and tells whether that finished the job. */
    boolean tick() {
        nozzle.tick();
        bed.tick();
        if (!printing.get() || heating.get()) {
            return false;
        }
        percent.update(done -> Math.min(100, done + (double) speed.get() / JOB_SECONDS));
        z.set(0.2 * Math.ceil(2 * percent.get()));
        return percent.get() == 100;
    }
}
