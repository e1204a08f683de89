package dev.bezel.controllers.wiring;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Rotation;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.hd44780.Hd44780;
import dev.bezel.controllers.ks0108.Ks0108;
import dev.bezel.controllers.lc7981.Lc7981;
import dev.bezel.text.CharacterRom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the entries that make a variant of a panel. */
final class PanelEntries {
    private final Entries entries;
    private Panel panel;

    private PanelEntries(Entries entries, Panel panel) {
        this.entries = entries;
        this.panel = panel;
    }

    static Stream<String> keys() {
        return Stream.concat(
                Stream.of("rom", "selects", "shared-writes", "ram", "rotation", "repair"),
                Arrays.stream(Wait.values()).map(PanelEntries::keyOf));
    }

    static Panel apply(Entries entries, Panel standard) {
        PanelEntries variant = new PanelEntries(entries, standard);
        variant.change("rom", Hd44780.class, (chip, text) -> chip.withRom(rom(text)));
        variant.change(
                "selects",
                Ks0108.class,
                (chip, text) -> Ks0108.of(selects(text, chip.selects().chipCount())));
        variant.change(
                "shared-writes", Ks0108.class, (chip, text) -> Values.truth(text) ? chip : chip.withoutSharedWrites());
        variant.change("ram", Lc7981.class, (chip, text) -> chip.withRam(Values.bytes(text)));
        variant.change(
                "rotation",
                (panel, text) -> panel.withRotation(Rotation.ofDegrees(Values.whole(text.replace("°", ""), 0, 270))));
        variant.change("repair", (panel, text) -> Values.truth(text) ? panel : panel.withoutRepair());
        for (Wait wait : Wait.values()) {
            variant.change(keyOf(wait), (panel, text) -> panel.withWait(wait, Values.duration(text)));
        }
        return variant.panel;
    }

    private void change(String key, BiFunction<Panel, String, Panel> change) {
        panel = entries.parse(key, text -> change.apply(panel, text)).orElse(panel);
    }

    private <C extends Controller> void change(String key, Class<C> chip, BiFunction<C, String, Controller> change) {
        if (chip.isInstance(panel.controller())) {
            change(key, (before, text) -> before.withController(change.apply(chip.cast(before.controller()), text)));
        }
    }

    private static CharacterRom rom(String text) {
        return Values.constant(text.matches("(?i)0[ab]") ? "st7066-" + text : text, CharacterRom.class);
    }

    private static ChipSelects selects(String text, int chips) {
        List<Pin> lines = new ArrayList<>(List.of(Pin.CS1, Pin.CS2, Pin.CS3).subList(0, chips));
        List<Pin> codeLines = List.copyOf(lines.subList(0, Math.max(1, chips - 1)));
        Pin[] straight = lines.toArray(Pin[]::new);
        Collections.reverse(lines);
        Pin[] swapped = lines.toArray(Pin[]::new);
        return Values.oneOf(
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

    private static String keyOf(Wait wait) {
        return "wait." + Values.nameOf(wait);
    }
}
