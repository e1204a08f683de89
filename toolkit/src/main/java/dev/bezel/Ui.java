package dev.bezel;

import static dev.bezel.Widgets.action;

import dev.bezel.display.Backlight;
import dev.bezel.input.Key;
import dev.bezel.mirror.Understudy;
import dev.bezel.settings.Settings;
import dev.bezel.state.Health;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.text.Translations;
import dev.bezel.text.Word;
import dev.bezel.theme.CellTheme;
import dev.bezel.theme.PixelTheme;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What an app can ask of the loop that runs it. Every method is safe from any thread, and takes effect on the UI's
 * thread before the next frame. Actions that it is given run on that thread too.
 */
public final class Ui {
    private static final double DIMMED = 0.15;

    private final TaskQueue events;
    private final Stage stage;
    private final Settings settings;
    private final Value<Health> health;
    private final Runnable quit;

    Ui(TaskQueue events, Stage stage, Settings settings, Value<Health> health, Runnable quit) {
        this.health = health;
        this.events = events;
        this.stage = stage;
        this.settings = settings;
        this.quit = quit;
    }

    /** Shows {@code screen} in place of the current one, until {@link #back} or a {@link Key#BACK} that it ignores. */
    public void open(Widget screen) {
        Objects.requireNonNull(screen, "A screen cannot be null");
        post(() -> stage.screens.open(screen, ScreenStack.Kind.PAGE));
    }

    /** Closes the current screen, with any submenus in it. It leaves the first screen and a progress screen. */
    public void back() {
        post(stage::goBack);
    }

    /** Closes one screen, even if others have been opened over it since. */
    public void close(Widget screen) {
        post(() -> stage.close(screen));
    }

    /**
     * Returns to the first screen and resets every widget, which discards an edit. Messages and progress screens stay
     * open.
     */
    public void home() {
        post(stage::goHome);
    }

    /** Shows a message over the screen until it is acknowledged. */
    public void message(String text) {
        message(Value.of(text));
    }

    /** See {@link #message(String)}. */
    public void message(Value<String> text) {
        post(() ->
                openDialog(ScreenStack.Kind.MESSAGE, text, () -> List.of(action(stage.text(Word.OK), stage::goBack))));
    }

    /** Asks a question, with the focus on No, and runs {@code ifYes} after a Yes. */
    public void confirm(String question, Runnable ifYes) {
        confirm(Value.of(question), ifYes);
    }

    /** See {@link #confirm(String, Runnable)}. */
    public void confirm(Value<String> question, Runnable ifYes) {
        Runnable yes = () -> {
            stage.goBack();
            ifYes.run();
        };
        post(() -> openDialog(
                ScreenStack.Kind.QUESTION,
                question,
                () -> List.of(action(stage.text(Word.NO), stage::goBack), action(stage.text(Word.YES), yes))));
    }

    /** Shows a short note for a few seconds, or until the next key, which works as usual. */
    public void toast(String text) {
        toast(Value.of(text));
    }

    /** See {@link #toast(String)}. */
    public void toast(Value<String> text) {
        post(() -> stage.toast(text));
    }

    /** Opens a progress screen with a Cancel button, for work that you run yourself. */
    public Progress progress(String title) {
        return progress(Value.of(title));
    }

    /** See {@link #progress(String)}. */
    public Progress progress(Value<String> title) {
        Progress progress = new Progress(
                title,
                stage.text(Word.CANCEL),
                screen -> post(() -> {
                    stage.attention.touch();
                    stage.close(screen);
                }));
        post(() -> stage.screens.open(progress.screen(), ScreenStack.Kind.PROGRESS));
        return progress;
    }

    /** Runs {@code job} on a thread of its own behind a progress screen. What it throws is logged and shown. */
    public void progress(String title, Progress.Job job) {
        progress(Value.of(title), job);
    }

    /** See {@link #progress(String, Progress.Job)}. */
    public void progress(Value<String> title, Progress.Job job) {
        Progress progress = progress(title);
        Understudy role = Understudy.current();
        Thread worker = new Thread(() -> Understudy.act(role, () -> work(job, progress)), "bezel-job");
        worker.setDaemon(true);
        progress.onCancel(worker::interrupt);
        worker.start();
    }

    /** Runs {@code action} soon. It is how another thread touches widgets. */
    public void post(Runnable action) {
        events.post(action);
    }

