package dev.bezel.theme;

import dev.bezel.canvas.Bitmap;

/** An icon that can suit any panel. {@link Symbol} has Bezel's; implement this for one of your own. */
public interface Pictogram {
    /** Returns the form for one cell of a character panel, 5x8 dots. */
    Bitmap cell();

    /** Returns the largest form that is at most {@code height} dots high, or else the smallest. */
    default Bitmap picture(int height) {
        return cell();
    }
}
