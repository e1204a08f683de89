package dev.bezel.controllers.internal.design;

import dev.bezel.Design;
import dev.bezel.bench.EmulatedDisplay;
import dev.bezel.controllers.Panel;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.storyboard.Storyboard;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The app's storyboard and the ways to its screens, for a viewer on any thread. Each method returns at once. */
public final class SessionScreens {
    private final Value<Optional<Design>> design;
    private final State<Optional<Panel>> wanted = State.of(Optional.empty());
    private final State<Optional<Shown>> latest = State.of(Optional.empty());
    private final AtomicBoolean asked = new AtomicBoolean();

    /** A storyboard, and the panel that it was made for. */
    public record Shown(Panel panel, Storyboard board) {}

    SessionScreens(Value<Optional<Design>> design) {
        this.design = design;
        whenAttached(app -> app.replacements().subscribe(this::refresh));
    }

    public Value<Optional<Shown>> latest() {
        return latest;
    }

    /** Says for which panel to make the storyboard, now and after each reload. With none, nothing is made. */
    public void follow(Optional<Panel> panel) {
        wanted.set(panel);
        refresh();
    }

    /** Makes the storyboard again. Only one such request waits. */
    public void refresh() {
        design.get()
                .filter(app -> wanted.get().isPresent() && !asked.getAndSet(true))
                .ifPresent(app -> app.post(() -> {
                    asked.set(false);
                    wanted.get().ifPresent(panel -> {
                        EmulatedDisplay module = panel.openEmulated();
                        latest.set(Optional.of(new Shown(panel, app.storyboard(panel.name(), module, module::glass))));
                    });
                }));
    }

    public void goTo(Storyboard.Scene scene) {
        design.get().ifPresent(app -> app.post(() -> app.goTo(scene)));
    }

    /** Returns the action that a reload has stopped before, if any. From now on the caller asks about it. */
    public Value<Optional<String>> takeOverQuestions() {
        State<Optional<String>> question = State.of(Optional.empty());
        whenAttached(app -> {
            Value<Optional<String>> own = app.takeOverQuestions();
            own.subscribe(() -> question.set(own.get()));
        });
        return question;
    }

    /** Answers the question about an action, unless another has taken its place meanwhile. */
    public void answer(String action, boolean repeat) {
        design.get()
                .ifPresent(app -> app.post(() -> {
                    if (app.takeOverQuestions().get().equals(Optional.of(action))) {
                        app.answer(repeat);
                    }
                }));
    }

    /** It subscribes first, so that an app which is attached just then is not missed. */
    private void whenAttached(Consumer<Design> action) {
        AtomicBoolean done = new AtomicBoolean();
        Runnable once = () -> design.get().filter(app -> !done.getAndSet(true)).ifPresent(action);
        design.subscribe(once);
        once.run();
    }
}
