package dev.bezel.widget;

import dev.bezel.canvas.Bitmap;

/** Small signs that fit one character cell. */
public enum Icon {
    CHECK("..... ....# ...## #.##. ###.. .#... ....."),
    CROSS("..... ##.## .###. ..#.. .###. ##.## ....."),
    WARNING("..#.. ..#.. .#.#. .#.#. ##### ##.## #####"),
    BELL("..#.. .###. .###. .###. ##### ..... ..#.."),
    LOCK(".###. #...# #...# ##### ##.## ##.## #####"),
    CLOCK("..... .###. #.#.# #.### #...# .###. ....."),
    DROP("..#.. ..#.. .###. .###. ##### ##### .###."),
    FLAME("..#.. .##.. .###. ##### ##.## #...# .###."),
    THERMOMETER("..#.. .#.#. .#.#. .###. ##### ##### .###."),
    BATTERY(".###. ##.## #...# #...# ##### ##### #####"),
    PLAY("#.... ##... ###.. ####. ###.. ##... #...."),
    PAUSE("##.## ##.## ##.## ##.## ##.## ##.## ##.##");

    private final String rows;

    Icon(String rows) {
        this.rows = rows;
    }

    /** Returns the icon as a new picture of 5x8 dots. */
    public Bitmap bitmap() {
        return Bitmap.parse((rows + " .....").replace(' ', '\n'));
    }
}
