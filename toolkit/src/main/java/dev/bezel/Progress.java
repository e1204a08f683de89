package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.bar;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.row;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.Widgets.spinner;
import static dev.bezel.Widgets.title;
import static dev.bezel.Widgets.withRoom;

import dev.bezel.input.Key;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Align;
import dev.bezel.widget.Widget;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The handle of a progress screen. Every method is safe from any thread. */
public final class Progress {
    private final State<Double> fraction = State.of(Double.NaN);
    private final AtomicBoolean ended = new AtomicBoolean();
    private final State<Boolean> cancelled = State.of(false);
    private final Consumer<Progress> close;
    private final Value<String> title;
    private final Value<String> cancelWord;
    private @Nullable Widget screen;

    /** Work that runs on a thread of its own. */
    @FunctionalInterface
    public interface Job {
        /** Does the work. When it is cancelled, its thread is interrupted. */
        void run(Progress progress) throws Exception;
    }

    Progress(Value<String> title, Value<String> cancelWord, Consumer<Progress> close) {
        this.close = close;
        this.title = title;
        this.cancelWord = cancelWord;
    }

    /** Says how much is done, from 0 to 1. Until the first call, the screen shows only that work is going on. */
    public void report(double done) {
        fraction.set(Math.max(0, Math.min(1, done)));
    }

    /** Closes the screen. */
    public void done() {
        if (ended.compareAndSet(false, true)) {
            close.accept(this);
        }
    }

    /** Tells whether the person at the panel has cancelled, which also closes the screen. */
    public boolean isCancelled() {
        return cancelled.get();
    }

    /** Runs {@code action} on the UI's thread if the person at the panel cancels. */
    public Progress onCancel(Runnable action) {
        cancelled.subscribe(action);
        return this;
    }

    /** The screen is made on the UI's thread, so that one that waits to be opened takes little memory. */
    Widget screen() {
        screen = screen == null ? newScreen() : screen;
        return screen;
    }

    void cancel() {
        if (!ended.get()) {
            done();
            cancelled.set(true);
        }
    }

    private Widget newScreen() {
        Value<String> percent = fraction.map(done -> done.isNaN() ? "" : (int) (100 * done) + "%");
        Widget roomy = column(
                title(row(label(title).scrolling().grow(), spinner())),
                spacer(),
                row(bar(fraction).range(0, 1).grow(), label(percent).visibleWhen(fraction.map(done -> !done.isNaN())))
                        .gap(5)
                        .padding(2, 0),
                spacer(),
                action(cancelWord, this::cancel).align(Align.CENTER));
        Widget cramped = column(
                row(label(title).scrolling().grow(), label(percent), spinner()).gap(5),
                row(bar(fraction).range(0, 1).grow(), action(cancelWord, this::cancel)));
        return withRoom(1, 4, roomy, cramped)
                .on(Key.BACK, this::cancel)
                .softKey(SoftKeys.FIRST, cancelWord, this::cancel);
    }
}
