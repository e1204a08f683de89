package dev.bezel.controllers.emulator;

import java.util.List;
import java.util.function.Consumer;

/** What an emulator saw. Its memory is bounded: to see everything, listen. It belongs to its emulator's thread. */
public interface EmulatorLog {
    /** Returns the first hundred breaches. */
    List<BrokenRule> brokenRules();

    /** Returns the number of all breaches. */
    long brokenRuleCount();

    /** Passes each later breach to {@code listener}. */
    void onBrokenRule(Consumer<BrokenRule> listener);

    /** Passes each later instruction to {@code listener}. */
    void onInstruction(Consumer<DecodedInstruction> listener);
}
