package dev.bezel.unicode;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** What a character stands for, in other characters that a font is more likely to have. */
public final class StandIns {
    private static final int HIRAGANA_TO_KATAKANA = 'ア' - 'あ';

    /** Each word is a character that Unicode does not decompose, followed by its plain spelling. */
    private static final String SPELLINGS =
            " ĐD đd ÐD ðd ŁL łl ØO øo ĦH ħh ŦT ŧt ıi ȷj ĸk ŊN ŋn ßss ẞSS ÆAE æae ŒOE œoe ÞTh þth"
                    + " ‘' ’' ‚' ‛' ′' ʼ' ʻ' “\" ”\" „\" ‟\" «\" »\" ‹< ›> ⁄/ ∕/ ×x ∶: •· ・· ·. 、, 。. 〜~ 《< 》> 〈< 〉>"
                    + " 「\" 」\" 『\" 』\" 【[ 】] ،, ؛; ؟? ׳' ״\" ゝヽ ゞヾ ";

    private StandIns() {}

    /** Tells whether a character is an accent or a vowel mark, which takes no room of its own. */
    public static boolean isMark(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK;
    }

    /** Tells whether a character is a hyphen, a dash or a minus. */
    public static boolean isMinus(int character) {
        return Character.getType(character) == Character.DASH_PUNCTUATION || "−˗⁒➖⁻₋".indexOf(character) >= 0;
    }

    /**
     * Returns a character as its letter and marks. A voiced kana is the plain kana followed by a voicing mark of its
     * own width, as on the ROMs that have katakana.
     */
    public static String parts(int character) {
        return Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .replace('\u3099', '゛')
                .replace('\u309A', '゜');
    }

    /** Returns texts that can take a character's place, the best first. Each may need a stand-in in its turn. */
    public static List<String> of(int character) {
        String self = Character.toString(character);
        List<String> found = new ArrayList<>();
        if (isMinus(character)) {
            found.add("-");
        }
        if (character >= 'ぁ' && character <= 'ゖ') {
            found.add(Character.toString(character + HIRAGANA_TO_KATAKANA));
        }
        int listed = SPELLINGS.indexOf(" " + self);
        if (listed >= 0) {
            found.add(SPELLINGS.substring(listed + 2, SPELLINGS.indexOf(' ', listed + 2)));
        }
        if (Character.isDigit(character)) {
            found.add(String.valueOf(Character.digit(character, 10)));
        }
        found.add(Normalizer.normalize(self, Normalizer.Form.NFKC).strip());
        found.addAll(withFewerMarks(self));
        found.removeIf(text -> text.isEmpty() || text.equals(self) || isMark(text.codePointAt(0)));
        return found;
    }

    /** Only a letter can lose a mark: without its stroke, ≠ would say the opposite. */
    private static List<String> withFewerMarks(String character) {
        String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
        List<String> found = new ArrayList<>();
        for (int i = parts.length() - 1; i > 0 && Character.isLetter(parts.charAt(0)) && isMark(parts.charAt(i)); i--) {
            found.add(Normalizer.normalize(parts.substring(0, i) + parts.substring(i + 1), Normalizer.Form.NFC));
        }
        return found;
    }
}
