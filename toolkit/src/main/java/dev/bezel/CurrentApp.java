package dev.bezel;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.input.Control;
import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.widget.EditInProgress;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The app that a loop runs now, and the putting of another in its place. Only the UI's thread may use it. */
final class CurrentApp implements KeyTarget {
    final LiveValues values = new LiveValues(this::get);
    final Retracer retracer = new Retracer(this);
    final State<Integer> replacements = State.of(0);

    private final RunningApp.Loop loop;
    private final Settings settings;
    /** The first app gets the caller's own settings, so its keys stay bound after the loop has closed. */
    private final Subscription firstBindings;

    private final State<List<Control>> controls = State.of(List.of());
    private volatile RunningApp running;
    private Consumer<Exception> failureListener = failure -> {};
    private @Nullable KeyHistory history;

    CurrentApp(App app, RunningApp.Loop loop, Settings settings) {
        this.loop = loop;
        this.settings = settings;
        this.firstBindings = settings.bindingsFromNow();
        this.running = build(app, new RunningApp(loop, settings));
    }

    RunningApp get() {
        return running;
    }

    void onFailure(Consumer<Exception> listener) {
        failureListener = failureListener.andThen(listener);
    }

    void report(RuntimeException failure) {
        running.failures.report(failure);
    }

    /** Returns the keys and the knobs that the app has been seen to bind, once {@link #keepHistory} was called. */
    Value<List<Control>> controls() {
        return controls;
    }

    @Override
    public boolean wakesOnly() {
        return running.idle.keyOnlyWakes();
    }

    @Override
    public void click() {
        running.outputs.keyPressed();
    }

    @Override
    public void press(KeyEvent event) {
        recording(event.key().id(), target -> target.press(event), () -> running.navigator.press(event));
    }

    @Override
    public boolean press(NamedKey key) {
        AtomicBoolean used = new AtomicBoolean(true); // A key whose action throws has had its use.
        recording(key.id(), target -> target.press(key), () -> used.set(running.press(key)));
        return used.get();
    }

    @Override
    public Optional<Key> fallbackOf(PanelKey key) {
        return running.frontPanel.fallbackOf(key);
    }

    @Override
    public void turn(Knob knob, int direction) {
        run(() -> running.views.keyed().turn(knob, direction));
    }

    @Override
    public Map<Gesture, Runnable> gesturesOf(PanelKey key) {
        Map<Gesture, Runnable> found = new EnumMap<>(Gesture.class);
        running.tasks.guarded(() -> found.putAll(running.navigator.gesturesOf(key)));
        if (history != null) {
            found.replaceAll((gesture, action) -> () -> recording(key.id(), target -> repeat(key, gesture), action));
        }
        return found;
    }

    @Override
    public void run(Runnable action) {
        running.runForKey(action);
    }

    @Override
    public Duration slipTime() {
        return running.frontPanel.slipTime();
    }

    @Override
    public boolean takesText() {
        return running.navigator.edit().get() == EditInProgress.TEXT;
    }

    /** From now on remembers the keys that opened the screens. */
    void keepHistory() {
        history = history == null ? new KeyHistory(running.structure) : history;
    }

    Storyboard storyboard(String panel, Display display, Supplier<Bitmap> glass) {
        running.tasks.runTasks(TaskQueue.SLICE_NANOS); // An app that has just been built has yet to set its look.
        return running.structure.storyboard(panel, display, glass);
    }

    void goTo(Storyboard.Scene scene) {
        retracer.goTo(scene.route(), running, Objects.requireNonNull(history));
    }

    void replace(App app) {
        running.navigator.discardEdit(); // Or the new app would start with a live value that nobody committed.
        Settings own = settings.withOwnBindings();
        RunningApp next = new RunningApp(loop, own);
        next.untilClosed(own::close);
        build(app, next);
        next.views.takeOver(running.views);
        values.leaveApp();
        Optional<Route> route =
                retracer.waitingRoute().or(() -> Optional.ofNullable(history).map(KeyHistory::current));
        retracer.giveUp();
        running.close();
        firstBindings.cancel();
        running = next;
        KeyHistory fresh = new KeyHistory(next.structure);
        history = fresh;
        running.tasks.runTasks(TaskQueue.SLICE_NANOS);
        values.enterApp();
        route.ifPresent(way -> retracer.retrace(way, next, fresh));
        replacements.update(count -> count + 1);
    }

    private RunningApp build(App app, RunningApp into) {
        into.failures.onFailure(failure -> failureListener.accept(failure));
        into.views.afterPaint(() -> noteControls(into));
        into.build(app);
        into.tasks.latest(into.structure, into.structure::nameOpenPages);
        return into;
    }

    private void recording(String key, Consumer<KeyTarget> again, Runnable press) {
        if (history == null || retracer.isAskingOnDisplay()) {
            run(press);
        } else {
            retracer.giveUp();
            history.record(key, again, () -> run(press));
        }
    }

    private void repeat(PanelKey key, Gesture gesture) {
        gesturesOf(key).getOrDefault(gesture, () -> {}).run();
    }

    private void noteControls(RunningApp app) {
        if (history != null) {
            controls.update(known -> Stream.of(
                            known,
                            app.softKeys.keys(),
                            app.frontPanel.keysWithFallbacks(),
                            app.views.keyed().boundControls())
                    .<Control>flatMap(List::stream)
                    .filter(control -> !SoftKeys.isPlaceholder(control))
                    .distinct()
                    .toList());
        }
    }
}
