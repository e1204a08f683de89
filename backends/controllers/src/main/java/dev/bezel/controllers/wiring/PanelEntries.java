package dev.bezel.controllers.wiring;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.Rotation;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.internal.parse.ValueParser;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the entries that make a variant of a panel. */
final class PanelEntries {
    private final Entries entries;
    private Panel panel;

    private PanelEntries(Entries entries, Panel panel) {
        this.entries = entries;
        this.panel = panel;
    }

    /** Returns the keys that are the same for every chip. */
    static Stream<String> keys() {
        return Stream.concat(
                Stream.of("rotation", "repair"), Arrays.stream(Wait.values()).map(PanelEntries::keyOf));
    }

    /** Returns the keys of every known chip, and those of a panel of the user's own. This loads all the chips. */
    static List<String> variationKeys(Optional<Panel> own) {
        return Stream.concat(Panels.all().stream(), own.stream())
                .flatMap(panel -> panel.controller().variations().stream())
                .map(Variation::key)
                .distinct()
                .toList();
    }

    static Panel apply(Entries entries, Panel standard) {
        PanelEntries variant = new PanelEntries(entries, standard);
        standard.controller().variations().forEach(each -> variant.vary(each.key()));
        variant.change(
                "rotation",
                (panel, text) ->
                        panel.withRotation(Rotation.ofDegrees(ValueParser.whole(text.replace("°", ""), 0, 270))));
        variant.change("repair", (panel, text) -> ValueParser.truth(text) ? panel : panel.withoutRepair());
        for (Wait wait : Wait.values()) {
            variant.change(keyOf(wait), (panel, text) -> withWait(panel, wait, text));
        }
        return variant.panel;
    }

    /** Returns the panel with the speed that is given for a chip's own serial bus. */
    static Panel clocked(Entries entries, Panel panel, BusKind bus) {
        if (bus != BusKind.SPI && bus != BusKind.I2C) {
            return panel;
        }
        return entries.parse(bus + ".speed", text -> {
                    int hertz = ValueParser.hertz(text);
                    if (hertz < 1_000 || hertz > 100_000_000) {
                        throw new IllegalArgumentException(
                                "A clock is from 1 kHz to 100 MHz, not " + hertz + " Hz. Write it as in 400kHz");
                    }
                    return panel.withWait(
                            bus == BusKind.SPI ? Wait.SCK_CYCLE : Wait.SCL_CYCLE,
                            Duration.ofNanos((999_999_999L + hertz) / hertz));
                })
                .orElse(panel);
    }

    private void change(String key, BiFunction<Panel, String, Panel> change) {
        panel = entries.parse(key, text -> change.apply(panel, text)).orElse(panel);
    }

    /**
     * Applies one variation. A variation changes the controller that it came from, so it is looked up on the current
     * controller, which keeps the effect of earlier entries.
     */
    private void vary(String key) {
        panel.controller().variations().stream()
                .filter(variation -> variation.key().equals(key))
                .forEach(variation -> change(
                        key,
                        (before, text) ->
                                before.withController(variation.apply().apply(text))));
    }

    private static Panel withWait(Panel panel, Wait wait, String text) {
        Set<Wait> waits = panel.timing().waits();
        if (!waits.contains(wait)) {
            throw new IllegalArgumentException("This chip has no such wait. It has "
                    + waits.stream().map(ValueParser::nameOf).collect(Collectors.joining(", ")));
        }
        return panel.withWait(wait, ValueParser.duration(text));
    }

    private static String keyOf(Wait wait) {
        return "wait." + ValueParser.nameOf(wait);
    }
}
