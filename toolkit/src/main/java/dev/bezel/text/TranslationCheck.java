package dev.bezel.text;

import dev.bezel.probe.Probe;
import dev.bezel.probe.Texts;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the languages of some translations, and the texts that a language lacks.
 *
 * @param bundles gives a language's texts, or throws if there are none
 * @param previews counts the times that a walk has changed the language
 */
record TranslationCheck(Function<Locale, ResourceBundle> bundles, Value<Locale> language, State<Integer> previews)
        implements Texts {
    @Override
    public Locale chosen() {
        return language.get();
    }

    /** Returns the language of the walk. Bezel's own words keep theirs if it cannot be set, as they do by default. */
    Locale shown() {
        boolean fixed = !(language instanceof State<?>)
                && bundles.apply(chosen()) instanceof PropertyBundle files
                && files.isBuiltIn();
        return fixed ? chosen() : Probe.current().language(this, chosen());
    }

    /** A loader cannot list its languages, so it is asked for each, and those with texts of their own count. */
    @Override
    public List<Locale> languages() {
        ResourceBundle own = bundles.apply(chosen());
        Stream<Locale> all = everyLanguage();
        if (own instanceof PropertyBundle files) {
            return files.isBuiltIn()
                    ? List.of()
                    : all.filter(each ->
                                    files.hasFileFor(each) || (each.equals(Locale.ENGLISH) && files.isTranslation()))
                            .toList();
        }
        Set<Map<String, Object>> seen = new HashSet<>(Set.of(contentOf(own)));
        return all.filter(each -> tryToLoad(each)
                        .filter(bundle -> seen.add(contentOf(bundle)))
                        .isPresent())
                .toList();
    }

    /** Returns the chosen language and the others, which for Bezel's own words are those that it comes with. */
    List<Locale> allLanguages() {
        Stream<Locale> others = bundles.apply(chosen()) instanceof PropertyBundle files && files.isBuiltIn()
                ? everyLanguage().filter(each -> each.equals(Locale.ENGLISH) || files.hasFileFor(each))
                : languages().stream();
        return Stream.concat(Stream.of(chosen()), others).distinct().toList();
    }

    @Override
    public List<String> untranslatedKeys(Locale shown) {
        return tryToLoad(shown).stream()
                .filter(bundle -> !(bundle instanceof PropertyBundle files && files.isBuiltIn()))
                .flatMap(bundle -> bundle.keySet().stream().filter(key -> lacks(bundle, key, shown)))
                .sorted()
                .toList();
    }

    @Override
    public void refresh() {
        previews.update(count -> count + 1);
    }

    /**
     * Tells whether a key has no text, or only that of the general file. A language with no file at all is taken to be
     * the general file's own if it is English, or if it is the chosen one and the texts are the app's.
     */
    boolean lacks(ResourceBundle bundle, String key, Locale shown) {
        if (!bundle.containsKey(key)) {
            return true;
        }
        boolean english =
                shown.getLanguage().equals("en") || shown.getLanguage().isEmpty();
        if (bundle instanceof PropertyBundle files) {
            boolean isGeneral =
                    english || (!files.isBuiltIn() && shown.getLanguage().equals(chosen().getLanguage()));
            return !files.translates(key) && (files.isTranslation() || !isGeneral);
        }
        // These two say what they hold themselves. One for a country may rightly leave a text to its language.
        return shown.getCountry().isEmpty()
                && !english
                && ((bundle instanceof PropertyResourceBundle file && file.handleGetObject(key) == null)
                        || (bundle instanceof ListResourceBundle list && list.handleGetObject(key) == null));
    }

    private static Stream<Locale> everyLanguage() {
        return Stream.concat(Stream.of("en"), Arrays.stream(Locale.getISOLanguages()))
                .map(Locale::forLanguageTag)
                .distinct();
    }

    private Optional<ResourceBundle> tryToLoad(Locale wanted) {
        try {
            return Optional.ofNullable(bundles.apply(wanted));
        } catch (RuntimeException noSuchLanguage) {
            return Optional.empty();
        }
    }

    private static Map<String, Object> contentOf(ResourceBundle bundle) {
        return bundle.keySet().stream().collect(Collectors.toMap(key -> key, bundle::getObject));
    }
}
