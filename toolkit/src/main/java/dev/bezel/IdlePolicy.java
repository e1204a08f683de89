package dev.bezel;

import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The light, the contrast and the sleep of a display, as the app has set them and as they follow the user's keys. */
final class IdlePolicy {
    final State<Backlight> backlight = State.of(Backlight.ON);
    final State<Integer> contrast = State.of(Display.USUAL_CONTRAST);

    private final IdleTimer idle;
    private final IdleTimer sleep;
    private final IdleTimer saver;
    /** An alarm keeps the panel lit. The time-outs run on behind it, so that menus are still closed and locked. */
    private final State<Boolean> alarmShown = State.of(false);

    private final TaskQueue tasks;
    private double idleBrightness = 1;
    private volatile boolean wakingKeyActs;

    /** While {@code busy} holds, the panel counts as in use. {@code onLeft} runs as it goes idle or to sleep. */
    IdlePolicy(TaskQueue tasks, BooleanSupplier busy, Runnable onLeft) {
        this.tasks = tasks;
        this.idle = new IdleTimer(tasks, busy, onLeft);
        this.sleep = new IdleTimer(tasks, busy, onLeft);
        this.saver = new IdleTimer(tasks, busy, () -> {});
        backlight.subscribe(tasks::wake);
        contrast.subscribe(tasks::wake);
    }

    Value<Boolean> isIdle() {
        Value<Boolean> timedOut = Value.combine(idle.isIdle(), sleep.isIdle(), Boolean::logicalOr);
        return Value.combine(timedOut, alarmShown, (out, alarm) -> out && !alarm);
    }

    void idleAfter(Duration timeOut, double brightness) {
        idleBrightness = brightness;
        idle.setTimeOut(timeOut);
    }

    void sleepAfter(Duration timeOut) {
        sleep.setTimeOut(timeOut);
    }

    void saveAfter(Duration timeOut) {
        saver.touch();
        saver.setTimeOut(timeOut);
    }

    /** Returns whether the screen saver shows. A sleeping display needs none. */
    Value<Boolean> isSaving() {
        return Value.combine(
                saver.isIdle(), sleep.isIdle(), alarmShown, (due, asleep, alarm) -> due && !asleep && !alarm);
    }

    /** Notes a touch, and tells whether it woke the panel. */
    boolean touch() {
        boolean wasAsleep = sleep.touch();
        boolean wasSaving = saver.touch();
        return idle.touch() || wasAsleep || wasSaving;
    }

    /** Notes a key, and tells whether waking the panel is all that it does. */
    boolean keyOnlyWakes() {
        return touch() && !wakingKeyActs && !alarmShown.get();
    }

    /** Safe from any thread. */
    void setWakingKeyActs(boolean acts) {
        wakingKeyActs = acts;
    }

    /**
     * Gives a new screen the shorter of the two time-outs in full. It does not wake the panel: it may be a screen
     * saver.
     */
    void screenOpened() {
        saver.putOff(saver.timeOut());
        Stream.of(idle.timeOut(), sleep.timeOut())
                .filter(timeOut -> !timeOut.isZero())
                .min(Comparator.naturalOrder())
                .ifPresent(period -> List.of(idle, sleep).forEach(timer -> timer.putOff(period)));
    }

    void setAlarmShown(boolean shown) {
        touch();
        tasks.guarded(() -> alarmShown.set(shown));
    }

    DisplaySettings displaySettings() {
        boolean asleep = sleep.isIdle().get() && !alarmShown.get();
        double share = asleep ? 0 : idle.isIdle().get() && !alarmShown.get() ? idleBrightness : 1;
        Backlight set = backlight.get();
        if (alarmShown.get() && set.level() == 0) {
            set = set.withLevel(1); // Some glass cannot be read without its light.
        }
        return new DisplaySettings(
                set.withLevel(set.level() * share), Math.max(0, Math.min(100, contrast.get())), asleep);
    }
}
