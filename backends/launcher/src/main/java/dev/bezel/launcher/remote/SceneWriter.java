package dev.bezel.launcher.remote;

import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.display.DisplayException;
import dev.bezel.launcher.remote.protocol.Scene;
import dev.bezel.log.SafeLogger;
import dev.bezel.repair.RepairSchedule;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps a display showing a scene: it sends what changed, does the repairs that are due, and outlasts failures. */
final class SceneWriter {
    private static final System.Logger LOG = SafeLogger.of(SceneWriter.class);
    private static final long RETRY_NANOS = Duration.ofMillis(500).toNanos();
    private static final long QUIET_NANOS = Duration.ofMinutes(1).toNanos();

    private final Display display;
    private final TimeSource time;
    private final RepairSchedule repairs;
    private Scene outputs;
    /** What the glass is known to show. */
    private @Nullable Scene shown;

    private long nextDue = Long.MAX_VALUE;
    private long quietUntil;
    private long lastBeep;
    private boolean started;

    SceneWriter(Display display, TimeSource time) {
        this.display = display;
        this.time = time;
        this.repairs = new RepairSchedule(display, time);
        this.outputs = Scene.blank(display.geometry().size());
    }

    /** Returns when {@link #show} is next needed for a retry or a repair. */
    long nextDue() {
        return nextDue;
    }

    void show(Scene scene) {
        try {
            setOutputs(scene);
            if (shown != null) {
                update(scene, shown);
            } else if (!started || time.nanos() >= nextDue) {
                started = true;
                repair(); // It tells the driver that repairs will come.
                setGlass(scene.settings());
                display.flush(scene.picture());
                shown = scene;
            }
        } catch (DisplayException e) {
            failed(e);
        }
    }

    private void update(Scene scene, Scene before) {
        if (!scene.settings().equals(before.settings())) {
            setGlass(scene.settings());
        }
        if (!scene.picture().equals(before.picture())) {
            display.flush(scene.picture());
        }
        shown = scene;
        if (before.settings().asleep() && !scene.settings().asleep()) {
            repairs.restart();
        }
        if (time.nanos() >= repairs.due()) {
            repair();
        }
    }

    private void setGlass(Scene.Settings settings) {
        display.light(settings.light());
        display.contrast(settings.contrast());
        display.sleep(settings.asleep());
    }

    /** They work while the glass does not. A beep is played once, also if a notice came between. */
    private void setOutputs(Scene scene) {
        Scene before = outputs;
        outputs = scene;
        if (scene.sound().number() > lastBeep) {
            lastBeep = scene.sound().number();
            display.beep(scene.sound().pattern());
        } else if (scene.sound().number() < before.sound().number()) {
            display.beep(Beep.SILENCE);
        }
        before.leds().keySet().stream()
                .filter(name -> !scene.leds().containsKey(name))
                .forEach(name -> display.led(name, 0));
        scene.leds().forEach((name, level) -> {
            if (!level.equals(before.leds().get(name))) {
                display.led(name, level);
            }
        });
    }

    private void repair() {
        repairs.runSlice();
        nextDue = repairs.due();
    }

    private void failed(DisplayException failure) {
        long now = time.nanos();
        if (now >= quietUntil) {
            LOG.log(System.Logger.Level.WARNING, failure.getMessage() + ". Bezel keeps trying.", failure);
            quietUntil = now + QUIET_NANOS;
        }
        shown = null;
        nextDue = now + RETRY_NANOS;
    }
}
