package dev.bezel.menu;

import dev.bezel.file.TextFiles;
import dev.bezel.probe.Part;
import dev.bezel.probe.Probe;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Fetches a menu's entries off the UI's thread, and gives a row that stands in for them meanwhile or on failure. */
final class Loader {
    /** Gives each load a thread of its own, so that one that hangs holds up neither the next nor the app's end. */
    static final Executor NEW_THREAD = work -> {
        Thread thread = new Thread(work, "bezel-menu-loader");
        thread.setDaemon(true);
        thread.start();
    };

    private static final Outcome PENDING = new Outcome(List.of(), null);

    private final Callable<? extends List<? extends Widget>> source;
    private final State<String> noteText = State.of("");
    private final List<Widget> note;
    private @Nullable Load load;
    private Outcome shown = PENDING;

    /** A failure that is no fault of the app's, such as a card that was pulled out. It is shown, but not reported. */
    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        Unavailable(IOException cause) {
            super(TextFiles.reason(cause), cause);
        }

        /** The usual reasons have words of their own, which are short enough for a row. */
        String reason(Surroundings surroundings) {
            if (getCause() instanceof NoSuchFileException) {
                return surroundings.word(Word.NOT_FOUND);
            }
            if (getCause() instanceof NotDirectoryException) {
                return surroundings.word(Word.NOT_A_FOLDER);
            }
            return getCause() instanceof AccessDeniedException
                    ? surroundings.word(Word.NO_ACCESS)
                    : String.valueOf(getMessage());
        }
    }

    /** It equals only itself, which tells an empty result from none. */
    private static final class Outcome {
        private final List<Widget> entries;
        private final @Nullable Throwable failure;

        Outcome(List<Widget> entries, @Nullable Throwable failure) {
            this.entries = entries;
            this.failure = failure;
        }
    }

    /** Each load has a state of its own, so a result that comes too late goes where nobody looks. */
    private record Load(State<Outcome> outcome, FutureTask<Boolean> task) {}

    /** {@code relayout} asks for the layout that starts another try. */
    Loader(Callable<? extends List<? extends Widget>> source, Runnable relayout) {
        this.source = source;
        this.note =
                List.of(new Item(noteText, Value.of("")).as(Part.Kind.LOADING).onSelect(() -> {
                    if (shown.failure != null) {
                        drop();
                        relayout.run();
                    }
                }));
    }

    /** Returns the entries to show now, and starts a load if there has been none since the last {@link #drop}. */
    List<Widget> entries(Layout layout, Executor executor) {
        if (load == null && Probe.isOn()) { // A walk runs none of the app's work.
            noteText.set(layout.surroundings().word(Word.LOADING));
            return note;
        }
        load = load == null ? start(executor) : load;
        Outcome latest = layout.read(load.outcome(), PENDING);
        boolean isNew = !latest.equals(shown);
        shown = latest;
        Throwable failure = latest.failure;
        if (failure == null) {
            noteText.set(layout.surroundings().word(Word.LOADING));
            return isDone() ? latest.entries : note;
        }
        String reason = failure instanceof Unavailable unavailable
                ? unavailable.reason(layout.surroundings())
                : Objects.requireNonNullElse(
                        failure.getMessage(), failure.getClass().getSimpleName());
        noteText.set(layout.surroundings().word(Word.ERROR) + ": " + reason);
        if (isNew && !(failure instanceof Unavailable)) {
            layout.surroundings()
                    .failed(
                            failure instanceof RuntimeException unchecked
                                    ? unchecked
                                    : new IllegalStateException(reason, failure));
        }
        return note;
    }

    /** Tells whether the loaded entries are the ones that show. */
    boolean isDone() {
        return !shown.equals(PENDING) && shown.failure == null;
    }

    /** Forgets the entries, and interrupts a load that is under way. */
    void drop() {
        if (load != null) {
            load.task().cancel(true);
        }
        load = null;
        shown = PENDING;
    }

    private Load start(Executor executor) {
        State<Outcome> outcome = State.of(PENDING);
        FutureTask<Boolean> task = new FutureTask<>(() -> outcome.set(fetch()), true);
        try {
            executor.execute(task);
        } catch (RuntimeException e) {
            outcome.set(new Outcome(List.of(), e));
        }
        return new Load(outcome, task);
    }

    /** An error is caught as well, since the task would swallow it and leave the menu loading for ever. */
    private Outcome fetch() {
        try {
            List<? extends Widget> entries = Objects.requireNonNull(
                    source.call(), "A menu's loader returned null. Return an empty list for no rows");
            return new Outcome(List.copyOf(entries), null);
        } catch (Exception | Error e) {
            return new Outcome(List.of(), e);
        }
    }
}
