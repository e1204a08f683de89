package dev.bezel.probe;

import java.util.List;
import java.util.Locale;

/** A set of translations, as a walk sees it. */
public interface Texts {
    /** Returns the language that the app has chosen. */
    Locale chosen();

    /** Returns the other languages that there are texts in. */
    List<Locale> languages();

    /** Returns the keys that a language has no text of its own for, whether they are shown or not. */
    List<String> untranslatedKeys(Locale language);

    /** Has everything that shows one of the texts read it again. */
    void refresh();
}
