package dev.bezel;

import static dev.bezel.Widgets.action;

import dev.bezel.display.Backlight;
import dev.bezel.input.Key;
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

/**
 * What an app can ask of the loop that runs it. Every method is safe from any thread, and takes effect on the UI's
 * thread before the next frame. Actions that it is given run on that thread too.
 */
public final class Ui {
    private static final double DIMMED = 0.15;

    private final RunningApp app;
    private final Runnable quit;

    Ui(RunningApp app, Runnable quit) {
        this.app = app;
        this.quit = quit;
    }

    /** Shows {@code screen} in place of the current one, until {@link #back} or a {@link Key#BACK} that it ignores. */
    public void open(Widget screen) {
        Objects.requireNonNull(screen, "A screen cannot be null");
        post(() -> app.navigator.open(screen, ScreenStack.Kind.PAGE));
    }

    /** Closes the current screen, with any submenus in it. It leaves the first screen and a progress screen. */
    public void back() {
        post(app.navigator::goBack);
    }

    /** Closes one screen, even if others have been opened over it since. */
    public void close(Widget screen) {
        post(() -> app.navigator.close(screen));
    }

    /**
     * Returns to the first screen and resets every widget, which discards an edit. Messages and progress screens stay
     * open.
     */
    public void home() {
        post(app.navigator::goHome);
    }

    /** Shows a message over the screen until it is acknowledged. */
    public void message(String text) {
        message(Value.of(text));
    }

    /** See {@link #message(String)}. */
    public void message(Value<String> text) {
        post(() -> openDialog(
                ScreenStack.Kind.MESSAGE, text, List.of(action(app.language.text(Word.OK), app.navigator::goBack))));
    }

    /** Asks a question, with the focus on No, and runs {@code ifYes} after a Yes. */
    public void confirm(String question, Runnable ifYes) {
        confirm(Value.of(question), ifYes);
    }

    /** See {@link #confirm(String, Runnable)}. */
    public void confirm(Value<String> question, Runnable ifYes) {
        Runnable yes = () -> {
            app.navigator.goBack();
            ifYes.run();
        };
        post(() -> openDialog(
                ScreenStack.Kind.QUESTION,
                question,
                List.of(
                        action(app.language.text(Word.NO), app.navigator::goBack),
                        action(app.language.text(Word.YES), yes))));
    }

    /** Shows a short note for a few seconds, or until the next key, which works as usual. */
    public void toast(String text) {
        toast(Value.of(text));
    }

    /** See {@link #toast(String)}. */
    public void toast(Value<String> text) {
        post(() -> app.navigator.toast(text));
    }

    /** Opens a progress screen with a Cancel button, for work that you run yourself. */
    public Progress progress(String title) {
        return progress(Value.of(title));
    }

    /** See {@link #progress(String)}. */
    public Progress progress(Value<String> title) {
        Progress progress = new Progress(
                title,
                app.language.text(Word.CANCEL),
                screen -> post(() -> {
                    app.idle.touch();
                    app.navigator.close(screen);
                }));
        post(() -> app.navigator.open(progress.screen(), ScreenStack.Kind.PROGRESS));
        return progress;
    }

    /** Runs {@code job} on a thread of its own behind a progress screen. What it throws is logged and shown. */
    public void progress(String title, Progress.Job job) {
        progress(Value.of(title), job);
    }

    /** See {@link #progress(String, Progress.Job)}. */
    public void progress(Value<String> title, Progress.Job job) {
        Progress progress = progress(title);
        Thread worker = new Thread(() -> work(job, progress), "bezel-job");
        worker.setDaemon(true);
        progress.onCancel(worker::interrupt);
        worker.start();
    }

    /** Runs {@code action} soon. It is how another thread touches widgets. */
    public void post(Runnable action) {
        app.tasks.post(action);
    }

    /** Runs {@code action} with a value now and after each change of it, for as long as this UI runs. */
    public <T> Subscription follow(Value<T> value, Consumer<? super T> action) {
        return app.untilClosed(app.tasks.follow(value, action));
    }

    /** Runs {@code action} once, after {@code delay}. */
    public Subscription after(Duration delay, Runnable action) {
        return app.tasks.after(delay, action);
    }

    /**
     * Runs {@code action} once each {@code period}, without drift. If the UI is held up for several, it runs once for
     * all.
     */
    public Subscription every(Duration period, Runnable action) {
        if (period.isNegative() || period.isZero()) {
            throw new IllegalArgumentException("A period must be longer than zero, not " + period);
        }
        return app.tasks.schedule(period, period, action);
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
        post(() -> app.idle.idleAfter(timeOut, brightness));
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
        post(() -> app.idle.sleepAfter(timeOut));
    }

    /** Returns whether the panel is idle or asleep. */
    public Value<Boolean> idle() {
        return app.idle.isIdle();
    }

    /** Ends or puts off idleness and sleep as a key would, for an alarm that should be seen. */
    public void wake() {
        post(app.idle::touch);
    }

    /** Returns the backlight, to set. A panel ignores what it cannot do. */
    public State<Backlight> backlight() {
        return app.idle.backlight;
    }

    /**
     * Returns the contrast from 0 to 100, to set. It starts at 50, the module's recommended one. A panel whose contrast
     * is set with a potentiometer ignores it.
     */
    public State<Integer> contrast() {
        return app.idle.contrast;
    }

    /** Returns where the app keeps its settings. */
    public Settings settings() {
        return app.settings;
    }

    /** Makes Bezel's own words, such as On and Off, follow these translations and their language. */
    public void translations(Translations translations) {
        post(() -> app.language.follow(translations));
    }

    /** Sets the look on graphic panels. It does nothing on others. */
    public void pixelTheme(PixelTheme theme) {
        post(() -> app.views.setPixelTheme(theme));
    }

    /** Sets the look on character panels, made from the font of the panel's ROM. It does nothing on others. */
    public void cellTheme(Function<Font, ? extends CellTheme> theme) {
        post(() -> app.views.setCellTheme(theme));
    }

    /** Returns whether the display takes what it is sent. One that gives no acknowledgement always seems to. */
    public Value<Health> health() {
        return app.views.health();
    }

    /**
     * Sets the screen that is left on the display when the loop closes; {@code spacer()} clears it. Without one, the
     * last picture stays.
     */
    public void goodbye(Widget screen) {
        post(() -> app.navigator.setGoodbye(screen));
    }

    /** Ends the loop's run. */
    public void quit() {
        quit.run();
    }

    private void openDialog(ScreenStack.Kind kind, Value<String> text, List<Widget> buttons) {
        app.idle.touch();
        app.navigator.open(Popup.dialog(text, buttons), kind);
    }

    private void work(Progress.Job job, Progress progress) {
        try {
            job.run(progress);
        } catch (Exception | LinkageError | AssertionError e) {
            Exception failure = e instanceof Exception thrown ? thrown : new ExecutionException(e);
            if (!progress.isCancelled()) {
                post(() -> app.failures.report(failure));
            }
        } finally {
            progress.done();
        }
    }
}
