package dev.bezel.text;

import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.menu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.file.Resources;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "_de", "_es", "_fr", "_it", "_pl", "_ru"})
    void eachLanguageHasEveryWord(String suffix) {
        assertThat(Resources.lines(Word.class, "words" + suffix + ".properties"))
                .map(line -> line.substring(0, line.indexOf(" = ")))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Word.values()).map(Word::key).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "en", "es", "fr", "it", "pl", "ru"})
    void everyFontHasTheCharactersOfEveryWord(String language) {
        Set<String> used = Stream.of(Word.values())
                .flatMapToInt(word -> words(language).get(word.key()).chars())
                .mapToObj(Character::toString)
                .collect(Collectors.toSet());
        Stream.concat(
                        Stream.of(CharacterRom.values()).map(Font::of),
                        Stream.of(
                                Font.proportional(),
                                BuiltInFonts.Small.FONT,
                                BuiltInFonts.Text.FONT,
                                BuiltInFonts.Bold.FONT))
                .forEach(font -> assertThat(font.characters()).containsAll(used));
    }

    @ParameterizedTest
    @ValueSource(strings = {"es", "fr", "it", "pl", "ru"})
    void eachWordFitsBesideTheArrowOfA16x2(String language) {
        for (Word word : Word.values()) {
            assertThat(words(language).get(word.key())).hasSizeBetween(1, 15);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "es", "fr", "it", "pl", "ru"})
    void aNumberHasADecimalComma(String language) {
        Bench.show(Geometry.characters(16, 2), ui -> {
                    ui.translations(words(language));
                    return menu("Oven", decimal("Trim", State.of(BigDecimal.ONE)));
                })
                .assertShows("""
                        |Oven            |
                        |→Trim        1,0|
                        """);
    }

    private static Translations words(String language) {
        return Translations.builtIn(Value.of(Locale.forLanguageTag(language)));
    }
}
