package dev.bezel.controllers.ks0108;

import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.internal.parse.ValueParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The names that a wiring file has for the ways to select KS0108s. */
final class SelectNames {
    private SelectNames() {}

    static ChipSelects parse(String text, int chips) {
        List<Pin> lines = new ArrayList<>(List.of(Pin.CS1, Pin.CS2, Pin.CS3).subList(0, chips));
        List<Pin> codeLines = List.copyOf(lines.subList(0, Math.max(1, chips - 1)));
        Pin[] straight = lines.toArray(Pin[]::new);
        Collections.reverse(lines);
        Pin[] swapped = lines.toArray(Pin[]::new);
        return ValueParser.oneOf(
                text.replaceFirst("(?i)^active[- ]", ""),
                Map.of(
                        "high", ChipSelects.activeHigh(straight),
                        "low", ChipSelects.activeLow(straight),
                        "high-swapped", ChipSelects.activeHigh(swapped),
                        "low-swapped", ChipSelects.activeLow(swapped),
                        "coded",
                                ChipSelects.coded(
                                        codeLines, IntStream.range(0, chips).toArray()),
                        "coded-swapped",
                                ChipSelects.coded(
                                        codeLines,
                                        chips == 3
                                                ? new int[] {0, 2, 1}
                                                : IntStream.range(0, chips)
                                                        .map(chip -> 1 - chip)
                                                        .toArray())));
    }
}
