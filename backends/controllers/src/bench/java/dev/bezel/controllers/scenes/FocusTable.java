package dev.bezel.controllers.scenes;

import dev.bezel.theme.ApplianceTheme;
import dev.bezel.theme.PixelTheme;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the milliseconds of bus time for a move of the focus, in the default theme and in the appliance theme. */
final class FocusTable {
    private FocusTable() {}

    static void print() {
        System.out.printf("%n| panel, bus | 4 rows | 6 rows | 10 rows | 4 long rows | 6 long rows | 10 long rows |%n");
        System.out.println("|---|" + "--:|".repeat(6));
        for (Race race : FocusMoves.PANELS) {
            String cells = Stream.of(FocusMoves.USUAL_NAMES, FocusMoves.LONG_NAMES)
                    .flatMap(names -> Stream.of(4, 6, 10).map(rows -> names.subList(0, rows)))
                    .map(names -> String.format(
                            Locale.ROOT,
                            "%.1f / **%.1f**",
                            FocusMoves.mean(race, new PixelTheme(), names) / 1e3,
                            FocusMoves.mean(race, new ApplianceTheme(), names) / 1e3))
                    .collect(Collectors.joining(" | "));
            System.out.printf("| %s | %s |%n", race, cells);
        }
    }
}
