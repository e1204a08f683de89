package dev.bezel;

import dev.bezel.display.Display;
import dev.bezel.input.KeyEvent;
import dev.bezel.settings.Settings;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.time.TimeSource;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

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
    final Settings settings;

    private final ScreenStack screens = new ScreenStack();
    private final Set<Subscription> following = ConcurrentHashMap.newKeySet();

    RunningApp(Display display, TimeSource time, Settings settings) {
        this.settings = settings;
        this.tasks = new TaskQueue(time);
        this.views = new PanelViews(display, screens, this, tasks);
        this.navigator = new Navigator(screens, views, tasks);
        this.language = new Language(tasks, views::repaintAll);
        this.failures = new FailureReporter(tasks, this::showError);
        this.idle = new IdlePolicy(tasks, screens::showsProgress, navigator::goHome);
        tasks.onFailure(failures::inBackground);
    }

    /** Builds the app's first screen. If that throws, nothing is left subscribed. */
    void build(App app, Runnable quit) {
        views.repairIfDue(); // Tells the display that repairs will come.
        untilClosed(settings.health().subscribe(this::settingsHealthChanged));
        try {
            Widget first = app.build(new Ui(this, quit));
            navigator.open(
                    Objects.requireNonNull(first, "App.build returned null. Return the first screen"),
                    ScreenStack.Kind.PAGE);
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    void press(KeyEvent event) {
        try {
            navigator.press(event);
        } catch (RuntimeException e) {
            failures.report(e);
        }
        runTasks(); // The next key belongs to the screen that this one opened.
    }

    void runTasks() {
        tasks.runOnThisThread();
        tasks.runTasks();
    }

    void showFrame() {
        views.showFrame(idle.displaySettings());
    }

    void showFrameIfDue(long now) {
        views.showFrameIfDue(now, idle.displaySettings());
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
        failures.inBackground(failure);
    }

    @Override
    public int depth() {
        return screens.depth();
    }

    @Override
    public void goBack() {
        navigator.goBack();
    }

    private void settingsHealthChanged() {
        if (!settings.health().get().isGood()) {
            tasks.post(() -> navigator.toast(language.text(Word.NOT_SAVED)));
        }
    }

    private void showError(String message) {
        String brief = message.length() > LONGEST_ERROR ? message.substring(0, LONGEST_ERROR) + "…" : message;
        tasks.post(() -> navigator.toast(Value.of(word(Word.ERROR) + ": " + brief)));
    }
}
