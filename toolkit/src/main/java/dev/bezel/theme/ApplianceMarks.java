package dev.bezel.theme;

import dev.bezel.canvas.Bitmap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The pictures of {@link ApplianceTheme}. Those in a line of text leave their last row blank, as capitals do. */
final class ApplianceMarks {
    private static final Map<Mark, Bitmap> USUAL = new ConcurrentHashMap<>();
    private static final Map<Mark, Bitmap> SMALL = new ConcurrentHashMap<>();

    private ApplianceMarks() {}

    /** Returns a new picture, for the text font or for the small one. */
    static Bitmap of(Mark mark, boolean small) {
        return (small
                        ? SMALL.computeIfAbsent(mark, ApplianceMarks::small)
                        : USUAL.computeIfAbsent(mark, ApplianceMarks::usual))
                .copy();
    }

    private static Bitmap usual(Mark mark) {
        return switch (mark) {
            case SWITCH_ON -> drawn("""
                    ..###########..
                    .########...##.
                    ########.....##
                    ########.....##
                    ########.....##
                    .########...##.
                    ..###########..
                    """);
            case SWITCH_OFF -> drawn("""
                    ..###########..
                    .#...#.......#.
                    #.....#.......#
                    #.....#.......#
                    #.....#.......#
                    .#...#.......#.
                    ..###########..
                    """);
            case CHECKED ->
                drawn(".#######. ######### #######.# ######..# #.###..## #..#..### ##...#### ###.##### .#######.");
            case UNCHECKED -> drawn(".#######. " + "#.......# ".repeat(7) + ".#######.");
            case CHOSEN ->
                drawn("..#####.. .#.....#. #..###..# #.#####.# #.#####.# #.#####.# #..###..# .#.....#. ..#####..");
            case UNCHOSEN -> drawn("..#####.. .#.....#. " + "#.......# ".repeat(5) + ".#.....#. ..#####..");
            case ONWARD -> drawn("#... .#.. ..#. ...# ..#. .#.. #...");
            case BACK -> drawn("...# ..#. .#.. #... .#.. ..#. ...#");
            case STEPPING -> drawn("..#.. .###. ##### ..... ##### .###. ..#..");
            case FOLDER -> Symbol.FOLDER.picture(8);
            case FILE -> Symbol.FILE.picture(8);
            case MESSAGE -> Symbol.INFO.picture(16);
            case QUESTION -> Symbol.QUESTION.picture(16);
            case ALARM -> Symbol.WARNING.picture(16);
        };
    }

    private static Bitmap small(Mark mark) {
        return switch (mark) {
            case SWITCH_ON -> drawn(".#######. #####...# #####...# #####...# .#######.");
            case SWITCH_OFF -> drawn(".#######. #...#...# #...#...# #...#...# .#######.");
            case CHECKED -> drawn("##### ##### ##### ##### #####");
            case UNCHECKED -> drawn("##### #...# #...# #...# #####");
            case CHOSEN -> drawn(".###. ##### ##### ##### .###.");
            case UNCHOSEN -> drawn(".###. #...# #...# #...# .###.");
            case ONWARD -> drawn("#.. .#. ..# .#. #..");
            case BACK -> drawn("..# .#. #.. .#. ..#");
            case STEPPING -> drawn(".#. ### ... ### .#.");
            case FOLDER, FILE -> usual(mark);
            case MESSAGE -> Symbol.INFO.picture(8);
            case QUESTION -> Symbol.QUESTION.picture(8);
            case ALARM -> Symbol.WARNING.picture(8);
        };
    }

    private static Bitmap drawn(String rows) {
        String lines = rows.strip().replace(' ', '\n');
        return Bitmap.parse(lines + "\n" + ".".repeat(lines.indexOf('\n')));
    }
}
