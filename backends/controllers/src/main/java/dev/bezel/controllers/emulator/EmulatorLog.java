package dev.bezel.controllers.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What an emulator saw. Its memory is bounded: to see everything, listen. */
public final class EmulatorLog {
    private static final int MOST_KEPT = 100;

    private final List<BrokenRule> kept = new ArrayList<>();
    private final List<Consumer<BrokenRule>> ruleListeners = new ArrayList<>();
    private final List<Consumer<DecodedInstruction>> instructionListeners = new ArrayList<>();
    private long brokenRuleCount;

    public EmulatorLog() {}

    /** Returns the first hundred breaches. */
    public List<BrokenRule> brokenRules() {
        return List.copyOf(kept);
    }

    /** Returns the number of all breaches. */
    public long brokenRuleCount() {
        return brokenRuleCount;
    }

    /** Passes each later breach to {@code listener}. */
    public void onBrokenRule(Consumer<BrokenRule> listener) {
        ruleListeners.add(listener);
    }

    /** Passes each later instruction to {@code listener}. */
    public void onInstruction(Consumer<DecodedInstruction> listener) {
        instructionListeners.add(listener);
    }

    /** For emulators: records a breach. */
    public void add(BrokenRule broken) {
        if (brokenRuleCount++ < MOST_KEPT) {
            kept.add(broken);
        }
        ruleListeners.forEach(listener -> listener.accept(broken));
    }

    /** For emulators: passes an instruction on. It is only put into words if someone listens. */
    public void add(Supplier<DecodedInstruction> instruction) {
        if (!instructionListeners.isEmpty()) {
            DecodedInstruction decoded = instruction.get();
            instructionListeners.forEach(listener -> listener.accept(decoded));
        }
    }
}
