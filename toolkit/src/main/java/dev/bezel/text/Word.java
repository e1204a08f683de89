package dev.bezel.text;

import java.util.Locale;

/**
 * The words that Bezel's own widgets show. It has them in English, French, German, Italian, Polish, Russian and
 * Spanish.
 */
public enum Word {
    /** A toggle that is on. */
    ON,
    /** A toggle that is off. */
    OFF,
    /** The row that leaves a menu. */
    BACK,
    /** The button that confirms a question. */
    YES,
    /** The button that declines a question. */
    NO,
    /** The button of a message. */
    OK,
    /** The button of a progress screen. */
    CANCEL,
    /** What a menu without rows shows. */
    EMPTY,
    /** What comes before the message of an exception. */
    ERROR,
    /** The toast for settings that could not be stored. */
    NOT_SAVED,
    /** The prompt of a locked menu. */
    PIN,
    /** The answer to a wrong PIN. */
    WRONG_PIN,
    /** What a locked menu shows after too many wrong PINs. */
    WAIT,
    /** What stands between the whole and the fractional part of a number. */
    DECIMAL_POINT,
    /** What comes before the range of a typed value that lies outside it. */
    ALLOWED,
    /** The answer to a typed value that cannot be. */
    INVALID,
    /** The answer to a character for which a text has no more room. */
    FULL,
    /** The entry of a text's wheel that types a space. */
    SPACE,
    /** The entry of a text's wheel that deletes a character. */
    DELETE,
    /** A set with every option in it. */
    ALL,
    /** A set with no option in it. */
    NONE,
    /** What a menu shows until its rows have come. */
    LOADING,
    /** Why a file browser cannot show a folder or a file that has gone. */
    NOT_FOUND,
    /** Why it cannot show one that may not be read. */
    NO_ACCESS,
    /** Why it cannot list something that is no folder. */
    NOT_A_FOLDER,
    /** The button that leads to a wizard's next step. */
    NEXT,
    /** The button that ends a wizard. */
    FINISH;

    /** Returns the key under which an app's translations can give the word, such as {@code bezel.wrong-pin}. */
    public String key() {
        return "bezel." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
