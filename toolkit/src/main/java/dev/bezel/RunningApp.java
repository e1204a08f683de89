package dev.bezel;

import dev.bezel.canvas.Rect;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.input.NamedKey;
import dev.bezel.probe.Probe;
import dev.bezel.settings.Settings;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.widget.Paragraph;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One build of an app, with its timers, its screens and its views. All of them end with it when another app takes its
 * place. Only the UI's thread may use it, unless a method says otherwise.
 */
final class RunningApp implements Surroundings {
    private static final int LONGEST_ERROR = 80;

    final TaskQueue tasks;
    final PanelViews views;
    final Navigator navigator;
    final Language language;
    final FailureReporter failures;
    final IdlePolicy idle;
    final Alarms alarms;
    final Dialogs dialogs;
    final SoftKeys softKeys;
    final Outputs outputs;
    final FrontPanel frontPanel = new FrontPanel(this);
    final Motion motion = new Motion(this);
    final AppScreens structure = new AppScreens(this);
    final Settings settings;

    final ScreenStack screens = new ScreenStack();
    private final Set<Subscription> following = ConcurrentHashMap.newKeySet();

    private final Loop loop;
    private @Nullable App source;

    /** What a loop gives to each app that it runs. */
    record Loop(Display display, UiThread thread, KeyQueue inputs, Runnable quit) {}

    RunningApp(Loop loop, Settings settings) {
        this.loop = loop;
        this.settings = settings;
        this.tasks = new TaskQueue(loop.thread(), this::failed);
        this.views = new PanelViews(loop.display(), screens, this, tasks);
        this.navigator = new Navigator(screens, views, tasks);
        this.language = new Language(tasks, views::repaintAll);
        this.failures = new FailureReporter(tasks, this::showError);
        this.idle = new IdlePolicy(tasks, navigator::isExemptFromIdle, navigator::timeOut);
        this.dialogs = new Dialogs(navigator, language, idle, tasks, failures);
        this.softKeys = new SoftKeys(screens, views, navigator, language);
        this.outputs = new Outputs(loop.display(), tasks);
        views.beforePaint(this::followFocus);
        this.alarms = new Alarms(tasks, language.text(Word.OK), loop.inputs()::invalidate, this::showAlarm);
    }

