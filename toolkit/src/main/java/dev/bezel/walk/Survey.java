package dev.bezel.walk;

import dev.bezel.storyboard.Storyboard;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Walks through an app once in each of its languages, and makes a storyboard of what that shows. */
public final class Survey {
    private final Screens screens;
    private final Target target;
    private final GlyphLimit glyphLimit;
    private final Languages languages = new Languages();
    private final Map<Integer, Site> namedSites = new HashMap<>();
    private @Nullable Site first;

    private Survey(Screens screens, Target target) {
        this.screens = screens;
        this.target = target;
        this.glyphLimit = new GlyphLimit(target);
    }

    /** The app must show only its first screen, and only on the target. */
    public static Storyboard of(Screens screens, Target target) {
        return new Survey(screens, target).run();
    }

    private Storyboard run() {
        try {
            Observations inChosen = walk(Optional.empty());
            List<Locale> others = languages.others();
            inChosen.report(target.name(), languages.chosen().filter(chosen -> !others.isEmpty()));
            for (Locale language : others) {
                walk(Optional.of(language)).report(target.name(), Optional.of(language));
            }
        } finally {
            retranslate();
        }
        return new Storyboard(
                target.name(),
                target.geometry(),
                Objects.requireNonNull(first).toScene(target.geometry().size()));
    }

    private Observations walk(Optional<Locale> language) {
        Observations heard = new Observations(languages, language);
        heard.during(() -> {
            retranslate();
            Walk walk = new Walk(screens, glyphLimit, heard, namedSites, first == null);
            String name = walk.nameOfFirstScreen();
            first = first == null ? new Site(name, List.of()) : first;
            Place home = new Place(first, name);
            walk.visitAll(home);
            // The texts of dialogs and toasts are on no screen that a walk gets to.
            languages.untranslatedKeys(language).forEach(heard::untranslated);
            heard.placeAt(home);
        });
        return heard;
    }

    private void retranslate() {
        languages.refresh();
        screens.languageChanged();
    }
}
