package dev.bezel.preview;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.emulator.BrokenRule;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.EmulatorLog;
import dev.bezel.display.Backlight;
import java.util.Optional;

/** What an emulator showed and had to say at one moment, safe to hand to another thread. */
record Snapshot(Bitmap glass, Backlight light, long brokenRuleCount, Optional<BrokenRule> firstBrokenRule) {
    static Snapshot of(Emulator emulator, Backlight light) {
        EmulatorLog log = emulator.log();
        return new Snapshot(
                emulator.glass(),
                light,
                log.brokenRuleCount(),
                log.brokenRules().stream().findFirst());
    }
}