    /** Runs {@code action} with a value now and after each change of it, for as long as this UI runs. */
    public <T> Subscription follow(Value<T> value, Consumer<? super T> action) {
        return stage.untilReleased(events.follow(value, action));
    }

    /** Runs {@code action} once, after {@code delay}. */
    public Subscription after(Duration delay, Runnable action) {
        return events.after(delay, action);
    }

    /**
     * Runs {@code action} once each {@code period}, without drift. If the UI is held up for several, it runs once for
     * all.
     */
    public Subscription every(Duration period, Runnable action) {
        if (period.isNegative() || period.isZero()) {
            throw new IllegalArgumentException("A period must be longer than zero, not " + period);
        }
        return events.schedule(period, period, action);
    }

    /**
     * After {@code timeOut} without a key, goes {@linkplain #home home} and dims the backlight. The next key then only
     * wakes the panel. Zero is never, which is the default.
     */
    public void idleAfter(Duration timeOut) {
        idleAfter(timeOut, DIMMED);
    }

    /** As {@link #idleAfter(Duration)}, with the share of its level, from 0 to 1, that the backlight keeps. */
    public void idleAfter(Duration timeOut, double brightness) {
        if (timeOut.isNegative() || !(brightness >= 0 && brightness <= 1)) {
            throw new IllegalArgumentException("The time-out cannot be negative, and the brightness is from 0 to 1");
        }
        post(() -> stage.attention.idleAfter(timeOut, brightness));
    }

    /**
     * After {@code timeOut} without a key, goes {@linkplain #home home}, turns the light off and puts the display to
     * sleep, which spares an OLED from burning in. The next key then only wakes it. Zero is never, which is the
     * default.
     */
    public void sleepAfter(Duration timeOut) {
        if (timeOut.isNegative()) {
            throw new IllegalArgumentException("The time-out cannot be negative");
        }
        post(() -> stage.attention.sleepAfter(timeOut));
    }

    /** Returns whether the panel is idle or asleep. */
    public Value<Boolean> idle() {
        return stage.attention.isIdle();
    }

    /** Ends or puts off idleness and sleep as a key would, for an alarm that should be seen. */
    public void wake() {
        post(stage.attention::touch);
    }

    /** Returns the backlight, to set. A panel ignores what it cannot do. */
    public State<Backlight> backlight() {
        return stage.attention.backlight;
    }

    /**
     * Returns the contrast from 0 to 100, to set. It starts at 50, the module's recommended one. A panel whose contrast
     * is set with a potentiometer ignores it.
     */
    public State<Integer> contrast() {
        return stage.attention.contrast;
    }

    /** Returns where the app keeps its settings. */
    public Settings settings() {
        return settings;
    }

    /** Makes Bezel's own words, such as On and Off, follow these translations and their language. */
    public void translations(Translations translations) {
        post(() -> stage.translate(translations));
    }

    /** Sets the look on graphic panels. It does nothing on others. */
    public void pixelTheme(PixelTheme theme) {
        post(() -> stage.tree.restyle(stage.tree.theme() instanceof PixelTheme ? theme : stage.tree.theme()));
    }

    /** Sets the look on character panels, made from the font of the panel's ROM. It does nothing on others. */
    public void cellTheme(Function<Font, ? extends CellTheme> theme) {
        post(() -> stage.tree.restyle(
                stage.tree.theme() instanceof CellTheme old ? theme.apply(old.font()) : stage.tree.theme()));
    }

    /** Returns whether the display takes what it is sent. One that gives no acknowledgement always seems to. */
    public Value<Health> health() {
        return health;
    }

    /**
     * Sets the screen that is left on the display when the loop closes; {@code spacer()} clears it. Without one, the
     * last picture stays.
     */
    public void goodbye(Widget screen) {
        post(() -> stage.setGoodbye(screen));
    }

    /** Ends the loop's run. */
    public void quit() {
        quit.run();
    }

    private void openDialog(ScreenStack.Kind kind, Value<String> text, Supplier<List<Widget>> buttons) {
        stage.attention.touch();
        stage.screens.open(Popup.dialog(text, buttons), kind);
    }

    private void work(Progress.Job job, Progress progress) {
        try {
            job.run(progress);
        } catch (Exception | LinkageError | AssertionError e) {
            Exception failure = e instanceof Exception thrown ? thrown : new ExecutionException(e);
            if (!progress.isCancelled()) {
                post(() -> stage.failures.report(failure));
            }
        } finally {
            progress.done();
        }
    }
}
