package dev.bezel.demo.gallery;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.checkBox;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.frame;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.radio;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.symbol;
import static dev.bezel.Widgets.tabs;
import static dev.bezel.Widgets.toggle;

import dev.bezel.Ui;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.theme.Symbol;
import dev.bezel.widget.Align;
import dev.bezel.widget.Widget;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The exhibits of what docs/themes.md describes. They follow those of {@link Exhibits}, in the same form. */
final class ThemeExhibits {
    private final Ui ui;

    ThemeExhibits(Ui ui) {
        this.ui = ui;
    }

    Map<String, Supplier<Widget>> byName() {
        Map<String, Supplier<Widget>> all = new LinkedHashMap<>();
        all.put("Marks", this::marks);
        all.put("Tiles", this::tiles);
        all.put("Tabs", this::tabbed);
        all.put("Frames", this::frames);
        all.put("Emphasis", this::emphasis);
        return all;
    }

    /** Radio rows that share a state exclude each other. */
    private Widget marks() {
        State<String> unit = State.of("C");
        return menu(
                "Options",
                toggle("Heating", State.of(true)).icon(Symbol.FLAME),
                checkBox("Chime", State.of(true)).icon(Symbol.BELL),
                radio("Celsius", unit, "C").icon(Symbol.THERMOMETER),
                radio("Fahrenheit", unit, "F").icon(Symbol.THERMOMETER));
    }

    /**
     * `asTiles()` makes a home screen of any menu. Up and down go from tile to tile. The title gives way if that makes
     * room for another line of tiles. On a character panel, and on one less than 80 dots wide, the menu keeps its rows.
     */
    private Widget tiles() {
        return menu(
                        "Home",
                        action("Brew", () -> ui.toast("Brewing")).icon(Symbol.CUP),
                        menu("Timer", item("Left", "4:00")).icon(Symbol.TIMER),
                        menu("Water", item("Tank", "80%")).icon(Symbol.DROP),
                        menu("Wi-Fi", item("Signal", "Good")).icon(Symbol.WIFI),
                        menu("Set-up", item("Units", "°C")).icon(Symbol.SETTINGS),
                        menu("About", item("Version", "1.0")).icon(Symbol.INFO))
                .asTiles();
    }

    /**
     * While the strip has the focus, up and down change the tab and select goes into its page. Back returns to the
     * strip. Left and right change the tab from anywhere, and so does setting the state that `selected()` gives.
     */
    private Widget tabbed() {
        return tabs().tab(
                        "Input",
                        menu("", toggle("Filter", State.of(true)), item("Gain", "12 dB"))
                                .untitled())
                .tab("Output", label("Line level"))
                .tab("Info", label("48 kHz"));
    }

    /** On a character panel, a frame is only its top edge. */
    private Widget frames() {
        return row(
                        frame(
                                        "Boiler",
                                        column(symbol(Symbol.THERMOMETER).large(), label("93°C"))
                                                .gap(2))
                                .grow(),
                        frame(
                                        "Pump",
                                        column(symbol(Symbol.GAUGE).large(), bar(Value.of(40)))
                                                .gap(2))
                                .grow())
                .gap(5)
                .padding(2)
                .align(Align.FILL, Align.CENTER);
    }

    /**
     * `invertedWhen` and `blinkingWhen` work on any widget. A character panel cannot invert, so it shows a star
     * instead. With both, only the inversion blinks, so the text can always be read.
     */
    private Widget emphasis() {
        Value<Boolean> hot = Value.of(true);
        return column(
                        row(label("Nozzle").grow(), label("281°C").padding(2, 0).invertedWhen(hot)),
                        row(label("Heating").grow(), symbol(Symbol.FLAME).blinkingWhen(hot)))
                .gap(3)
                .padding(4);
    }
}