    /** Builds the app's first screen. If that throws, nothing is left subscribed. */
    void build(App app) {
        source = app;
        views.repairIfDue(); // Tells the display that repairs will come.
        untilClosed(settings.health().subscribe(this::settingsHealthChanged));
        try {
            Widget first = app.build(new Ui(this));
            screens.open(
                    Screen.page(Objects.requireNonNull(first, "App.build returned null. Return the first screen")));
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    App source() {
        return Objects.requireNonNull(source);
    }

    /** Tells whether anything had a use for the key. A character that an edit skips would give another value. */
    boolean press(NamedKey key) {
        boolean used = softKeys.press(key);
        if (!used && key.character().isPresent() && navigator.editor().isPresent()) {
            refuse(word(Word.INVALID));
        }
        return used;
    }

    /** Runs what a key does. */
    void runForKey(Runnable action) {
        try {
            loop.thread().stalls.runApp(action);
        } catch (RuntimeException e) {
            failures.report(e);
        }
        tasks.runTasks(TaskQueue.SLICE_NANOS); // The next key belongs to the screen that this one opened.
    }

    /** Safe from any thread. */
    void quit() {
        loop.quit().run();
    }

    /** Of the toasts that wait, only the last could be seen, so they merge. Safe from any thread. */
    void toast(Value<String> text) {
        tasks.latest("toast", () -> navigator.toast(text));
    }

    /** Shows the error that ended the run, or else the app's goodbye. A fatal alarm stays in front of either. */
    void showLastScreen(@Nullable Error fatal) {
        Optional<Widget> last = fatal == null
                ? navigator.takeGoodbye()
                : Optional.of(new Paragraph(Value.of(errorText(fatal.getClass().getSimpleName()))).centered());
        last.ifPresent(screen -> {
            navigator.showLast(screen, alarms.showsFatal());
            views.paint();
            views.endGlides();
            showFrame();
        });
    }

    void showFrame() {
        views.showFrame(idle.displaySettings());
    }

    void showFrameIfDue(long now, BooleanSupplier keyWaiting) {
        views.showFrameIfDue(now, idle.displaySettings(), keyWaiting);
    }

    long nextDue() {
        return Math.min(tasks.nextDue(), views.nextDue(idle.displaySettings()));
    }

    Design.Frame frameOn(Display display) {
        return views.on(display)
                .map(view -> new Design.Frame(view.tree.outlines(screens), view.repainted()))
                .orElse(Design.Frame.EMPTY);
    }

    /** Returns a subscription that also ends with this app. Safe from any thread. */
    Subscription untilClosed(Subscription subscription) {
        following.add(subscription);
        return () -> {
            following.remove(subscription);
            subscription.cancel();
        };
    }

    /** Hiding the widgets comes first, so that the value that a discarded edit puts back is still stored. */
    void close() {
        views.close();
        screens.dismissQuestions();
        alarms.close();
        outputs.close();
        language.close();
        following.forEach(Subscription::cancel);
    }

    @Override
    public void wake() {
        tasks.wake();
    }

    @Override
    public long nanos() {
        return tasks.nanos();
    }

    @Override
    public Subscription after(Duration delay, Runnable action) {
        return tasks.after(delay, action);
    }

    @Override
    public String word(Word word) {
        return language.word(word);
    }

    @Override
    public void failed(RuntimeException failure) {
        if (!Probe.current().takes(failure)) {
            failures.inBackground(failure);
        }
    }

    @Override
    public boolean hasLightInk(WidgetTree view) {
        return views.of(view).filter(panel -> panel.display.hasLightInk()).isPresent();
    }

    /** What lies over a screen stands still, and would be dragged along. */
    @Override
    public void moved(WidgetTree view, Rect area, int right, int down) {
        if (views.effects.glidesAtAll() && !screens.hasLayers()) {
            views.of(view).ifPresent(panel -> panel.moved(area, right, down));
        }
    }

    @Override
    public int depth() {
        return screens.depth();
    }

    @Override
    public boolean isTimingOut() {
        return navigator.isTimingOut();
    }

    @Override
    public void open(Widget screen) {
        navigator.open(Screen.page(screen));
    }

    @Override
    public void close(Widget screen) {
        navigator.close(screen);
    }

    @Override
    public void refuse(String reason) {
        if (!reason.isEmpty()) {
            navigator.toast(Value.of(reason));
        }
        outputs.beep(Beep.ERROR);
    }

    @Override
    public void post(Runnable action) {
        tasks.post(action);
    }

    @Override
    public void goBack() {
        navigator.goBack();
    }

    private void settingsHealthChanged() {
        if (!settings.health().get().isGood()) {
            toast(language.text(Word.NOT_SAVED));
        }
    }

    private void followFocus() {
        navigator.noteEdit();
        softKeys.refresh();
    }

    private void showAlarm(@Nullable Widget alarm) {
        screens.showAlarm(alarm);
        views.endGlides();
        idle.setAlarmShown(alarm != null);
        outputs.soundAlarm(alarm != null);
    }

    /** An {@link Error} of a job waits to be acknowledged, since whoever started the job may have walked away. */
    private void showError(String message, boolean lasting) {
        tasks.latest(lasting ? "lasting error" : "toast", () -> {
            outputs.beep(Beep.ERROR);
            Value<String> text = Value.of(errorText(message));
            if (lasting) {
                dialogs.showMessage(text);
            } else {
                navigator.toast(text);
            }
        });
    }

    private String errorText(String message) {
        String brief = message.length() > LONGEST_ERROR ? message.substring(0, LONGEST_ERROR) + "…" : message;
        return word(Word.ERROR) + ": " + brief;
    }
}
