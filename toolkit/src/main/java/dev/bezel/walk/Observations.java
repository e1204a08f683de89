package dev.bezel.walk;

import dev.bezel.log.UserStackFrame;
import dev.bezel.probe.Probe;
import dev.bezel.probe.Texts;
import dev.bezel.storyboard.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What one walk, in one language, has heard. It is sorted out at the end, since a row that is cut on one picture may
 * scroll on a later one, when it has the focus.
 */
final class Observations extends Probe {
    private final Languages languages;
    private final Optional<Locale> language;

    /** By what makes two of them the same. */
    private final Map<Object, Observation> all = new LinkedHashMap<>();

    private final List<Observation> unplaced = new ArrayList<>();
    private final Set<Object> scrolling = new HashSet<>();
    private final Set<Object> hadRoom = new HashSet<>();
    private final Set<List<Object>> lackingGlyphs = new HashSet<>();
    private Object widget = this;
    private boolean cutsAllowed;

    private static final class Observation {
        private final Finding.Kind kind;
        private final String text;
        private final BooleanSupplier stands;
        private final Set<String> characters = new LinkedHashSet<>();
        private @Nullable Place place;

        Observation(Finding.Kind kind, String text, BooleanSupplier stands) {
            this.kind = kind;
            this.text = text;
            this.stands = stands;
        }
    }

    /** With no language, each set of translations keeps the one that the app has chosen. */
    Observations(Languages languages, Optional<Locale> language) {
        this.languages = languages;
        this.language = language;
    }

    static String quoted(String text) {
        return '"' + text.replaceAll("\\p{Cf}", "").strip() + '"';
    }

    @Override
    public void painting(Object painted, boolean animated) {
        widget = painted;
        cutsAllowed = animated;
        if (animated) {
            scrolls(painted);
        }
    }

    @Override
    public void allowCuts() {
        cutsAllowed = true;
    }

    @Override
    public void cut(String text) {
        Object cutter = widget;
        if (!cutsAllowed && !text.isBlank()) {
            add(List.of(cutter, quoted(text)), Finding.Kind.CUT, quoted(text), () -> !scrolling.contains(cutter));
        }
    }

    /** The whole text comes first, so what is left of it after a cut adds nothing. */
    @Override
    public void lacksGlyph(String text, String character, boolean hasStandIn) {
        Finding.Kind kind = hasStandIn ? Finding.Kind.STAND_IN : Finding.Kind.NO_GLYPH;
        if (lackingGlyphs.add(List.of(widget, character))) {
            add(List.of(kind, text), kind, quoted(text), () -> true)
                    .characters
                    .add(String.format(Locale.ROOT, "%s (U+%04X)", character, character.codePointAt(0)));
        }
    }

    @Override
    public Locale language(Texts texts, Locale chosen) {
        languages.add(texts);
        return language.orElse(chosen);
    }

    @Override
    public void untranslated(String key) {
        add(
                List.of(Finding.Kind.UNTRANSLATED, key.toLowerCase(Locale.ROOT)),
                Finding.Kind.UNTRANSLATED,
                key,
                () -> true);
    }

    @Override
    public void offered(Locale offered) {
        languages.add(offered);
    }

    @Override
    public boolean takes(RuntimeException failure) {
        failed(failure);
        return true;
    }

    /** Messages often hold a value, so the place in the code tells failures apart. */
    void failed(Throwable failure) {
        Object identity = List.of(
                failure.getClass(),
                Arrays.stream(failure.getStackTrace())
                        .filter(UserStackFrame::isUsers)
                        .limit(1)
                        .toList());
        add(identity, Finding.Kind.EXCEPTION, UserStackFrame.describe(failure), () -> true);
    }

    void scrolls(Object scroller) {
        scrolling.add(scroller);
    }

    /** A text that has no room is lost, unless it has some on another picture. */
    void noteRoom(Object holder, String text, boolean hasRoom) {
        if (hasRoom) {
            hadRoom.add(holder);
        } else {
            add(holder, Finding.Kind.CUT, quoted(text) + " has no room", () -> !hadRoom.contains(holder));
        }
    }

    /** Notes something about a screen, once for each {@code subject} there. */
    void note(Place place, Object subject, Finding.Kind kind, String text) {
        add(List.of(place.site, subject, kind), kind, text, () -> true);
        placeAt(place);
    }

    /** Says on which screen everything was heard since the last call. */
    void placeAt(Place place) {
        unplaced.forEach(observation -> observation.place = place);
        unplaced.clear();
    }

    /** Gives each screen its findings. */
    void report(String panel, Optional<Locale> shown) {
        for (Observation each : all.values()) {
            if (each.place != null && each.stands.getAsBoolean()) {
                String text =
                        each.characters.isEmpty() ? each.text : String.join(", ", each.characters) + " in " + each.text;
                Optional<Locale> in = each.kind == Finding.Kind.NOT_REACHED ? Optional.empty() : shown;
                each.place.site.add(new Finding(each.kind, each.place.path(), panel, in, text));
            }
        }
    }

    private Observation add(Object identity, Finding.Kind kind, String text, BooleanSupplier stands) {
        return all.computeIfAbsent(identity, key -> {
            Observation added = new Observation(kind, text, stands);
            unplaced.add(added);
            return added;
        });
    }
}
