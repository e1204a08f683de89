package dev.bezel.text;

import java.util.Locale;

/** The words that Bezel's own widgets show. It has them in English and German. */
public enum Word {
    ON,
    OFF,
    BACK,
    YES,
    NO,
    OK,
    CANCEL,
    EMPTY,
    ERROR,
    NOT_SAVED,
    PIN,
    WRONG_PIN,
    WAIT,
    DECIMAL_POINT;

    /** Returns the key under which an app's translations can give the word, such as {@code bezel.wrong-pin}. */
    public String key() {
        return "bezel." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
