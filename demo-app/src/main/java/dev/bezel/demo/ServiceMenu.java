package dev.bezel.demo;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.chart;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.date;
import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.ipv4;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.pin;
import static dev.bezel.Widgets.text;
import static dev.bezel.Widgets.title;

import dev.bezel.Ui;
import dev.bezel.Widgets;
import dev.bezel.menu.Menu;
import dev.bezel.text.Translations;
import dev.bezel.widget.Widget;

/** What only a technician should change. */
record ServiceMenu(Ui ui, Translations texts, Preferences preferences, Machine machine) {
    Menu menu() {
        return Widgets.menu(
                texts.text("service"),
                decimal(texts.text("service.offset"), preferences.offset)
                        .range(-5, 5)
                        .unit("°C"),
                item(texts.text("service.power"), machine.boiler.power().map(power -> Math.round(100 * power) + "%")),
                action(texts.text("service.chart"), () -> ui.open(boilerChart())),
                text(texts.text("service.name"), preferences.name).maxLength(10),
                ipv4(texts.text("service.address"), preferences.address),
                date(texts.text("service.date"), preferences.serviced),
                pin(texts.text("service.pin"), preferences.pin),
                action(
                        texts.text("service.reset"),
                        () -> ui.confirm(texts.text("service.reset.ask"), ui.settings()::reset)));
    }

    Widget boilerChart() {
        return column(
                title(item(texts.text("boiler"), machine.celsius().map(celsius -> Math.round(celsius) + "°C"))),
                chart(machine.temperatures)
                        .range(Boiler.ROOM_CELSIUS, 100)
                        .span(Machine.CHART_SAMPLES)
                        .padding(2)
                        .grow());
    }
}
