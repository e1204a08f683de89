package dev.bezel.controllers.internal.emulation;

import dev.bezel.controllers.emulator.BrokenRule;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.EmulatorLog;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An emulator's log, with the methods through which its chips add to it. */
public final class RecordingLog implements EmulatorLog {
    private static final int MOST_KEPT = 100;

    private final List<BrokenRule> kept = new ArrayList<>();
    private final List<Consumer<BrokenRule>> ruleListeners = new ArrayList<>();
    private final List<Consumer<DecodedInstruction>> instructionListeners = new ArrayList<>();
    private long brokenRuleCount;
    private long origin;
    private long samplingStep;
    private long doubtfulCount;

    RecordingLog() {}

    /** Forgets what has been recorded, and counts later times from {@code nanos} after power-on. */
    void restart(long nanos) {
        kept.clear();
        brokenRuleCount = 0;
        doubtfulCount = 0;
        origin = nanos;
    }

    /**
     * Says that the time between two edges may be wrong by up to this much, as in a sampled capture. A time that is too
     * short by less is then only counted as doubtful.
     */
    public void setSamplingStep(long nanos) {
        samplingStep = nanos;
    }

    public long doubtfulCount() {
        return doubtfulCount;
    }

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

    /** Returns the time that the log gives to a moment after power-on. */
    long stamp(long nanos) {
        return nanos - origin;
    }

    /**
     * Tells whether a time that is too short by this much is a breach for certain. If not, it counts it as doubtful.
     */
    boolean confirms(long shortfall) {
        boolean certain = shortfall >= samplingStep;
        doubtfulCount += certain ? 0 : 1;
        return certain;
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
