package dev.bezel;

import static dev.bezel.Widgets.action;

import dev.bezel.display.Backlight;
import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import dev.bezel.settings.Settings;
import dev.bezel.state.Health;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.text.Translations;
import dev.bezel.theme.CellTheme;
import dev.bezel.theme.PixelTheme;
import dev.bezel.widget.EditInProgress;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * What an app can ask of the loop that runs it. Every method is safe from any thread, and takes effect on the UI's
 * thread before the next frame. Actions that it is given run on that thread too.
 *
 * <p>What waits for that thread is limited, far above real use: 100,000 posts, 100,000 timers, and 1,000 calls that
 * open or close a screen. A call past its limit throws {@link IllegalStateException}. Toasts never do.
 */
public final class Ui {
    private static final double DIMMED = 0.15;

    private final RunningApp app;

    Ui(RunningApp app) {
        this.app = app;
    }

    /**
     * Shows {@code screen} in place of the current one, until {@link #back} or a {@link Key#BACK} that it ignores. It
     * gets a whole {@linkplain #idleAfter idle period}, but does not {@linkplain #wake wake} a panel that is idle.
     */
    public void open(Widget screen) {
        Objects.requireNonNull(screen, "A screen cannot be null");
        app.tasks.command(() -> {
            app.navigator.open(Screen.page(screen));
            app.idle.screenOpened();
        });
    }

    /** Closes the current screen, with any submenus in it. It leaves the first screen and a progress screen. */
    public void back() {
        app.dialogs.back();
    }

    /** Closes one screen, even if others have been opened over it since. */
    public void close(Widget screen) {
        app.tasks.command(() -> app.navigator.close(screen));
    }

    /**
     * Returns to the first screen and resets every widget, which discards an edit. Messages, progress screens and
     * alarms stay open.
     */
    public void home() {
        app.tasks.command(app.navigator::goHome);
    }

    /** Shows a message over the screen until it is acknowledged. If an equal one is open, that comes to the front. */
    public void message(String text) {
        app.dialogs.message(Value.of(text), text);
    }

    /** See {@link #message(String)}. */
    public void message(Value<String> text) {
        app.dialogs.message(text, text);
    }

    /** Asks a question, with the focus on No, and runs {@code ifYes} after a Yes. */
    public void confirm(String question, Runnable ifYes) {
        confirm(Value.of(question), ifYes);
    }

    /** See {@link #confirm(String, Runnable)}. */
    public void confirm(Value<String> question, Runnable ifYes) {
        ask(question, answer -> {
            if (answer == Answer.YES) {
                ifYes.run();
            }
        });
    }

    /** Asks as {@link #confirm(String, Runnable)} does, and tells {@code listener} once how the question ended. */
    public void ask(String question, Consumer<? super Answer> listener) {
        ask(Value.of(question), listener);
    }

    /** See {@link #ask(String, Consumer)}. */
    public void ask(Value<String> question, Consumer<? super Answer> listener) {
        app.dialogs.ask(question, listener);
    }

    /** Shows a warning over everything else until it is acknowledged. See {@link #alarm(Alarm)}. */
    public Subscription alarm(String text) {
        return alarm(Alarm.of(text));
    }

    /** See {@link #alarm(String)}. */
    public Subscription alarm(Value<String> text) {
        return alarm(Alarm.of(text));
    }

    /** See {@link #alarm(String)} and {@link Alarm#of(Widget)}. */
    public Subscription alarm(Widget screen) {
        return alarm(Alarm.of(screen));
    }

    /**
     * Shows an alarm over everything else, and keeps the panel awake meanwhile. Idle, {@link #home} and back leave it.
     * An alarm that equals a waiting one is not added again. Cancelling the subscription withdraws the alarm, unless it
     * is fatal and has been raised.
     */
    public Subscription alarm(Alarm alarm) {
        return app.alarms.add(alarm);
    }

    /** Shows a short note for a few seconds, or until the next key, which works as usual. */
    public void toast(String text) {
        toast(Value.of(text));
    }

    /** See {@link #toast(String)}. */
    public void toast(Value<String> text) {
        app.toast(text);
    }

    /**
     * Shows a widget over the screen for a while, as for a volume. Keys work as usual. Calling again restarts the time.
     */
    public void overlay(Widget content, Duration time) {
        app.tasks.latest("overlay", () -> app.navigator.showOverlay(content, time));
    }

    /** Binds a key on every screen. See {@link Widget#on(PanelKey, Runnable)}. */
    public void on(PanelKey key, Runnable action) {
        app.tasks.command(() -> app.screens.on(key, action));
    }

    /** Binds a gesture on every screen. See {@link Widget#on(PanelKey, Gesture, Runnable)}. */
    public void on(PanelKey key, Gesture gesture, Runnable action) {
        app.tasks.command(() -> app.screens.on(key, gesture, action));
    }

