package dev.bezel.pi4j;

import com.pi4j.context.Context;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Display;
import dev.bezel.theme.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** Measures the time from one byte to the next through real Pi4J, with a provider that feeds the emulator. */
public final class WriteTimes {
    private static final int WRITES = 20_000;

    private WriteTimes() {}

    public static void main(String[] args) {
        System.out.println("| panel | bus | chip's own time | median | 99th percentile | median / own |");
        System.out.println("|---|---|--:|--:|--:|--:|");
        for (Panel panel : List.of(Panels.WH2004A, Panels.WG12864A, Panels.WG24064B)) {
            panel.controller().buses().stream()
                    .filter(bus -> !bus.dataPins().isEmpty())
                    .forEach(bus -> measure(panel, bus));
        }
    }

    private static void measure(Panel panel, BusKind bus) {
        Wiring wiring = EmulatedBoard.wiringOf(panel, bus);
        EmulatedBoard board = new EmulatedBoard(wiring);
        Context pi4j = board.newContext();
        List<Long> strobes = new ArrayList<>();
        List<Long> gaps = new ArrayList<>();
        board.probe = (pin, high) -> {
            if (pin == Pin.E && !high) {
                strobes.add(System.nanoTime());
            }
        };
        Random random = new Random(1);
        int strobesPerByte = 8 / bus.dataPins().size();
        try (Display lcd = Pi4jDisplay.open(pi4j, wiring)) {
            lcd.flush(text(panel, random));
            while (gaps.size() < WRITES) {
                strobes.clear();
                lcd.flush(text(panel, random));
                for (int i = strobesPerByte; i < strobes.size(); i += strobesPerByte) {
                    gaps.add(strobes.get(i) - strobes.get(i - strobesPerByte));
                }
            }
        }
        pi4j.shutdown();
        if (board.module.log().brokenRuleCount() > 0) {
            throw new IllegalStateException(board.module.log().brokenRules().toString());
        }

        Collections.sort(gaps);
        double own = panel.timing().nanos(Wait.DATA) / 1e3;
        double median = gaps.get(gaps.size() / 2) / 1e3;
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.0f us | %.1f us | %.1f us | %.2f |%n",
                panel,
                bus,
                own,
                median,
                gaps.get(gaps.size() * 99 / 100) / 1e3,
                median / own);
    }

    private static Bitmap text(Panel panel, Random random) {
        Bitmap picture = new Bitmap(panel.geometry().size());
        for (int y = 0; y < picture.height(); y += 8) {
            String line =
                    random.ints(40, 'a', 'z').mapToObj(Character::toString).collect(Collectors.joining());
            Theme.of(panel.geometry()).font().draw(picture.canvas(), line, 0, y, Ink.SET);
        }
        return picture;
    }
}
