package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.input.KeyEvent;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Surroundings;

/** A way to pick a {@link TextKey} with the panel's few keys, and its picture. */
sealed interface KeyPicker permits KeyGrid, KeyWheel {
    TextKey current();

    /** Takes up or down. */
    void move(KeyEvent event);

    /** Takes left, as -1, or right. */
    void moveSideways(int direction);

    void showGroup(int index);

    /** Goes to a character or a command, if it is there. */
    void goTo(TextKey key);

    /** Returns the height that it takes of {@code room}, which is 0 if it does not fit. */
    int heightIn(Size room, Theme theme);

    void paint(Canvas canvas, Theme theme, Surroundings surroundings);
}
