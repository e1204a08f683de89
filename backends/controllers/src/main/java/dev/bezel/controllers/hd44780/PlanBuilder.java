package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.internal.driver.plan.Plan;

/** A plan being written, and the chip as it would be after the words so far. */
final class PlanBuilder {
    private final Plan words = new Plan();
    private final Hd44780Shadow chip;

    PlanBuilder(Hd44780Shadow scratch) {
        this.chip = scratch;
    }

    void begin(Hd44780Shadow known) {
        words.clear();
        chip.copyFrom(known);
    }

    void add(int word) {
        words.add(1, word);
        chip.apply(word);
    }

    Hd44780Shadow chip() {
        return chip;
    }

    void copyTo(Plan plan) {
        plan.clear();
        plan.addAll(words);
    }
}
