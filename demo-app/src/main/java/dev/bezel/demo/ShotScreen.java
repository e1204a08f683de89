package dev.bezel.demo;

import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.bigDigits;
import static dev.bezel.Widgets.chart;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.sparkline;
import static dev.bezel.Widgets.title;
import static dev.bezel.Widgets.withRoom;

import dev.bezel.Ui;
import dev.bezel.input.Key;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Translations;
import dev.bezel.widget.Align;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** One shot being pulled: its timer and its pressure. Select or back stops it early. */
final class ShotScreen {
    private static final Duration SAMPLE = Duration.ofMillis(250);
    private static final double SOAK_BAR = 2.5;
    private static final double TOP_OF_CHART = 12;
    /** The share of the distance to its target that the pressure covers in one sample. */
    private static final double RESPONSE = 0.22;
    /** The share of its pressure that the puck (the bed of ground coffee) loses each second as it wears. */
    private static final double WEAR = 0.006;

    private final Ui ui;
    private final Translations texts;
    private final Preferences preferences;
    private final Machine machine;
    private final int totalSeconds;
    private final State<Double> seconds = State.of(0.0);
    private final State<Double> bar = State.of(0.0);
    private final ListState<Double> pressures = ListState.of(List.of(0.0));
    private Subscription pump = () -> {};

    ShotScreen(Ui ui, Translations texts, Preferences preferences, Machine machine) {
        this.ui = ui;
        this.texts = texts;
        this.preferences = preferences;
        this.machine = machine;
        this.totalSeconds =
                preferences.soakSeconds.get() + preferences.recipe.get().seconds();
    }

    void start() {
        machine.heating.set(true);
        machine.pumping.set(true);
        pump = ui.every(SAMPLE, this::sample);
        ui.open(screen().on(Key.SELECT, this::stop).on(Key.BACK, this::stop));
    }

    Widget screen() {
        Value<String> phase = texts.text(seconds.map(now -> isSoaking(now) ? "brew.soaking" : "brew.brewing"));
        Value<String> timer = seconds.map(now -> String.format(Locale.ROOT, "%02ds", now.intValue()));
        Value<String> pressure = texts.text(
                "brew.pressure",
                Value.combine(bar, texts.language(), (now, language) -> String.format(language, "%.1f", now)));
        int samples = (int) Duration.ofSeconds(totalSeconds).dividedBy(SAMPLE) + 1;

        Widget roomy = column(
                title(row(label(phase).grow(), label(pressure))),
                row(
                                bigDigits(timer)
                                        .align(Align.CENTER, Align.CENTER)
                                        .padding(2),
                                chart(pressures)
                                        .range(0, TOP_OF_CHART)
                                        .span(samples)
                                        .padding(2)
                                        .grow())
                        .gap(5)
                        .grow());
        Widget cramped = column(
                row(label(timer).grow(), label(pressure)),
                sparkline(pressures).range(0, TOP_OF_CHART).span(samples).grow());
        return withRoom(20, 4, roomy, cramped);
    }

    private void sample() {
        ui.wake();
        seconds.update(now -> now + SAMPLE.toMillis() / 1000.0);
        double goal = isSoaking(seconds.get())
                ? SOAK_BAR
                : preferences.pressure.get().doubleValue() * (1 - WEAR * seconds.get());
        bar.update(now -> now + RESPONSE * (goal - now));
        pressures.add(bar.get());
        if (seconds.get() >= totalSeconds) {
            stop();
        }
    }

    private boolean isSoaking(double now) {
        return now < preferences.soakSeconds.get();
    }

    private void stop() {
        pump.cancel();
        machine.pumping.set(false);
        machine.shotPulled(seconds.get().longValue());
        ui.home();
        ui.toast(texts.get("brew.done", seconds.get().longValue()));
    }
}
