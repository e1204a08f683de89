package dev.bezel;

import dev.bezel.design.DesignNotes;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.state.Value;
import dev.bezel.text.Translations;
import dev.bezel.text.Word;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** Bezel's own words, such as On and Off, in the app's language. Only the UI's thread may change it. */
final class Language {
    private final TaskQueue tasks;
    private final Runnable onChange;
    private final Map<Word, String> words = new EnumMap<>(Word.class);
    private final State<Integer> changes = State.of(0);
    private Translations translations = Translations.builtIn(Value.of(Locale.ENGLISH));
    private Subscription following = () -> {};

    Language(TaskQueue tasks, Runnable onChange) {
        this.tasks = tasks;
        this.onChange = onChange;
    }

    void follow(Translations latest) {
        translations = latest;
        DesignNotes.offer(latest.language(), latest, Translations::languages);
        following.cancel();
        following = latest.language().subscribe(() -> tasks.latest(this, this::changed));
        changed();
    }

    Value<Locale> chosen() {
        return translations.language();
    }

    String word(Word word) {
        return words.computeIfAbsent(word, key -> translations.get(key.key()));
    }

    /** Returns a word as a value that follows the language. */
    Value<String> text(Word word) {
        return changes.map(count -> word(word));
    }

    void close() {
        following.cancel();
    }

    void changed() {
        words.clear();
        changes.update(count -> count + 1);
        onChange.run();
    }
}
