package dev.bezel.probe;

import java.util.List;

/**
 * The parts of a widget or of a whole screen.
 *
 * @param title empty if there is none
 * @param current the index of the part that has the focus, or -1
 * @param entered whether the focus is inside what that part opens
 * @param keepsFocus whether up and down never lead out of the parts, as in a menu whose ends are joined
 */
public record Parts(String title, List<Part> list, int current, boolean entered, boolean keepsFocus) {
    public static Parts of(Part only) {
        return new Parts("", List.of(only), 0, false, false);
    }
}
