package dev.bezel.terminal;

import dev.bezel.controllers.internal.design.Indicators;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The LEDs and the beeper as one line of text, such as {@code ● ready ○ fault ● heat 40% ○ beeper}. */
final class IndicatorLine {
    private IndicatorLine() {}

    /** Returns nothing for a panel that has neither. */
    static Optional<String> of(Indicators indicators) {
        List<String> parts = new ArrayList<>();
        indicators.leds().get().forEach((name, level) -> {
            long percent = Math.round(100 * level);
            parts.add((percent > 0 ? "● " : "○ ") + name + (percent % 100 == 0 ? "" : " " + percent + "%"));
        });
        Indicators.Beeper beeper = indicators.beeper().get();
        if (beeper != Indicators.Beeper.ABSENT) {
            parts.add(beeper == Indicators.Beeper.SOUNDING ? "♪ beeper" : "○ beeper");
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("   ", parts));
    }
}
