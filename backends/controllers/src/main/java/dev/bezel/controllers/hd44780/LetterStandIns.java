package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the letter of a ROM that a cell shows when there is no CGRAM slot left for its own. */
final class LetterStandIns {
    /**
     * Pairs of a letter and its stand-in. That is a look-alike where one exists, since the letters around it keep their
     * own shapes, and otherwise the first letter of its Latin spelling.
     */
    private static final String PAIRS = "БBДDЖZЗ3ИUЛLУYЦCЧ4ШWЩWЪbЫYЬbЭEЮUЯRГGПPФFЂDЄEЉLЊNЋCЏDҐG"
            + "б6вBгrдdжzз3иuкkлlмMнHпnтTфfцcч4шwщwъbыyьbэeюuяRђdєeљlњnћhџdґr"
            + "АAВBЕEКKМMНHОOРPСCТTХXЅSІIЈJаaеeоoрpсcуyхxѕsіiјj"
            + "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΧXοo"
            + "ΓGΔDΘOΛLΞXΠPΣSΥYΦFΨPΩO"
            + "αaβbγyδdεeζzηnθ8ιiκkλlμuνvξxπnρpςsσoτtυuφfχxψpωw"
            + "ÆAæaÐDðdØOøoÞPþpßsĐDđdĦHħhıiȷjĲIĳiĸkĿLŀlŁLłlŉnŊNŋnŒOœoŦTŧtſsµu";

    private LetterStandIns() {}

    /** Maps the pattern of each letter, as any ROM's font draws it, to the code of its stand-in in {@code rom}. */
    static Map<Long, Integer> codesByPattern(CharacterRom rom, RomPatterns patterns) {
        Font own = Font.of(rom);
        Map<Long, Integer> codes = new HashMap<>();
        for (Font font : Stream.concat(Stream.of(rom), Stream.of(CharacterRom.values()))
                .distinct()
                .map(Font::of)
                .toList()) {
            font.characters()
                    .forEach(letter -> standInsOf(letter)
                            .mapToInt(standIn ->
                                    rom.codeOf(standIn).orElseGet(() -> patterns.codeOf(patternOf(standIn, own))))
                            .filter(code -> code != RomPatterns.NONE)
                            .findFirst()
                            .ifPresent(code -> codes.putIfAbsent(patternOf(letter, font), code)));
        }
        return codes;
    }

    /** The letter without its accent comes first, since the ROM may have that, or a Latin letter with the same dots. */
    private static Stream<String> standInsOf(String letter) {
        String base = Normalizer.normalize(letter, Normalizer.Form.NFD).substring(0, 1);
        return Stream.concat(
                Stream.of(base).filter(plain -> !plain.equals(letter)),
                IntStream.iterate(0, i -> i < PAIRS.length(), i -> i + 2)
                        .filter(i -> PAIRS.charAt(i) == base.charAt(0))
                        .mapToObj(i -> PAIRS.substring(i + 1, i + 2)));
    }

    private static long patternOf(String character, Font font) {
        Bitmap glyph = new Bitmap(CharacterRom.CELL);
        font.draw(glyph.canvas(), character, 0, 0, Ink.SET);
        return RomPatterns.read(glyph, 0, 0);
    }
}
