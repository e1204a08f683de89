package dev.bezel.walk;

import dev.bezel.probe.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The languages of an app, as far as the walks have come across its translations and its choices. */
final class Languages {
    private final Set<Texts> texts = new LinkedHashSet<>();
    private final Set<Locale> offered = new LinkedHashSet<>();

    void add(Texts used) {
        texts.add(used);
    }

    void add(Locale language) {
        offered.add(language);
    }

    Optional<Locale> chosen() {
        return texts.stream().findFirst().map(Texts::chosen);
    }

    /** Returns all but the chosen one. A file's language is left out if a choice has it with a country. */
    List<Locale> others() {
        List<Locale> all = Stream.concat(chosen().stream(), offered.stream())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        for (Texts each : List.copyOf(texts)) {
            for (Locale language : each.languages()) {
                if (all.stream().noneMatch(known -> known.getLanguage().equals(language.getLanguage()))) {
                    all.add(language);
                }
            }
        }
        return texts.isEmpty() ? List.of() : all.subList(1, all.size());
    }

    List<String> untranslatedKeys(Optional<Locale> language) {
        return texts.stream()
                .flatMap(each -> each.untranslatedKeys(language.orElseGet(each::chosen)).stream())
                .toList();
    }

    void refresh() {
        List.copyOf(texts).forEach(Texts::refresh);
    }
}
