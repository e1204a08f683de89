package dev.bezel.text;

import dev.bezel.probe.Probe;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An app's texts, in the language that a {@code Value} holds. When that value changes, all the texts change with it,
 * and the focus stays where it is. If a key has no text, the key itself is shown. Thread-safe.
 */
public final class Translations {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Map<Locale, ResourceBundle> BUILT_IN = new ConcurrentHashMap<>();

    private final Function<Locale, ResourceBundle> loader;
    private final Value<Locale> language;
    private final Map<Locale, ResourceBundle> loaded = new ConcurrentHashMap<>();
    private final TranslationCheck check;

    /** Changes with the language, and also when a walk through the app looks at another. */
    private final Value<Locale> changes;

    private volatile @Nullable List<Locale> languages;

    private Translations(Function<Locale, ResourceBundle> loader, Value<Locale> language) {
        this.loader = loader;
        this.language = language;
        this.check = new TranslationCheck(this::bundle, language, State.of(0));
        this.changes = Value.combine(language, check.previews(), (locale, count) -> locale);
        bundle(language.get()); // A misnamed file fails here, not in the middle of a frame.
    }

    /**
     * Returns the texts in {@code name.properties}, {@code name_de.properties} and so on, beside the class {@code
     * anchor}. Unlike {@link ResourceBundle#getBundle}, it never falls back to the machine's own language. On the
     * module path, open the anchor's package to {@code dev.bezel.toolkit}.
     */
    public static Translations of(Class<?> anchor, String name, Value<Locale> language) {
        return of(locale -> new PropertyBundle(anchor, name, locale), language);
    }

    /** Returns the texts in the bundles that {@code loader} gives. */
    public static Translations of(Function<Locale, ResourceBundle> loader, Value<Locale> language) {
        return new Translations(loader, language);
    }

    /** Returns only Bezel's own words. */
    public static Translations builtIn(Value<Locale> language) {
        return of(Translations::builtInWords, language);
    }

    /** Returns the value that chooses the language. */
    public Value<Locale> language() {
        return language;
    }

    /**
     * Returns the language that is chosen at the first call, and the others that there are texts in. That call is slow,
     * because it looks for every ISO language. It does not look for countries.
     */
    public List<Locale> languages() {
        List<Locale> known = Objects.requireNonNullElseGet(languages, check::allLanguages);
        languages = known;
        return known;
    }

    /**
     * Returns a text that follows the language, with {@code {0}} to {@code {9}} replaced by the arguments. It changes
     * whenever one of them does.
     */
    public Value<String> text(String key, Value<?>... arguments) {
        Value<List<Object>> values = changes.map(locale -> List.of());
        for (Value<?> argument : arguments) {
            values = Value.combine(
                    values,
                    argument,
                    (list, next) ->
                            Stream.concat(list.stream(), Stream.of(next)).toList());
        }
        return values.map(list -> get(key, list.toArray()));
    }

    /** Returns the text for a key that itself changes, such as that of a status. */
    public Value<String> text(Value<String> key) {
        return Value.combine(key, changes, (current, locale) -> get(current));
    }

    /**
     * Returns a text in the current language. Arguments are inserted without any formatting, and a {@code Value} is
     * replaced by what it holds now. Unlike with {@code MessageFormat}, apostrophes need not be doubled.
     */
    public String get(String key, Object... arguments) {
        Locale locale = Probe.isOn() ? check.shown() : language.get();
        ResourceBundle bundle = bundle(locale).containsKey(key) ? bundle(locale) : builtInWords(locale);
        if (Probe.isOn() && check.lacks(bundle, key, locale)) {
            Probe.current().untranslated(key);
        }
        String pattern = bundle.containsKey(key) ? bundle.getString(key) : key;
        return PLACEHOLDER.matcher(pattern).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(
                    index < arguments.length
                            ? String.valueOf(arguments[index] instanceof Value<?> live ? live.get() : arguments[index])
                            : found.group());
        });
    }

    private ResourceBundle bundle(Locale locale) {
        return loaded.computeIfAbsent(locale, loader);
    }

    private static ResourceBundle builtInWords(Locale locale) {
        return BUILT_IN.computeIfAbsent(locale, key -> new PropertyBundle(Translations.class, "words", key));
    }
}