    /** Binds a knob on every screen. See {@link Widget#on(Knob, IntConsumer)}. */
    public void on(Knob knob, IntConsumer action) {
        app.tasks.command(() -> app.screens.on(knob, action));
    }

    /** Returns whether an edit is under way. */
    public Value<Boolean> editing() {
        return app.navigator.edit().map(edit -> edit != EditInProgress.NONE);
    }

    /** Returns the soft keys, the beeper and the LEDs. */
    public FrontPanel frontPanel() {
        return app.frontPanel;
    }

    /** Returns smooth scrolling, screen slides and what spares an OLED. */
    public Motion motion() {
        return app.motion;
    }

    /** Opens a progress screen with a Cancel button, for work that you run yourself. */
    public Progress progress(String title) {
        return progress(Value.of(title));
    }

    /** See {@link #progress(String)}. */
    public Progress progress(Value<String> title) {
        return app.dialogs.progress(title);
    }

    /** Runs {@code job} on a thread of its own behind a progress screen. What it throws is logged and shown. */
    public void progress(String title, Progress.Job job) {
        progress(Value.of(title), job);
    }

    /** See {@link #progress(String, Progress.Job)}. */
    public void progress(Value<String> title, Progress.Job job) {
        app.dialogs.progress(title, job);
    }

    /** Runs {@code action} soon. It is how another thread touches widgets. */
    public void post(Runnable action) {
        app.tasks.post(action);
    }

    /** Runs {@code action} with a value now, and whenever that differs from the last one, while this UI runs. */
    public <T> Subscription follow(Value<T> value, Consumer<? super T> action) {
        return app.untilClosed(app.tasks.follow(value, action));
    }

    /** Runs {@code action} once, after {@code delay}. */
    public Subscription after(Duration delay, Runnable action) {
        return app.tasks.scheduleWithinLimit(delay, Duration.ZERO, action);
    }

    /**
     * Runs {@code action} once each {@code period}, without drift. If the UI is held up for several, it runs once for
     * all.
     */
    public Subscription every(Duration period, Runnable action) {
        if (period.isNegative() || period.isZero()) {
            throw new IllegalArgumentException("A period must be longer than zero, not " + period);
        }
        return app.tasks.scheduleWithinLimit(period, period, action);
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
        app.tasks.latest("idleAfter", () -> app.idle.idleAfter(timeOut, brightness));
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
        app.tasks.latest("sleepAfter", () -> app.idle.sleepAfter(timeOut));
    }

    /**
     * Keeps the panel from going idle or to sleep while {@code screen} is shown, as for a chart that is only watched.
     * Other screens that are opened over it time out as usual, and return to it. It may also be a part of a screen.
     *
     * @return {@code screen}
     */
    public <W extends Widget> W exemptFromIdle(W screen) {
        app.navigator.exemptFromIdle(Objects.requireNonNull(screen, "A screen cannot be null"));
        return screen;
    }

    /** See {@link #nameScreen(Value, Supplier)}. */
    public void nameScreen(String name, Supplier<? extends Widget> screen) {
        nameScreen(Value.of(name), screen);
    }

    /**
     * Names a screen that only an action or a key opens, so that the audit and the storyboard visit it too. They put it
     * under an action of the same name, if there is one. {@code screen} must only make it. A normal run never calls it.
     */
    public void nameScreen(Value<String> name, Supplier<? extends Widget> screen) {
        app.structure.name(name, screen);
    }

    /** Sets whether the key that wakes the panel also does its usual work. At first it does not. */
    public void wakingKeyActs(boolean acts) {
        app.idle.setWakingKeyActs(acts);
    }

    /** Returns whether the panel is idle or asleep. */
    public Value<Boolean> idle() {
        return app.idle.isIdle();
    }

    /** Ends or puts off idleness and sleep as a key would. */
    public void wake() {
        app.tasks.latest("wake", app.idle::touch);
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
        app.tasks.latest("translations", () -> app.language.follow(translations));
    }

    /** Sets the look on graphic panels. It does nothing on others. */
    public void pixelTheme(PixelTheme theme) {
        app.tasks.latest("pixelTheme", () -> app.views.setPixelTheme(theme));
    }

    /** Sets the look on character panels, made from the font of the panel's ROM. It does nothing on others. */
    public void cellTheme(Function<Font, ? extends CellTheme> theme) {
        app.tasks.latest("cellTheme", () -> app.views.setCellTheme(theme));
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
        app.tasks.latest("goodbye", () -> app.navigator.setGoodbye(screen));
    }

    /** Ends the loop's run. */
    public void quit() {
        app.quit();
    }
}
