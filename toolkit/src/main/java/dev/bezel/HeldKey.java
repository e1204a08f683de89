package dev.bezel;

import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.state.Subscription;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One press of a key, from going down to being let go: what it does at once, while it is held, and at the end. */
final class HeldKey {
    private static final Set<NamedKey> REPEATING = Set.of(NamedKey.LEFT, NamedKey.RIGHT, NamedKey.BACKSPACE);

    private final KeyTarget target;
    private final TaskQueue tasks;
    private final KeyTiming timing;
    private final long since;
    /** Tells whether the press was meant for a screen that an alarm or a stall has replaced since. */
    private final BooleanSupplier isStale;

    private final List<Subscription> timers = new ArrayList<>();
    private final List<Runnable> onRelease = new ArrayList<>();
    /** Present while it is still open whether the press will be a short or a long one. */
    private @Nullable Outcomes undecided;

    private record Outcomes(Runnable ifShort, Runnable ifLong) {}

    HeldKey(KeyTarget target, TaskQueue tasks, KeyTiming timing, long since, BooleanSupplier isStale) {
        this.target = target;
        this.tasks = tasks;
        this.timing = timing;
        this.since = since;
        this.isStale = isStale;
    }

    void goDown(PanelKey key) {
        Map<Gesture, Runnable> bound = target.gesturesOf(key);
        Runnable press = bound.get(Gesture.PRESS);
        Runnable repeat = bound.get(Gesture.REPEAT);
        Runnable longPress = bound.get(Gesture.LONG_PRESS);
        boolean claimed = press != null || repeat != null;
        Optional.ofNullable(bound.get(Gesture.RELEASE)).ifPresent(onRelease::add);
        if (press != null) {
            target.run(press);
        }
        if (repeat != null) {
            target.run(repeat);
            whileHeld(() -> unlessStale(() -> target.run(repeat)));
        }
        if (longPress != null) {
            decideLater(claimed ? () -> {} : () -> tap(key), () -> target.run(longPress));
        } else if (!claimed) {
            doUsualWork(key);
        }
    }

    void goUp(long now) {
        decide(now - since >= timing.longPress().toNanos());
        abandon();
    }

    /** Ends the press with no further effect than its release, which may be what stops a motor. */
    void abandon() {
        timers.forEach(Subscription::cancel);
        onRelease.forEach(target::run);
    }

    private void doUsualWork(PanelKey key) {
        if (key == Key.SELECT) {
            decideLater(() -> tap(Key.SELECT), () -> tap(Key.BACK));
        } else if (key instanceof Key basic) {
            target.press(KeyEvent.tap(basic));
            if (basic != Key.BACK) {
                whileHeld(() -> target.press(new KeyEvent(basic, Duration.ofNanos(tasks.nanos() - since), false)));
            }
        } else if (key instanceof NamedKey named) {
            if (!target.press(named)) {
                target.fallbackOf(named).ifPresent(this::goDown);
            } else if (REPEATING.contains(named)) {
                whileHeld(() -> target.press(named));
            }
        }
    }

    private void tap(PanelKey key) {
        if (!(key instanceof NamedKey named && target.press(named))) {
            target.fallbackOf(key).ifPresent(basic -> target.press(KeyEvent.tap(basic)));
        }
    }

    private void whileHeld(Runnable action) {
        timers.add(tasks.schedule(timing.repeatDelay(), timing.repeatInterval(), () -> {
            if (!target.wakesOnly()) {
                action.run();
            }
        }));
    }

    private void decideLater(Runnable ifShort, Runnable ifLong) {
        undecided = new Outcomes(ifShort, ifLong);
        timers.add(tasks.after(timing.longPress(), () -> decide(true)));
    }

    private void decide(boolean isLong) {
        Outcomes outcomes = undecided;
        undecided = null;
        if (outcomes != null && !isStale.getAsBoolean() && !target.wakesOnly()) {
            (isLong ? outcomes.ifLong() : outcomes.ifShort()).run();
        }
    }

    private void unlessStale(Runnable action) {
        if (!isStale.getAsBoolean()) {
            action.run();
        }
    }
}
