package dev.bezel.controllers.scenes;

import dev.bezel.canvas.Bitmap;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints the bus time of the scenes for the chips that are measured against {@link Baseline}, in milliseconds. */
final class BaselineTable {
    private BaselineTable() {}

    static void print() {
        List<String> names = List.copyOf(Race.all().get(0).scenes().keySet());
        System.out.printf("%n| panel, bus | full redraw | way | %s | total |%n", String.join(" | ", names));
        System.out.println("|---|--:|---|" + "--:|".repeat(names.size() + 1));
        for (Race race : Race.all()) {
            Collection<List<Bitmap>> scenes = race.scenes().values();
            String full = millis(Baseline.fullRedraw(
                    race.panel(), race.bus(), scenes.iterator().next()));
            print(
                    race + " | " + full + " | tiles",
                    scenes.stream()
                            .mapToLong(frames -> Baseline.changedTiles(race.panel(), race.bus(), frames))
                            .toArray());
            print(
                    "| | **Bezel**",
                    scenes.stream()
                            .mapToLong(frames -> Baseline.planned(race.panel(), race.bus(), frames))
                            .toArray());
        }
    }

    private static void print(String head, long[] micros) {
        String cells = Arrays.stream(micros).mapToObj(BaselineTable::millis).collect(Collectors.joining(" | "));
        System.out.printf(
                "| %s | %s | %s |%n", head, cells, millis(Arrays.stream(micros).sum()));
    }

    private static String millis(long micros) {
        return String.format(Locale.ROOT, micros < 100_000 ? "%.1f" : "%,.0f", micros / 1e3);
    }
}
