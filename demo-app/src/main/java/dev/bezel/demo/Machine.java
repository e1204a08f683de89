package dev.bezel.demo;

import dev.bezel.Ui;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;
import java.time.LocalTime;

/** The simulated machine: its boiler, its pump and its own clock, which starts just before seven. */
final class Machine {
    static final Duration TICK = Duration.ofMillis(500);
    static final int CHART_SAMPLES = 120;

    private static final int SHOTS_REMEMBERED = 20;

    final Boiler boiler = new Boiler();
    final State<Boolean> heating = State.of(true);
    final State<Boolean> pumping = State.of(false);
    final State<LocalTime> clock = State.of(LocalTime.of(6, 58));
    final ListState<Double> temperatures = ListState.keepingLast(CHART_SAMPLES);
    final ListState<Shot> shots = ListState.keepingLast(SHOTS_REMEMBERED);

    private final Preferences preferences;
    private Duration unused = Duration.ZERO;

    record Shot(LocalTime at, long seconds) {}

    Machine(Preferences preferences) {
        this.preferences = preferences;
    }

    /** Runs the simulation on the UI's clock. */
    void runOn(Ui ui) {
        ui.every(TICK, this::tick);
    }

    /** Returns the temperature as the calibrated sensor reads it. */
    Value<Double> celsius() {
        return Value.combine(boiler.celsius(), preferences.offset, (raw, offset) -> raw + offset.doubleValue());
    }

    Value<Boolean> isHot() {
        return Value.combine(celsius(), preferences.target, (now, target) -> now >= target - 1);
    }

    void shotPulled(long seconds) {
        shots.add(new Shot(clock.get(), seconds));
        preferences.shotsLeft.update(left -> Math.max(0, left - 1));
    }

    private void tick() {
        int minuteBefore = clock.get().getMinute();
        clock.update(time -> time.plus(TICK));
        boolean wakeTime = clock.get().getMinute() != minuteBefore
                && clock.get().toSecondOfDay() / 60
                        == preferences.wakeTime.get().toSecondOfDay() / 60;
        unused = pumping.get() || !heating.get() ? Duration.ZERO : unused.plus(TICK);
        Duration standbyAfter = preferences.standbyAfter.get();
        if (wakeTime && preferences.wakes.get()) {
            heating.set(true);
        } else if (!standbyAfter.isZero() && unused.compareTo(standbyAfter) > 0) {
            heating.set(false);
        }

        double target = preferences.target.get() - preferences.offset.get().doubleValue();
        boiler.advance(TICK, heating.get() ? target : Boiler.ROOM_CELSIUS, pumping.get());
        temperatures.add(celsius().get());
    }
}
