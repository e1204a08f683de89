package dev.bezel.menu;

import dev.bezel.canvas.Bitmap;
import dev.bezel.paint.Icons;
import dev.bezel.state.Value;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Pictogram;
import dev.bezel.theme.Theme;
import org.jspecify.annotations.Nullable;

/** What stands before a row's name. */
interface RowIcon {
    /** Takes no room. */
    RowIcon NONE = (theme, height) -> null;

    /** The icon of a row that has been given none. */
    Value<RowIcon> ABSENT = Value.of(NONE);

    /** Returns the picture for a theme and at most a height in dots, or null to take no room. */
    @Nullable
    Bitmap in(Theme theme, int height);

    static RowIcon of(Pictogram icon) {
        return (theme, height) -> Icons.formOf(icon, theme, height);
    }

    /** Returns an icon that only themes with a picture for the mark show. */
    static RowIcon of(Mark mark) {
        return (theme, height) -> theme.picture(mark).orElse(null);
    }

    /** Returns an empty space of an icon's size. */
    static RowIcon roomFor(Pictogram icon) {
        return (theme, height) -> new Bitmap(Icons.formOf(icon, theme, height).size());
    }
}
