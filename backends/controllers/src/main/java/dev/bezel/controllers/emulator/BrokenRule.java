package dev.bezel.controllers.emulator;

import java.util.Locale;

/**
 * One breach of a data sheet.
 *
 * @param nanos when it happened, from power-on
 * @param detail what was seen and what is needed
 */
public record BrokenRule(long nanos, Rule rule, String detail) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s at %.4f ms: %s", rule, nanos / 1e6, detail);
    }
}
