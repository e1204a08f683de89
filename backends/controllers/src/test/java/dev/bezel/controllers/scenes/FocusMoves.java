package dev.bezel.controllers.scenes;

import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.menu;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.UP;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.input.Key;
import dev.bezel.theme.PixelTheme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The bus time of moving the focus through a menu, in one theme and another. */
public final class FocusMoves {
    public static final List<Race> PANELS = List.of(
            new Race(Panels.WG12864A, BusKind.GPIO8),
            new Race(Panels.WG24064B, BusKind.GPIO8),
            new Race(Panels.named("ssd1306-128x64"), BusKind.I2C));

    public static final List<String> USUAL_NAMES = List.of(
            "Temperature",
            "Heating",
            "Fan speed",
            "Schedule",
            "Display",
            "Language",
            "Network",
            "Factory reset",
            "Service",
            "About");

    public static final List<String> LONG_NAMES =
            USUAL_NAMES.stream().map(name -> name + " of the second boiler").toList();

    private FocusMoves() {}

    /** Returns the microseconds of a move, as the mean of all from the first row down to the last and up again. */
    public static long mean(Race race, PixelTheme theme, List<String> names) {
        Bench lcd = Bench.show(race.panel().geometry(), ui -> {
            ui.pixelTheme(theme);
            return menu(
                    "Settings", names.stream().map(name -> item(name, "50%")).toList());
        });
        List<Bitmap> frames = new ArrayList<>(List.of(lcd.picture()));
        for (Key key : List.of(DOWN, UP)) {
            IntStream.range(1, names.size())
                    .forEach(move -> frames.add(lcd.press(key).picture()));
        }
        return Baseline.planned(race.panel(), race.bus(), frames) / (frames.size() - 1);
    }
}
