package dev.bezel.demo.gallery;

import static dev.bezel.Widgets.animation;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.gauge;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.meter;
import static dev.bezel.Widgets.plot;
import static dev.bezel.Widgets.qrCode;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.spectrum;
import static dev.bezel.Widgets.table;
import static dev.bezel.Widgets.title;
import static dev.bezel.Widgets.wifiCode;

import dev.bezel.Ui;
import dev.bezel.image.Animation;
import dev.bezel.instrument.Samples;
import dev.bezel.state.Value;
import dev.bezel.theme.Symbol;
import dev.bezel.widget.Align;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** The exhibits of docs/instruments.md, in the same form as those of {@link Exhibits}. */
final class InstrumentExhibits {
    private final Ui ui;
    private final Value<Double> level;
    private final Value<Double> balance;
    private final Value<List<Double>> bands;
    private final Samples oven;
    private final Samples roast;
    private final List<Room> rooms;

    private record Room(String name, Value<String> reading, String target, Value<Integer> valve) {}

    InstrumentExhibits(Ui ui, Signals signals) {
        this.ui = ui;
        this.level = signals.level;
        this.balance = signals.balance;
        this.bands = signals.bands;
        this.oven = signals.oven;
        this.roast = signals.roast;
        this.rooms = List.of(
                room("Hall", 17, 18),
                room("Kitchen", 20, 21),
                room("Cellar", 7, 8),
                room("Study", 19, 20),
                room("Bath", 22, 23),
                room("Attic", 11, 12),
                room("Garage", 4, 5),
                room("Porch", 9, 10));
    }

    Map<String, Supplier<Widget>> byName() {
        Map<String, Supplier<Widget>> all = new LinkedHashMap<>();
        all.put("Table", this::heating);
        all.put("Gauges", this::dials);
        all.put("Level meters", this::meters);
        all.put("Spectrum", this::analyser);
        all.put("Plot", this::trend);
        all.put("QR code", this::link);
        all.put("Wi-Fi code", this::network);
        all.put("Animation", this::moving);
        return all;
    }

    /** The valves' column is optional, so it shows only on a panel that is wide enough. See [tables](#tables). */
    private Widget heating() {
        return table(rooms)
                .column("Room", room -> label(room.name()))
                .column("Now", Align.END, room -> label(room.reading()))
                .column("Set", Align.END, room -> label(room.target()))
                .column("Valve", Align.END, room -> label(room.valve().map(open -> open + "%")))
                .optional()
                .onSelect(room -> ui.toast(room.name()));
    }

    /** A gauge is as large as its room allows. `zone` marks a part of the dial. See [gauges](#gauges-and-meters). */
    private Widget dials() {
        return row(
                        gauge(level.map(n -> n / 8))
                                .range(0, 12)
                                .zone(10, 12)
                                .named("Pump")
                                .grow(),
                        gauge(level).unit("°C").named("Boiler").grow())
                .gap(8)
                .padding(2);
    }

    /** A meter holds its peak for a second. `vertical()` stands it up. */
    private Widget meters() {
        return column(
                        row(label("L"), meter(level).grow()).gap(5),
                        row(label("R"), meter(balance).range(-80, 60).grow()).gap(5))
                .gap(4)
                .padding(4, 0)
                .align(Align.FILL, Align.CENTER);
    }

    /** A spectrum is a meter for each number in a list. */
    private Widget analyser() {
        return column(title("Largo"), spectrum(bands).range(-60, 0).padding(2).grow());
    }

    /** The oven's sensor was unplugged for a while, which left a gap. See [plots](#plots). */
    private Widget trend() {
        return plot().series("Oven", oven)
                .series("Roast", roast)
                .range(0, 250)
                .limit(200)
                .sampledEvery(Duration.ofSeconds(15))
                .padding(1);
    }

    /** A character panel shows the code's text. See [QR codes](#qr-codes). */
    private Widget link() {
        return qrCode("http://10.0.0.7").align(Align.CENTER, Align.CENTER);
    }

    /** A phone that scans this code joins the network. A character panel shows the name and the password. */
    private Widget network() {
        return wifiCode("Workshop", "tin-lamp-42").align(Align.CENTER, Align.CENTER);
    }

    /** An animation plays while it is shown. With `playingWhen(value)`, it stands still while the value is false. */
    private Widget moving() {
        Animation lock = Animation.of(Duration.ofMillis(600), Symbol.LOCK.picture(16), Symbol.UNLOCK.picture(16));
        return row(animation(lock), label("Unlocking").align(Align.START, Align.CENTER))
                .gap(5)
                .align(Align.CENTER, Align.CENTER);
    }

    private Room room(String name, int degrees, int target) {
        Value<Double> reading = level.map(n -> degrees + n * (degrees % 7 + 3) / 400);
        return new Room(
                name, reading.map(now -> String.format(Locale.ROOT, "%.1f", now)), target + "°", reading.map(now ->
                        (int) Math.max(0, Math.min(100, 50 + 50 * (target - now)))));
    }
}
