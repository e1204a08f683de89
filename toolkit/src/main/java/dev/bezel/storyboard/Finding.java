package dev.bezel.storyboard;

import dev.bezel.log.SafeText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Something that an audit has noticed on a screen.
 *
 * @param path the names of the screens that lead there, from the first
 * @param language the one in which it was first seen, if the app has several
 * @param text the text, the key, the control or the exception that it is about
 */
public record Finding(Kind kind, List<String> path, String panel, Optional<Locale> language, String text) {
    /** What is wrong. Later releases may add kinds. */
    public enum Kind {
        /** A text is cut, or has no room at all, and does not scroll. */
        CUT("cut"),
        /** A character shows as a hatched box. */
        NO_GLYPH("no glyph"),
        /** The screen needs more custom glyphs than the chip holds. */
        TOO_MANY_GLYPHS("too many custom glyphs"),
        /** A key has no text in a language. */
        UNTRANSLATED("missing translation"),
        /** No key leads to a control, or it is off the display while it has the focus. */
        UNREACHABLE("cannot be reached"),
        /** The app threw. */
        EXCEPTION("exception"),
        /** A character shows as another, such as its letter without the accent. It is only a note. */
        STAND_IN("stand-in"),
        /** The audit did not go somewhere, as behind an action. It is only a note. */
        NOT_REACHED("not reached");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** Copies the path. */
    public Finding {
        path = List.copyOf(path);
    }

    /** Tells whether this fails an audit. Otherwise it is a note. */
    public boolean isFault() {
        return kind != Kind.STAND_IN && kind != Kind.NOT_REACHED;
    }

    /** Returns the finding without its path and its panel, such as {@code cut [de]: "Wassertemperatur"}. */
    public String summary() {
        return SafeText.of(kind.words
                + language.map(shown -> " [" + shown.toLanguageTag() + "]").orElse("") + ": " + text);
    }

    /** Returns the whole finding on one line, with any control characters as escapes. */
    @Override
    public String toString() {
        return SafeText.of(panel + ": " + String.join(" > ", path)) + ": " + summary();
    }
}
