package dev.bezel;

import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The light, the contrast and the sleep of a display, as the app has set them and as they follow the user's keys. */
final class IdlePolicy {
    final State<Backlight> backlight = State.of(Backlight.ON);
    final State<Integer> contrast = State.of(Display.USUAL_CONTRAST);

    private final IdleTimer idle;
    private final IdleTimer sleep;
    private double idleBrightness = 1;

    /** While {@code busy} holds, the panel counts as in use. {@code onLeft} runs as it goes idle or to sleep. */
    IdlePolicy(TaskQueue tasks, BooleanSupplier busy, Runnable onLeft) {
        this.idle = new IdleTimer(tasks, busy, onLeft);
        this.sleep = new IdleTimer(tasks, busy, onLeft);
        backlight.subscribe(tasks::wake);
        contrast.subscribe(tasks::wake);
    }

    Value<Boolean> isIdle() {
        return Value.combine(idle.isIdle(), sleep.isIdle(), Boolean::logicalOr);
    }

    void idleAfter(Duration timeOut, double brightness) {
        idleBrightness = brightness;
        idle.setTimeOut(timeOut);
    }

    void sleepAfter(Duration timeOut) {
        sleep.setTimeOut(timeOut);
    }

    /** Notes a touch, and tells whether it woke the panel. */
    boolean touch() {
        boolean wasAsleep = sleep.touch();
        return idle.touch() || wasAsleep;
    }

    DisplaySettings displaySettings() {
        boolean asleep = sleep.isIdle().get();
        double share = asleep ? 0 : idle.isIdle().get() ? idleBrightness : 1;
        Backlight set = backlight.get();
        return new DisplaySettings(
                set.withLevel(set.level() * share), Math.max(0, Math.min(100, contrast.get())), asleep);
    }
}
