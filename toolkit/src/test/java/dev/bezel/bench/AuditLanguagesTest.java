package dev.bezel.bench;

import static dev.bezel.Widgets.choice;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.bench.AuditTest.findings;
import static dev.bezel.bench.AuditTest.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.App;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Translations;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AuditLanguagesTest {
    private static final Geometry SMALL = Geometry.characters(16, 2);
    private static final Geometry DOTS = Geometry.pixels(128, 64);
    private static final String LONG = "Temperature of the water in the boiler";

    private final State<Locale> language = State.of(Locale.ENGLISH);

    @Test
    void aGermanLabelIsCutThreeMenusDownOnOnePanel() {
        Translations texts = Translations.of(AuditTest.class, "oven", language);
        App app = ui -> menu(
                texts.text("oven"),
                item("A", Value.of(1)),
                menu(
                        texts.text("setup"),
                        menu("Boiler", item("B", Value.of(1)), item("C", Value.of(1)), label(texts.text("water")))));

        assertThat(lines(Audit.of(app, SMALL, DOTS).findings()))
                .containsExactlyInAnyOrder(
                        "16x2: Ofen > Setup > Boiler: cut [de]: \"Wassertemperatur oben\"",
                        "16x2: Ofen: missing translation [de]: setup",
                        "16x2: Ofen: missing translation [de]: done",
                        "128x64: Ofen: missing translation [de]: setup",
                        "128x64: Ofen: missing translation [de]: done");
    }

    @Test
    void aLanguageThatAChoiceOffersNeedsTextsAndBezelsWordsToo() {
        Translations texts = Translations.of(AuditTest.class, "oven", language);
        App app = ui -> {
            ui.translations(texts);
            return menu(
                    texts.text("oven"),
                    toggle("Lamp", State.of(true)),
                    choice("Language", language, List.of(Locale.ENGLISH, Locale.forLanguageTag("nl"))));
        };

        assertThat(lines(Audit.of(app, SMALL).findings()))
                .contains(
                        "16x2: Oven: missing translation [nl]: oven", "16x2: Oven: missing translation [nl]: bezel.on")
                .noneMatch(line -> line.contains("[en]") || line.contains("[de]: bezel"));
    }

    @Test
    void theLanguagesOfALoaderAreFound() {
        Function<Locale, ResourceBundle> loader = locale -> new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return new Object[][] {{"hello", locale.equals(Locale.FRENCH) ? LONG : "Hello"}};
            }
        };
        Translations texts = Translations.of(loader, State.of(0).map(index -> Locale.ENGLISH));

        assertThat(findings(label(texts.text("hello")))).containsExactly("16x2: Home: cut [fr]: \"" + LONG + '"');
    }

    @Test
    void whatGoesWrongWhileTheAppIsBuiltIsFound() {
        Translations texts = Translations.builtIn(language);

        assertThat(lines(Audit.of(ui -> label(texts.get("typo")), SMALL).findings()))
                .containsExactly("16x2: Home: missing translation: typo");
        assertThatThrownBy(() ->
                        Audit.of(ui -> label("" + Integer.parseInt("x")), SMALL).assertPasses())
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("16x2: Home: exception: ")
                .hasMessageContaining("NumberFormatException");
    }
}
