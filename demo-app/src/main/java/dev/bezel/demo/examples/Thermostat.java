package dev.bezel.demo.examples;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;

import dev.bezel.App;
import dev.bezel.Ui;
import dev.bezel.launcher.Launcher;
import dev.bezel.state.State;
import dev.bezel.widget.Widget;

/** A complete front panel. */
public final class Thermostat implements App {
    private final State<Integer> room = State.of(18); // A sensor thread may set it.
    private final State<Integer> target = State.of(21);
    private final State<Boolean> heating = State.of(true);
    private final State<Integer> fan = State.of(40);

    @Override
    public Widget build(Ui ui) {
        return menu(
                "Thermostat",
                item("Room", room.map(t -> t + "°C")),
                number("Target", target).range(5, 30).unit("°C"),
                toggle("Heating", heating),
                menu(
                        "Fan",
                        number("Speed", fan).range(0, 100).step(10).unit("%"),
                        bar(fan).range(0, 100),
                        action("Stop", () -> fan.set(0))));
    }

    public static void main(String[] args) {
        Launcher.run(new Thermostat(), args); // Desk or Pi: the arguments decide.
    }
}
