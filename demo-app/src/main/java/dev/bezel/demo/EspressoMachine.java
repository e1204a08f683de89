package dev.bezel.demo;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.Widgets.title;
import static dev.bezel.Widgets.toggle;

import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.input.Key;
import dev.bezel.launcher.Launcher;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.Locale;

/** The front panel of an espresso machine. The same screens serve every display. */
public final class EspressoMachine implements App {
    private static final Duration TICK = Duration.ofMillis(500);
    private static final int DEFAULT_TARGET = 93;
    private static final int DEFAULT_SHOT_SECONDS = 25;
    private static final int DEFAULT_SOAK_SECONDS = 3;

    private final State<Boolean> heating = State.of(true);
    private final State<Integer> target = State.of(DEFAULT_TARGET);
    private final State<Integer> shotSeconds = State.of(DEFAULT_SHOT_SECONDS);
    private final State<Integer> soakSeconds = State.of(DEFAULT_SOAK_SECONDS);
    private final Boiler boiler = new Boiler(heating, target);

    public static void main(String[] args) {
        Launcher.run(new EspressoMachine(), args);
    }

    @Override
    public Widget build(Ui ui) {
        ui.every(TICK, () -> boiler.advance(TICK));
        return home().on(Key.SELECT, () -> ui.open(mainMenu(ui)));
    }

    private Widget home() {
        Value<String> degrees = boiler.celsius().map(celsius -> String.format(Locale.ROOT, "%.1f°C", celsius));
        return column(
                title(row(label("Espresso").grow(), label(boiler.status()))),
                spacer(),
                item("Boiler", degrees).padding(2),
                bar(boiler.celsius()).range(Boiler.ROOM_CELSIUS, 100).padding(2),
                spacer(),
                row(label(target.map(celsius -> "Set " + celsius + "°C")).grow(), label("Menu>"))
                        .padding(2, 0));
    }

    private Widget mainMenu(Ui ui) {
        return menu(
                "Menu",
                action("Brew", () -> {
                    boiler.brew(Duration.ofSeconds((long) soakSeconds.get() + shotSeconds.get()));
                    ui.back();
                }),
                number("Temperature", target).range(85, 98).unit("°C"),
                toggle("Heating", heating),
                menu(
                        "Shot",
                        number("Length", shotSeconds).range(15, 45).unit(" s"),
                        number("Pre-soak", soakSeconds).range(0, 10).unit(" s")),
                menu(
                        "Boiler",
                        item("Heater", boiler.heaterPercent().map(percent -> percent + "%")),
                        bar(boiler.heaterPercent()),
                        item("Shots", boiler.shots())),
                action("Flush", () -> {
                    boiler.flush();
                    ui.back();
                }),
                action("Reset settings", this::resetSettings));
    }

    private void resetSettings() {
        heating.set(true);
        target.set(DEFAULT_TARGET);
        shotSeconds.set(DEFAULT_SHOT_SECONDS);
        soakSeconds.set(DEFAULT_SOAK_SECONDS);
    }
}
