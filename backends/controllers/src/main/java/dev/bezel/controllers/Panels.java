package dev.bezel.controllers;

import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.glass.Dimensions;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.hd44780.Hd44780;
import dev.bezel.controllers.internal.parse.Spelling;
import dev.bezel.controllers.ks0108.Ks0108;
import dev.bezel.controllers.lc7981.Lc7981;
import dev.bezel.text.CharacterRom;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The panels that are known by name. Safe from any thread. */
public final class Panels {
    /** Winstar's 20x4 character module, with an ST7066U. */
    public static final Panel WH2004A = Panel.of("wh2004a", Hd44780.of(20, 4).withRom(CharacterRom.ST7066_0A))
            .withLook(Look.WHITE_ON_BLUE)
            .withDimensions(new Dimensions(0.55, 0.60, 0.55, 77.0, 25.2));

    /** Winstar's 128x64 module, with two NT7108s. */
    public static final Panel WG12864A = Panel.of("wg12864a", Ks0108.of(ChipSelects.activeHigh(Pin.CS1, Pin.CS2)))
            .withLook(Look.BLUE_ON_GREY)
            .withDimensions(new Dimensions(0.48, 0.52, 0, 72.0, 40.0));

    /** Winstar's 240x64 module, with an LC7981. */
    public static final Panel WG24064B = Panel.of("wg24064b", Lc7981.of(240, 64))
            .withLook(Look.BLACK_ON_WHITE)
            .withDimensions(new Dimensions(0.49, 0.53, 0, 133.0, 39.0));

    private static final Pattern PART_NUMBER = Pattern.compile("(WH2004A|WG12864A|WG24064B)-([A-Z]{3})(?:-\\w*)?#?");

    private Panels() {}

    /** Returns every named panel, in the order in which they are listed. The list cannot be changed. */
    public static List<Panel> all() {
        return PanelCatalog.ALL;
    }

    /**
     * Returns the panel with a name, in any letter case. Winstar's closing {@code #}, which marks RoHS, is optional.
     * Another part number of the three Winstar models gives that model in the look that its letters name.
     *
     * @throws IllegalArgumentException with the nearest names
     */
    public static Panel named(String name) {
        for (Panel panel : List.of(WH2004A, WG12864A, WG24064B)) {
            if (panel.name().equalsIgnoreCase(name)) {
                return panel;
            }
        }
        for (Panel panel : all()) {
            if (withoutRohsMark(panel.name()).equalsIgnoreCase(withoutRohsMark(name.strip()))) {
                return panel;
            }
        }
        Matcher part = PART_NUMBER.matcher(name.strip().toUpperCase(Locale.ROOT));
        if (part.matches()) {
            return named(part.group(1)).withName(part.group()).withLook(WinstarCode.look(part.group(2)));
        }
        List<String> names = all().stream().map(Panel::name).toList();
        Stream<String> ofThatChip =
                names.stream().filter(known -> known.startsWith(name.strip().toLowerCase(Locale.ROOT) + "-"));
        List<String> nearest = Stream.concat(ofThatChip, Spelling.nearest(name, names, 3).stream())
                .distinct()
                .limit(3)
                .toList();
        throw new IllegalArgumentException(
                "There is no panel called \"" + name + "\". The nearest names are " + String.join(", ", nearest));
    }

    private static String withoutRohsMark(String name) {
        return name.endsWith("#") ? name.substring(0, name.length() - 1) : name;
    }
}
