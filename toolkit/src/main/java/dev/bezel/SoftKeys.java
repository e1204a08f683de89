package dev.bezel;

import dev.bezel.input.Control;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Works out what each soft key is labelled and does just now. That is what the widgets with the focus have bound it to.
 * During an edit and in a dialog, the first key cancels and the last confirms. Only the UI's thread may use it.
 */
final class SoftKeys {
    /** Bezel's own dialogs bind these, since they cannot know what the app has called its first and its last key. */
    static final NamedKey FIRST = NamedKey.of("bezel-first-soft-key");

    static final NamedKey LAST = NamedKey.of("bezel-last-soft-key");

    private static final Value<String> BLANK = Value.of("");

    private final ScreenStack screens;
    private final PanelViews views;
    private final Navigator navigator;
    private final Value<String> cancel;
    private final Value<String> ok;
    private final State<List<Value<String>>> labels = State.of(List.of());
    private List<NamedKey> keys = List.of();

    private record Meaning(Value<String> label, BooleanSupplier action) {}

    SoftKeys(ScreenStack screens, PanelViews views, Navigator navigator, Language language) {
        this.screens = screens;
        this.views = views;
        this.navigator = navigator;
        this.cancel = language.text(Word.CANCEL);
        this.ok = language.text(Word.OK);
    }

    static boolean isPlaceholder(Control control) {
        return control.equals(FIRST) || control.equals(LAST);
    }

    List<NamedKey> keys() {
        return keys;
    }

    void show(Edge edge, List<NamedKey> inOrder) {
        keys = inOrder;
        screens.showBar(keys.isEmpty() ? null : new SoftKeyBar(edge, labels), edge);
    }

    void refresh() {
        labels.set(keys.stream().map(key -> meaningOf(key).label()).toList());
    }

    /** Presses a named key, whether it is a soft key or not, and tells whether anything had a use for it. */
    boolean press(NamedKey key) {
        return keys.contains(key) ? meaningOf(key).action().getAsBoolean() : navigator.press(key);
    }

    private Meaning meaningOf(NamedKey key) {
        Optional<Widget> editor = navigator.editor();
        Optional<NamedKey> placeholder = key.equals(keys.get(keys.size() - 1))
                ? Optional.of(LAST)
                : Optional.of(FIRST).filter(first -> key.equals(keys.get(0)));
        if (editor.isPresent()) {
            return bound(key, editor.get()).orElseGet(() -> duringAnEdit(placeholder));
        }
        return placeholder
                .flatMap(inDialog -> bound(inDialog, screens))
                .or(() -> bound(key, screens))
                .orElseGet(() -> new Meaning(BLANK, () -> navigator.press(key)));
    }

    private Optional<Meaning> bound(NamedKey key, Widget parent) {
        return views.keyed().labelOf(key, parent).map(label -> new Meaning(label, () -> navigator.press(key)));
    }

    private Meaning duringAnEdit(Optional<NamedKey> placeholder) {
        if (placeholder.isEmpty()) {
            return new Meaning(BLANK, () -> true);
        }
        return placeholder.get().equals(LAST)
                ? new Meaning(ok, () -> navigator.press(NamedKey.ENTER))
                : new Meaning(cancel, () -> {
                    navigator.press(KeyEvent.tap(Key.BACK));
                    return true;
                });
    }
}
