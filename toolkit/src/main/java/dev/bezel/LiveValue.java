package dev.bezel;

import java.util.List;

/**
 * One of an app's states at one moment, as {@link LiveValues} lists it. Values are texts, as in a settings file.
 *
 * @param name its settings key, or else the fields that lead to it, such as {@code boiler.celsius}
 * @param options what a {@link Kind#CHOICE} can be
 * @param limits the least and the greatest value of a setting that has a range, and otherwise empty
 */
public record LiveValue(String name, Kind kind, String text, List<String> options, List<String> limits, Mode mode) {
    /** The sort of control that suits a state. */
    public enum Kind {
        /** An {@code Integer} or a {@code Long}. */
        WHOLE_NUMBER,
        /** Another number. */
        DECIMAL,
        /** A {@code Boolean}. */
        SWITCH,
        /** One of the options. */
        CHOICE,
        /** A string, or what is written as one, such as a time. */
        TEXT,
        /** Anything else, which can only be looked at. */
        READ_ONLY
    }

    /** What the designer has done to a state. */
    public enum Mode {
        /** Nothing. */
        UNCHANGED,
        /** It has been set, and keeps its value when the app is replaced. */
        CHANGED,
        /** Besides that, whatever the app sets is undone at once. */
        HELD
    }
}
