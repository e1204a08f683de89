package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.emulator.BrokenRule;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.EmulatorLog;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An emulator's log, with the methods through which its chips add to it. */
final class RecordingLog implements EmulatorLog {
    private static final int MOST_KEPT = 100;

    private final List<BrokenRule> kept = new ArrayList<>();
    private final List<Consumer<BrokenRule>> ruleListeners = new ArrayList<>();
    private final List<Consumer<DecodedInstruction>> instructionListeners = new ArrayList<>();
    private long brokenRuleCount;

    @Override
    public List<BrokenRule> brokenRules() {
        return List.copyOf(kept);
    }

    @Override
    public long brokenRuleCount() {
        return brokenRuleCount;
    }

    @Override
    public void onBrokenRule(Consumer<BrokenRule> listener) {
        ruleListeners.add(listener);
    }

    @Override
    public void onInstruction(Consumer<DecodedInstruction> listener) {
        instructionListeners.add(listener);
    }

    /** Records a breach. */
    void add(BrokenRule broken) {
        if (brokenRuleCount++ < MOST_KEPT) {
            kept.add(broken);
        }
        ruleListeners.forEach(listener -> listener.accept(broken));
    }

    /** Passes an instruction on. It is only put into words if someone listens. */
    void add(Supplier<DecodedInstruction> instruction) {
        if (!instructionListeners.isEmpty()) {
            DecodedInstruction decoded = instruction.get();
            instructionListeners.forEach(listener -> listener.accept(decoded));
        }
    }
}
