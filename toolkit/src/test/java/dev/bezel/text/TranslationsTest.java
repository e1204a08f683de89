package dev.bezel.text;

import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.toggle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TranslationsTest {
    private final State<Locale> language = State.of(Locale.ENGLISH);
    private final Translations texts = Translations.of(TranslationsTest.class, "oven", language);

    @Test
    void theLanguageSwitchesUnderAnEditAndTheFocusStays() {
        Bench lcd = Bench.show(Geometry.characters(16, 4), ui -> {
            ui.translations(texts);
            return menu(
                    texts.text("title"),
                    label(texts.text("heat", Value.of(180))),
                    toggle(texts.text("lamp"), State.of(true)),
                    decimal("Trim", State.of(BigDecimal.ONE)));
        });
        lcd.press(Key.DOWN, Key.DOWN, Key.SELECT).assertShows("""
                |Oven            |
                | It's 180°C     |
                | Lamp         On|
                |→Trim      [1.0]|
                """);

        language.set(Locale.GERMANY);
        lcd.assertShows("""
                |Ofen            |
                | Es sind 180°C  |
                | Lamp         An|
                |→Trim      [1,0]|
                """);
    }

    @Test
    void anArgumentStaysTextAndAMissingKeyShowsAsItself() {
        assertThat(texts.get("heat", "$1 \\ {0}")).isEqualTo("It's $1 \\ {0}°C");
        assertThat(texts.get("grill")).isEqualTo("grill");
    }

    @Test
    void aMissingFileIsNamedAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Translations.of(TranslationsTest.class, "ovne", language))
                .withMessageContaining("ovne.properties");
    }

    @Test
    void aValueAsAnArgumentGivesWhatItHolds() {
        assertThat(Translations.builtIn(Value.of(Locale.ENGLISH)).get("{0} left", State.of(3)))
                .isEqualTo("3 left");
    }
}
