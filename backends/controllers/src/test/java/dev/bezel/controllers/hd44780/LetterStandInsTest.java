package dev.bezel.controllers.hd44780;

import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.Panels;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LetterStandInsTest {
    @ParameterizedTest
    @EnumSource
    void noLatinGreekOrCyrillicLetterBecomesAnUnrelatedGlyph(CharacterRom rom) {
        RomPatterns patterns = new RomPatterns(rom);
        Map<Long, Integer> codes = LetterStandIns.codesByPattern(rom, patterns);
        Font font = Font.of(rom);
        Stream.of(IntStream.range(0xC0, 0x180), IntStream.range(0x386, 0x3CF), IntStream.range(0x400, 0x460))
                .flatMap(range -> range.filter(Character::isLetter).mapToObj(Character::toString))
                .forEach(letter -> {
                    Bitmap cell = new Bitmap(CharacterRom.CELL);
                    font.draw(cell.canvas(), letter, 0, 0, Ink.SET);
                    long pattern = RomPatterns.read(cell, 0, 0);
                    if (patterns.codeOf(pattern) == RomPatterns.NONE) {
                        assertThat(codes).as(letter).containsKey(pattern);
                    }
                });
    }

    @Test
    void russianStaysReadablePastEightCustomGlyphs() {
        String shown = Bench.show(
                        Panels.named("wh2004a"),
                        column(label("Батарейка"), label("Подсветка"), label("Язык меню"), label("Выключить звук")))
                .text();

        assertThat(shown).isEqualTo("""
                |BaтapeUka           |
                |Poдcвeтka           |
                |Rзыk MeHю           |
                |Bыkлючuтb звyk      |
                """);
    }
}
