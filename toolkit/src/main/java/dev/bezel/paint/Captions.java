package dev.bezel.paint;

import dev.bezel.text.Font;
import dev.bezel.theme.Theme;

/** Chooses the font of captions, such as headings, legends and scales. */
public final class Captions {
    /** Latin, Greek and Cyrillic letters lie below this. */
    private static final int OTHER_SCRIPTS = 0x0530;

    private Captions() {}

    /** Returns the small font, or the theme's own if the text is in a script that five dots are too few for. */
    public static Font fontFor(String text, Theme theme) {
        boolean small = text.codePoints().noneMatch(code -> code >= OTHER_SCRIPTS && Character.isLetter(code));
        return small && theme.cell().width() == 1 ? theme.fontFor(Font.small()) : theme.font();
    }
}
