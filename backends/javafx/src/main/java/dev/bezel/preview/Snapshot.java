package dev.bezel.preview;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.emulator.BrokenRule;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.EmulatorLog;
import java.util.Optional;

/** What an emulator showed and had to say at one moment, safe to hand to another thread. */
record Snapshot(Bitmap glass, long brokenRuleCount, Optional<BrokenRule> firstBrokenRule) {
    static Snapshot of(Emulator emulator) {
        EmulatorLog log = emulator.log();
        return new Snapshot(
                emulator.glass(),
                log.brokenRuleCount(),
                log.brokenRules().stream().findFirst());
    }
}
