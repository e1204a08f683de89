package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import dev.bezel.file.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs of a {@code .font} resource, each parsed or composed when it is first used. The file has these lines:
 *
 * <pre>
 * p ##. #.# ##. | #..    a character, its rows down to the baseline, and after the bar any rows below it
 * U+0020 ..              the same, for a character that is hard to see or would start a comment
 * АВЕ = ABE              each character on the left has the glyph of the one at its place on the right
 * ◌̂ .#. #.# / .##. #..#  a mark for {@link AccentedLetter}, in one drawing or in two for odd and even widths
 * </pre>
 */
final class DrawnGlyphs implements GlyphSource {
    private static final String MARK = "◌";
    private static final String ALIAS = "= ";

    /** Stacked marks on a capital stand this far above the line, and nothing stands further out. */
    private static final int OVERHANG = 3;

    private final int ascent;
    private final int height;
    private final Map<Integer, String> drawings = new HashMap<>();
    private final Map<String, String> marks = new HashMap<>();
    private final Map<Integer, Glyph> made = new ConcurrentHashMap<>();

    DrawnGlyphs(String name, int ascent, int height) {
        this.ascent = ascent;
        this.height = height;
        for (String line : Resources.lines(DrawnGlyphs.class, name)) {
            int space = line.indexOf(' ');
            add(line.substring(0, space), line.substring(space + 1));
        }
    }

    @Override
    public int ascent() {
        return ascent;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int overhang() {
        return OVERHANG;
    }

    @Override
    public @Nullable Glyph glyph(int character) {
        // Not computeIfAbsent, since composing a letter asks for its base.
        Glyph glyph = made.get(character);
        if (glyph == null) {
            String drawing = drawings.get(character);
            glyph = drawing != null ? parse(drawing) : AccentedLetter.compose(character, this);
            if (glyph != null) {
                made.put(character, glyph);
            }
        }
        return glyph;
    }

    @Override
    public IntStream characters() {
        IntStream composed =
                AccentedLetter.candidates().filter(letter -> !drawings.containsKey(letter) && glyph(letter) != null);
        return IntStream.concat(drawings.keySet().stream().mapToInt(Integer::intValue), composed);
    }

    /** Returns the drawing of combining characters that centres best on a letter of this width, or null if none. */
    @Nullable
    Bitmap mark(String combining, int width) {
        String line = marks.get(combining);
        if (line == null) {
            return null;
        }
        String[] forms = line.split("/", -1);
        Bitmap first = parse(forms[0].strip()).dots();
        return (first.width() - width) % 2 == 0
                ? first
                : parse(forms[forms.length - 1].strip()).dots();
    }

    private void add(String name, String drawing) {
        if (name.startsWith(MARK)) {
            marks.put(name.substring(MARK.length()), drawing);
        } else if (drawing.startsWith(ALIAS)) {
            for (int i = 0; i < name.length(); i++) {
                String shared = drawings.get((int) drawing.charAt(ALIAS.length() + i));
                drawings.put((int) name.charAt(i), Objects.requireNonNull(shared, name));
            }
        } else {
            drawings.put(name.startsWith("U+") ? Integer.parseInt(name.substring(2), 16) : name.charAt(0), drawing);
        }
    }

    private Glyph parse(String drawing) {
        List<String> rows = new ArrayList<>(List.of(drawing.split(" ", -1)));
        int aboveBaseline = rows.contains("|") ? rows.indexOf("|") : rows.size();
        rows.remove("|");
        Bitmap dots = Bitmap.of(rows.toArray(new String[0]));
        return new Glyph(dots, 0, ascent - aboveBaseline, dots.width());
    }
}
