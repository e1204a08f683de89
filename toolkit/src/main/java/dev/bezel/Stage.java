package dev.bezel;

import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.menu.MenuItem;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Translations;
import dev.bezel.text.Word;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import dev.bezel.widget.WidgetTree;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One app on one display: its screens and their tree, and what acts on them. Only the UI's thread may use it. */
final class Stage implements Surroundings {
    private static final Duration SHORTEST_TOAST = Duration.ofMillis(2500);
    private static final Duration TOAST_TIME_PER_CHARACTER = Duration.ofMillis(100);
    private static final int LONGEST_ERROR = 80;

    final ScreenStack screens = new ScreenStack();
    final WidgetTree tree;
    final FailureReporter failures;
    final IdlePolicy attention;

    private final TaskQueue events;

    private final Map<Word, String> words = new EnumMap<>(Word.class);
    private final State<Integer> languageChanges = State.of(0);
    private Translations translations = Translations.builtIn(Value.of(Locale.ENGLISH));
    private final Set<Subscription> following = ConcurrentHashMap.newKeySet();
    private Subscription language = () -> {};
    private Subscription toastTimer = () -> {};

    private @Nullable Widget goodbye;

    Stage(Geometry geometry, TaskQueue events) {
        this.events = events;
        this.tree = new WidgetTree(screens, geometry, this);
        this.failures = new FailureReporter(events, this::showError);
        this.attention = new IdlePolicy(events, screens::showsProgress, this::goHome);
        events.onFailure(failures::inBackground);
    }

    void translate(Translations latest) {
        translations = latest;
        language.cancel();
        language = latest.language().subscribe(() -> events.post(this::languageChanged));
        languageChanged();
    }

    /** A screen with nothing to focus, such as a page of text, closes with select as well. */
    void press(KeyEvent event) {
        screens.showToast(null); // It may cover the very row that the key acts on.
        try {
            boolean used = tree.press(event);
            if (!used && (event.is(Key.BACK) || (event.is(Key.SELECT) && !tree.hasFocusable()))) {
                goBack();
            }
        } catch (RuntimeException e) {
            failures.report(e);
        }
    }

    void close(Widget screen) {
        tree.reset(screen);
        screens.close(screen);
    }

    /** Returns the way to the focus, which leads through the current screen even if nothing on that takes it. */
    List<Widget> place() {
        return tree.focusPath(screens);
    }

    void discardEdit() {
        List<Widget> path = place();
        if (path.get(path.size() - 1) instanceof MenuItem item) {
            tree.reset(item);
        }
    }

    void goHome() {
        screens.closeAllButFirst();
        tree.reset();
    }

    void toast(Value<String> text) {
        Duration reading = TOAST_TIME_PER_CHARACTER.multipliedBy(text.get().length());
        screens.showToast(Popup.toast(text));
        toastTimer.cancel();
        toastTimer = events.after(
                reading.compareTo(SHORTEST_TOAST) > 0 ? reading : SHORTEST_TOAST, () -> screens.showToast(null));
    }

    /** Returns a word as a value that follows the language. */
    Value<String> text(Word word) {
        return languageChanges.map(count -> word(word));
    }

    /** Returns a subscription that also ends with this stage. Safe from any thread. */
    Subscription untilReleased(Subscription subscription) {
        following.add(subscription);
        return () -> {
            following.remove(subscription);
            subscription.cancel();
        };
    }

    void setGoodbye(Widget screen) {
        goodbye = screen;
    }

    /** Opens the goodbye screen, once, and tells whether there was one. */
    boolean showGoodbye() {
        Widget last = goodbye;
        goodbye = null;
        if (last != null) {
            screens.showToast(null);
            screens.open(last, ScreenStack.Kind.PAGE);
        }
        return last != null;
    }

    void release() {
        following.forEach(Subscription::cancel);
        language.cancel();
        tree.close();
    }

    @Override
    public void wake() {
        events.wake();
    }

    @Override
    public long nanos() {
        return events.nanos();
    }

    @Override
    public Subscription after(Duration delay, Runnable action) {
        return events.after(delay, action);
    }

    @Override
    public String word(Word word) {
        return words.computeIfAbsent(word, key -> translations.get(key.key()));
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
        screens.closable().ifPresent(this::close);
    }

    private void languageChanged() {
        words.clear();
        languageChanges.update(count -> count + 1);
        tree.restyle(tree.theme());
    }

    private void showError(String message) {
        String brief = message.length() > LONGEST_ERROR ? message.substring(0, LONGEST_ERROR) + "…" : message;
        events.post(() -> toast(Value.of(word(Word.ERROR) + ": " + brief)));
    }
}
