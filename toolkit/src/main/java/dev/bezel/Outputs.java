package dev.bezel;

import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.display.DisplayException;
import dev.bezel.log.SafeLogger;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The beeper and the LEDs of the loop's own display. Only the UI's thread may use it, but for its states. */
final class Outputs {
    private static final System.Logger LOG = SafeLogger.of(UiLoop.class);
    private static final Duration ALARM_PERIOD = Duration.ofSeconds(3);

    final State<Boolean> keyClicks = State.of(false);
    final State<Boolean> muted = State.of(false);

    private final Display display;
    private final TaskQueue tasks;
    /** What each LED follows. */
    private final Map<String, Subscription> leds = new HashMap<>();

    private @Nullable Subscription alarm;
    private boolean warned;

    Outputs(Display display, TaskQueue tasks) {
        this.display = display;
        this.tasks = tasks;
    }

    void beep(Beep pattern) {
        if (!muted.get()) {
            send(() -> display.beep(pattern));
        }
    }

    /** Whoever presses a key has noticed the alarm, so it falls silent, even if it cannot be acknowledged. */
    void keyPressed() {
        soundAlarm(false);
        if (keyClicks.get()) {
            beep(Beep.CLICK);
        }
    }

    void soundAlarm(boolean on) {
        if (alarm != null) {
            alarm.cancel();
            alarm = null;
            beep(Beep.SILENCE);
        }
        if (on) {
            beep(Beep.ALARM);
            alarm = tasks.schedule(ALARM_PERIOD, ALARM_PERIOD, () -> beep(Beep.ALARM));
        }
    }

    void follow(String led, Value<Double> level) {
        Subscription earlier =
                leds.put(led, tasks.follow(level, now -> send(() -> display.led(led, now > 0 ? Math.min(1, now) : 0))));
        if (earlier != null) {
            earlier.cancel();
        }
    }

    /** A lit LED would say that the app is still running. */
    void close() {
        soundAlarm(false);
        leds.forEach((led, following) -> {
            following.cancel();
            send(() -> display.led(led, 0));
        });
        leds.clear();
    }

    /** A failure is only logged. Showing it as an error would beep, and so fail again. */
    private void send(Runnable call) {
        try {
            call.run();
        } catch (DisplayException e) {
            LOG.log(
                    warned ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING,
                    String.valueOf(e.getMessage()),
                    e);
            warned = true;
        }
    }
}
