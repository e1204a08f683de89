package dev.bezel.widget;

/** Where a widget goes in a space that is larger than it asks for. */
public enum Align {
    /** At the left or the top. */
    START,
    /** In the middle, to the nearest cell. */
    CENTER,
    /** At the right or the bottom. */
    END,
    /** Over the whole space. */
    FILL;

    /** Returns how many whole steps of {@code spare} dots lie before the widget, in dots. */
    int offset(int spare, int step) {
        return switch (this) {
            case START, FILL -> 0;
            case CENTER -> spare / step / 2 * step;
            case END -> spare / step * step;
        };
    }
}
