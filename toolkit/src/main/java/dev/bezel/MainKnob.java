package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.PanelKey;
import dev.bezel.state.Subscription;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Turns the main knob's detents into events. Pressing a knob often turns it by a detent, just before or just after its
 * switch closes. If the app asks, such a slip is dropped; for that, the first detent of a turn has to wait a moment.
 */
final class MainKnob {
    /** Detents that come closer than this are a spin. */
    private static final long SPIN_GAP_NANOS = 100_000_000;

    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    private final KeyTarget target;
    private final TaskQueue tasks;
    private int spinDirection;
    private long spinStart;
    private long lastDetent = LONG_AGO;
    private boolean selectIsDown;
    private long selectReleased = LONG_AGO;
    private @Nullable KeyEvent waiting;
    private Subscription waitingTimer = () -> {};

    MainKnob(KeyTarget target, TaskQueue tasks) {
        this.target = target;
        this.tasks = tasks;
    }

    void detent(int direction, long now) {
        Duration slip = target.slipTime();
        if (!slip.isZero() && (selectIsDown || now - selectReleased < slip.toNanos())) {
            return;
        }
        boolean first = now - lastDetent > SPIN_GAP_NANOS;
        if (direction != spinDirection || first) {
            spinStart = now;
        }
        spinDirection = direction;
        lastDetent = now;
        KeyEvent event = new KeyEvent(direction > 0 ? Key.DOWN : Key.UP, Duration.ofNanos(now - spinStart), true);
        sendWaiting();
        if (first && !slip.isZero()) {
            waiting = event;
            waitingTimer = tasks.after(slip, this::sendWaiting);
        } else {
            send(event);
        }
    }

    void keyWentDown(PanelKey key, long now) {
        selectIsDown |= key == Key.SELECT;
        if (key == Key.SELECT && now - lastDetent < target.slipTime().toNanos()) {
            waiting = null;
        }
        sendWaiting();
    }

    void keyWentUp(PanelKey key, long now) {
        if (key == Key.SELECT) {
            selectIsDown = false;
            selectReleased = now;
        }
    }

    private void sendWaiting() {
        KeyEvent event = waiting;
        waiting = null;
        waitingTimer.cancel();
        if (event != null) {
            send(event);
        }
    }

    private void send(KeyEvent event) {
        if (!target.wakesOnly()) {
            target.click();
            target.press(event);
        }
    }
}
