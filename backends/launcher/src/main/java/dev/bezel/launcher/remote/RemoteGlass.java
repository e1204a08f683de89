package dev.bezel.launcher.remote;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.display.Geometry;
import dev.bezel.launcher.remote.protocol.Ending;
import dev.bezel.launcher.remote.protocol.PanelEnd;
import dev.bezel.launcher.remote.protocol.Scene;
import dev.bezel.launcher.run.Run;
import dev.bezel.text.Font;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Shows on a run's panel what an app in another process sends. The panel's own driver plans each frame, and this gives
 * it time for repairs and tries again when it fails, so neither depends on the link. One thread uses it.
 */
public final class RemoteGlass {
    private static final Duration LONGEST_SYNC = Duration.ofSeconds(10);
    private static final Duration TIME_TO_LEAVE = Duration.ofSeconds(2);
    private static final String NOTICE = "No link";

    private final Run run;
    private final PanelEnd end;
    private final SceneWriter writer;
    private Scene scene;
    private boolean hasPicture;
    private boolean synced;
    private boolean quit;
    private Optional<Ending> ending = Optional.empty();

    /** Also sends the keys of the run's buttons and viewers to the app. */
    public RemoteGlass(Run run, PanelEnd end) {
        this.run = run;
        this.end = end;
        this.writer = new SceneWriter(run.display(), run.time());
        this.scene = Scene.blank(run.display().geometry().size());
        run.sendKeysTo(end.keys());
    }

    /** Lets time pass. Zero waits for the first picture, or later for the one that shows what the keys so far did. */
    public void runFor(Duration duration) {
        if (!hasPicture) {
            runUntil(Long.MAX_VALUE, () -> hasPicture);
        } else if (duration.isZero()) {
            synced = false;
            end.sync();
            runUntil(run.time().nanos() + LONGEST_SYNC.toNanos(), () -> synced);
        }
        runUntil(run.time().nanos() + duration.toNanos(), () -> false);
    }

    /** Goes on until the link or the run ends. */
    public void run() {
        runUntil(Long.MAX_VALUE, () -> false);
    }

    public void quit() {
        quit = true;
    }

    /** Says goodbye, unless the link is over already. Then it returns why. */
    public Optional<Ending> leave() {
        if (ending.isEmpty()) {
            end.sayGoodbye();
            Waiting.upTo(TIME_TO_LEAVE, end.ended());
        }
        return ending;
    }

    private void runUntil(long deadline, BooleanSupplier done) {
        while (ending.isEmpty() && !quit && !run.shutdown().isStopped()) {
            boolean over = end.ended().isDone(); // Before the updates are taken, so that none comes after.
            boolean silent = end.isSilent();
            takeUpdates();
            if (over) {
                finish(end.ended().join());
                return;
            }
            if (hasPicture || silent) {
                writer.show(silent ? withNotice(scene.picture()) : scene);
            }
            if (done.getAsBoolean() || run.time().nanos() >= deadline) {
                return;
            }
            run.idleUntil(
                    Math.min(deadline, writer.nextDue()),
                    () -> end.hasUpdate() || end.ended().isDone() || end.isSilent() != silent);
        }
    }

    /** Shows the newest of the scenes that are waiting, and the app's last if that is among them. */
    private void takeUpdates() {
        List<PanelEnd.Update> updates = end.takeUpdates();
        for (PanelEnd.Update update : updates) {
            scene = update.scene();
            hasPicture = true;
            synced |= update.answersSync();
            if (update.last()) {
                writer.show(scene);
                run.report().keepPicture();
            }
        }
        if (!updates.isEmpty()) {
            writer.show(scene);
            updates.forEach(update -> end.shown());
        }
    }

    private void finish(Ending why) {
        ending = Optional.of(why);
        if (!why.isOrderly()) {
            writer.show(withNotice(new Bitmap(scene.picture().size())));
        }
    }

    /** Returns a picture with the notice over its last line, fully lit, and with the LEDs and the beeper off. */
    private Scene withNotice(Bitmap behind) {
        Bitmap picture = behind.copy();
        if (run.display().geometry() instanceof Geometry.Characters cells) {
            drawNotice(picture, Font.of(cells.rom()), 0, Ink.CLEAR);
        } else {
            drawNotice(picture, Font.proportional(), 2, Ink.SET);
        }
        return Scene.blank(picture.size()).withPicture(picture);
    }

    private static void drawNotice(Bitmap picture, Font font, int margin, Ink band) {
        int height = font.height() + 2 * margin;
        int top = Math.max(0, picture.height() - height);
        picture.canvas().fill(new Rect(0, top, picture.width(), height), band);
        font.draw(picture.canvas(), NOTICE, margin, top + margin, Ink.INVERT);
    }
}
