package dev.bezel.text;

import dev.bezel.unicode.Direction;
import dev.bezel.unicode.NumberEndings;
import dev.bezel.unicode.StandIns;
import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The part of a font that some text needs, which can be saved as a small BDF file. Immutable. */
public final class FontSubset {
    private static final String RIGHT_TO_LEFT_MARK = "\u200F";
    private static final int ALEF = 0x627;
    private static final int LAM = 0x644;
    private static final int FIRST_ARABIC_FORM = 0xFB50;
    private static final int LAST_ARABIC_FORM = 0xFEFC;

    private final Font font;
    private final SortedMap<Integer, Glyph> glyphs = new TreeMap<>();

    private FontSubset(Font font, IntStream characters) {
        this.font = font;
        characters.forEach(character -> {
            Glyph glyph = font.glyphs().glyph(character);
            if (glyph != null) {
                glyphs.put(character, glyph);
            }
        });
    }

    /** Returns the subset that has every glyph. */
    public static FontSubset of(Font font) {
        return new FontSubset(font, font.glyphs().characters());
    }

    /**
     * Returns the glyphs that drawing {@code text}, or any part of it, may use. Those include a space, composed
     * letters, the joined forms of Arabic letters, and what stands in for a character that the font lacks.
     */
    public static FontSubset of(Font font, String text) {
        GlyphSource source = font.glyphs();
        if (source.isSymbolic()) {
            return new FontSubset(font, (text + " ").codePoints());
        }
        String separated = NumberEndings.separated(text, character -> source.glyph(character) != null);
        Set<Integer> characters = (text + " " + separated + Normalizer.normalize(text, Form.NFC))
                .codePoints()
                .boxed()
                .collect(Collectors.toSet());
        IntStream shown = IntStream.concat(
                characters.stream().mapToInt(Integer::intValue),
                Direction.hasRightToLeft(text) ? rightToLeftForms(characters) : IntStream.empty());
        return new FontSubset(font, shown.flatMap(character -> orStandIns(character, source)));
    }

    /** Returns the characters whose glyphs it has, in the order of their codes. */
    public List<String> characters() {
        return glyphs.keySet().stream().map(Character::toString).toList();
    }

    /**
     * Writes a BDF file that {@link Font#read} reads, with the font's own height and baseline. The caller closes it.
     */
    public void writeBdf(Writer out) throws IOException {
        if (glyphs.isEmpty()) {
            throw new IOException("the font has none of the characters. Choose others, or another font");
        }
        BdfWriter.write(font, glyphs, out);
    }

    private static IntStream orStandIns(int character, GlyphSource source) {
        if (source.glyph(character) != null) {
            return IntStream.of(character);
        }
        return IntStream.concat(
                StandIns.parts(character).codePoints(),
                String.join("", StandIns.of(character)).codePoints().flatMap(other -> orStandIns(other, source)));
    }

    /** Returns the mirror images of brackets, and the joined forms of Arabic letters. */
    private static IntStream rightToLeftForms(Set<Integer> characters) {
        return IntStream.concat(
                characters.stream()
                        .filter(Character::isMirrored)
                        .flatMapToInt(sign -> Direction.inVisualOrder(RIGHT_TO_LEFT_MARK + Character.toString(sign))
                                .codePoints()
                                .limit(1)),
                IntStream.rangeClosed(FIRST_ARABIC_FORM, LAST_ARABIC_FORM)
                        .filter(form -> Character.isLetter(form) && isFormOf(form, characters)));
    }

    /** Tells whether a presentation form is of one of the letters, or of a lam and an alef that are among them. */
    private static boolean isFormOf(int form, Set<Integer> letters) {
        String parts = Normalizer.normalize(Character.toString(form), Form.NFKC);
        boolean lamAlef = parts.length() == 2
                && parts.charAt(0) == LAM
                && Normalizer.normalize(parts, Form.NFD).charAt(1) == ALEF;
        return (parts.length() == 1 || lamAlef) && parts.chars().allMatch(letters::contains);
    }
}
