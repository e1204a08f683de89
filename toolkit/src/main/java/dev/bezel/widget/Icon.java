package dev.bezel.widget;

import dev.bezel.canvas.Bitmap;
import dev.bezel.theme.Pictogram;

/** Small signs that fit one character cell. */
public enum Icon implements Pictogram {
    /** A tick. */
    CHECK("..... ....# ...## #.##. ###.. .#... ....."),
    /** A diagonal cross. */
    CROSS("..... ##.## .###. ..#.. .###. ##.## ....."),
    /** A warning sign. */
    WARNING("..#.. ..#.. .#.#. .#.#. ##### ##.## #####"),
    /** A bell. */
    BELL("..#.. .###. .###. .###. ##### ..... ..#.."),
    /** A padlock. */
    LOCK(".###. #...# #...# ##### ##.## ##.## #####"),
    /** A clock face. */
    CLOCK("..... .###. #.#.# #.### #...# .###. ....."),
    /** A drop of water. */
    DROP("..#.. ..#.. .###. .###. ##### ##### .###."),
    /** A flame. */
    FLAME("..#.. .##.. .###. ##### ##.## #...# .###."),
    /** A thermometer. */
    THERMOMETER("..#.. .#.#. .#.#. .###. ##### ##### .###."),
    /** A battery. */
    BATTERY(".###. ##.## #...# #...# ##### ##### #####"),
    /** A triangle that points right. */
    PLAY("#.... ##... ###.. ####. ###.. ##... #...."),
    /** Two upright bars. */
    PAUSE("##.## ##.## ##.## ##.## ##.## ##.## ##.##");

    private final String rows;

    Icon(String rows) {
        this.rows = rows;
    }

    /** Returns the icon as a new picture of 5x8 dots. */
    public Bitmap bitmap() {
        return Bitmap.parse((rows + " .....").replace(' ', '\n'));
    }

    @Override
    public Bitmap cell() {
        return bitmap();
    }
}
