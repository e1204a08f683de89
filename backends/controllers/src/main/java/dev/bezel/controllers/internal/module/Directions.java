package dev.bezel.controllers.internal.module;

import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.internal.parse.ValueParser;
import java.util.Map;
import java.util.function.BiFunction;

/** The wiring key for the directions in which a chip scans its glass. */
public final class Directions {
    private Directions() {}

    /** Returns the key {@code reversed}, given the chip's own method for reversing its columns and its rows. */
    public static Variation variation(BiFunction<Boolean, Boolean, Controller> withReversed) {
        return new Variation(
                "reversed",
                text -> ValueParser.oneOf(
                        text,
                        Map.of(
                                "none", withReversed.apply(false, false),
                                "columns", withReversed.apply(true, false),
                                "rows", withReversed.apply(false, true),
                                "both", withReversed.apply(true, true))));
    }
}
