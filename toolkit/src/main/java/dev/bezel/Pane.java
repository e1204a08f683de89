package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.display.Display;
import dev.bezel.mirror.Understudy;
import dev.bezel.settings.Settings;
import dev.bezel.text.Word;
import dev.bezel.time.TimeSource;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One build of an app on one display, with its own timers. Only the UI's thread may use it. */
final class Pane {
    /** Liquid crystal is far slower than this, so more frames would only cost bus time. */
    private static final long SHORTEST_FRAME_NANOS = Duration.ofSeconds(1).toNanos() / 60;

    final Display display;
    final TaskQueue events;
    final Stage stage;
    private final DisplayWriter output;
    private final @Nullable Understudy role = Understudy.current();
    private List<Rect> repainted = List.of();
    private long nextFrame;

    /** Makes a pane that always acts in the role in which this thread acts now. */
    Pane(Display display, TimeSource time) {
        this.display = display;
        this.events = new TaskQueue(time);
        this.output = new DisplayWriter(display, events);
        this.stage = new Stage(display.geometry(), events);
    }

    /** Builds the app. If that throws, nothing is left subscribed. */
    void build(App app, Settings settings, Runnable quit) {
        repairIfDue(); // Tells the display that repairs will come.
        stage.untilReleased(settings.health()
                .subscribe(() -> settings.health()
                        .get()
                        .problem()
                        .ifPresent(problem -> events.post(() -> stage.toast(stage.text(Word.NOT_SAVED))))));
        try {
            Widget first = app.build(new Ui(events, stage, settings, output.health(), quit));
            stage.screens.open(
                    Objects.requireNonNull(first, "App.build returned null. Return the first screen"),
                    ScreenStack.Kind.PAGE);
        } catch (RuntimeException | Error e) {
            stage.release();
            throw e;
        }
    }

    void act(Consumer<Pane> code) {
        Understudy.act(role, () -> code.accept(this));
    }

    void runTasks() {
        events.runOnThisThread();
        events.runTasks();
    }

    void paint() {
        if (stage.tree.isStale()) {
            nextFrame = events.nanos() + SHORTEST_FRAME_NANOS;
            List<Rect> areas = stage.tree.paint();
            if (!areas.isEmpty()) {
                repainted = areas;
                output.pictureChanged();
            }
        }
    }

    /** Returns the areas that the last frame repainted. */
    List<Rect> repainted() {
        return repainted;
    }

    void showFrame() {
        paint();
        outsideTheRole(() -> output.show(stage.tree.picture(), stage.attention.appearance()));
    }

    void showFrameIfDue(long now) {
        if (now >= nextFrame || output.isDown()) {
            showFrame();
        }
    }

    void repairIfDue() {
        outsideTheRole(output::repairIfDue);
    }

    long nextDue() {
        boolean frameWanted = stage.tree.isStale() || (!output.isDown() && !output.shows(stage.attention.appearance()));
        return Math.min(Math.min(events.nextDue(), output.nextDue()), frameWanted ? nextFrame : Long.MAX_VALUE);
    }

    /** A display is no part of the app, and may have states of its own. */
    private static void outsideTheRole(Runnable code) {
        Understudy.act(null, code);
    }
}
