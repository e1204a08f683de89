package dev.bezel.demo;

import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.bigDigits;
import static dev.bezel.Widgets.chart;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.statusBar;
import static dev.bezel.Widgets.title;
import static dev.bezel.Widgets.withRoom;

import dev.bezel.state.Value;
import dev.bezel.text.Translations;
import dev.bezel.widget.Align;
import dev.bezel.widget.Widget;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Supplier;

/** What the machine shows when nobody is in a menu: the boiler's temperature, and whether it is ready. */
final class HomeScreen {
    static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    private static final int FEW_SHOTS = 10;

    private HomeScreen() {}

    static Widget of(Translations texts, Preferences preferences, Machine machine) {
        Value<String> degrees = Value.combine(
                machine.celsius(), texts.language(), (celsius, language) -> String.format(language, "%.1f°C", celsius));
        Value<String> status = texts.text(statusKey(preferences, machine));
        Value<String> time = machine.clock.map(CLOCK::format);
        Supplier<Widget> warmth = () -> bar(machine.celsius()).range(Boiler.ROOM_CELSIUS, 100);

        Widget history =
                chart(machine.temperatures).range(Boiler.ROOM_CELSIUS, 100).span(Machine.CHART_SAMPLES);
        Widget large = column(
                title(row(label(texts.text("name")).grow(), label(time))),
                withRoom(
                                36,
                                1,
                                row(
                                        reading(degrees, warmth.get()).grow(),
                                        history.padding(2).grow()),
                                reading(degrees, warmth.get()))
                        .grow(),
                statusBar(marquee(status).grow(), label(texts.text("target", preferences.target))));
        Widget fourLines = column(
                row(label(texts.text("name")).grow(), label(time)),
                row(marquee(status).grow(), label(degrees)).gap(5),
                warmth.get(),
                row(label(texts.text("target", preferences.target)).grow(), label(texts.text("menu")), label(">")));
        Widget twoLines = column(row(marquee(status).grow(), label(degrees)).gap(5), warmth.get());
        return withRoom(1, 5, large, withRoom(1, 4, fourLines, twoLines));
    }

    private static Widget reading(Value<String> degrees, Widget bar) {
        return column(
                bigDigits(degrees)
                        .align(Align.CENTER, Align.CENTER)
                        .padding(0, 1)
                        .grow(),
                bar.padding(2, 1));
    }

    private static Value<String> statusKey(Preferences preferences, Machine machine) {
        Value<String> hot = preferences.shotsLeft.map(left -> left < FEW_SHOTS ? "status.descale" : "status.ready");
        Value<String> on = Value.combine(machine.isHot(), hot, (isHot, key) -> isHot ? key : "status.heating");
        return Value.combine(machine.heating, on, (heating, key) -> heating ? key : "status.off");
    }
}
