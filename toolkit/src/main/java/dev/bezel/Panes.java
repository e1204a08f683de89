package dev.bezel;

import dev.bezel.display.Display;
import dev.bezel.input.KeyEvent;
import dev.bezel.mirror.Understudy;
import dev.bezel.settings.Settings;
import dev.bezel.time.TimeSource;
import dev.bezel.widget.Widget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pane that leads, and those that mirror it. Only the UI's thread may use it. */
final class Panes {
    private final TimeSource time;
    private final Settings settings;
    private final Runnable quit;

    /** The lead is last, so that the mirrors meet each key with the state as it was before that key. */
    private List<Pane> all;

    private App app;
    private Consumer<Exception> failureListener = failure -> {};
    private @Nullable KeyHistory trail;

    Panes(App app, Display display, TimeSource time, Settings settings, Runnable quit) {
        this.app = app;
        this.time = time;
        this.settings = settings;
        this.quit = quit;
        Pane first = new Pane(display, time);
        first.build(app, settings, quit);
        first.stage.failures.onFailure(this::failed);
        this.all = List.of(first);
    }

    void each(Consumer<Pane> code) {
        for (Pane pane : all) {
            pane.act(code);
        }
    }

    Optional<Pane> on(Display display) {
        return all.stream().filter(pane -> pane.display.equals(display)).findFirst();
    }

    long nextDue() {
        long due = Long.MAX_VALUE;
        for (Pane pane : all) {
            due = Math.min(due, pane.nextDue());
        }
        return due;
    }

    void onFailure(Consumer<Exception> listener) {
        failureListener = failureListener.andThen(listener);
    }

    /** Puts off the idleness, and tells whether it had begun. */
    boolean touch() {
        mirrors().forEach(mirror -> mirror.act(pane -> pane.stage.attention.touch()));
        return lead().stage.attention.touch();
    }

    void press(KeyEvent event) {
        List<Widget> from = trail == null ? List.of() : place();
        each(pane -> pane.stage.press(event));
        each(Pane::runTasks); // The next key belongs to the screen that this one opened.
        if (trail != null) {
            trail.record(from, event, place());
        }
    }

    /** From now on remembers the way to the current screen. */
    void keepTrail() {
        trail = trail == null ? new KeyHistory() : trail;
    }

    void addMirror(Display display) {
        Pane mirror = build(app, display, new Understudy());
        touch();
        each(pane -> pane.stage.discardEdit());
        KeyHistory.Way way = way();
        all = Stream.concat(Stream.of(mirror), all.stream()).toList();
        mirror.act(pane -> {
            pane.runTasks();
            Consumer<KeyEvent> press = event -> {
                pane.stage.press(event);
                pane.runTasks();
            };
            if (!way.retrace(press, pane.stage::place)) {
                each(any -> any.stage.goHome());
            }
        });
    }

    void removeMirror(Display display) {
        on(display).filter(pane -> !pane.equals(lead())).ifPresent(mirror -> {
            mirror.act(pane -> pane.stage.release());
            all = all.stream().filter(pane -> !pane.equals(mirror)).toList();
        });
    }

    void replace(App latest) {
        Deque<Pane> built = new ArrayDeque<>();
        try {
            built.add(build(latest, lead().display, null));
            mirrors().forEach(old -> built.addFirst(build(latest, old.display, new Understudy())));
        } catch (RuntimeException | Error e) {
            built.forEach(pane -> pane.stage.release());
            throw e;
        }
        KeyHistory.Way way = way();
        each(pane -> pane.stage.release());
        all = List.copyOf(built);
        app = latest;
        trail = new KeyHistory();
        each(Pane::runTasks);
        way.retrace(this::press, this::place);
    }

    private Pane build(App source, Display display, @Nullable Understudy role) {
        return Understudy.make(role, () -> {
            Pane pane = new Pane(display, time);
            Settings own = settings.withOwnBindings();
            pane.stage.untilReleased(own::close);
            pane.build(source, own, role == null ? quit : () -> {});
            pane.stage.failures.onFailure(this::failed);
            return pane;
        });
    }

    private void failed(Exception failure) {
        Understudy.act(null, () -> failureListener.accept(failure));
    }

    private KeyHistory.Way way() {
        return Objects.requireNonNullElseGet(trail, KeyHistory::new).to(place());
    }

    private List<Widget> place() {
        return lead().stage.place();
    }

    private List<Pane> mirrors() {
        return all.subList(0, all.size() - 1);
    }

    private Pane lead() {
        return all.get(all.size() - 1);
    }
}
