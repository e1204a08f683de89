package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Audit;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.storyboard.Finding;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.text.Translations;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** How a walk treats alarms, screens with translated names, and the submenu that is open when it begins. */
class WalkedScreensTest {
    private static final Geometry SMALL = Geometry.characters(16, 2);
    private static final String HOT =
            "Achtung Hitze in der Kabine, bitte sofort verlassen und die Kabine offen lassen 火";

    private final List<String> ran = new ArrayList<>();
    private final State<Locale> language = State.of(Locale.ENGLISH);
    private final Translations texts = Translations.of(
            locale -> new ListResourceBundle() {
                @Override
                protected Object[][] getContents() {
                    return locale.equals(Locale.GERMAN)
                            ? new Object[][] {{"hot", HOT}, {"status", "Zustand"}}
                            : new Object[][] {{"hot", "Too hot"}, {"status", "Status"}};
                }
            },
            language);
    private final Glass glass = new Glass();
    private UiLoop loop;
    private Design design;

    private static final class Glass implements Display {
        private Bitmap shown;

        @Override
        public Geometry geometry() {
            return SMALL;
        }

        @Override
        public void flush(Bitmap picture) {
            shown = picture.copy();
        }
    }

    private void start(App app) {
        loop = new UiLoop(app, glass, new VirtualTime(), Settings.inMemory());
        design = loop.design();
        press();
    }

    private String press(Key... keys) {
        Arrays.stream(keys).forEach(loop.keys()::press);
        loop.runFor(Duration.ZERO);
        return TextPicture.of(glass.shown, SMALL);
    }

    private Storyboard storyboard() {
        Glass other = new Glass();
        return design.storyboard("other", other, () -> other.shown);
    }

    private App withStatusNamed(Value<String> name) {
        return ui -> {
            ui.nameScreen(name, () -> label("Inside 60"));
            return menu("Sauna", menu("More", action(texts.text("status"), () -> {
                ran.add("status");
                ui.open(label("Inside 60"));
            })));
        };
    }

    @Test
    void anAlarmThatIsNotRaisedIsAuditedToItsLastPage() {
        App app = ui -> {
            ui.alarm(Alarm.of(texts.text("hot")).during(State.of(false)));
            return label("Home");
        };

        for (Geometry panel : List.of(SMALL, Geometry.characters(16, 1), Geometry.pixels(128, 64))) {
            assertThat(Audit.of(app, panel).findings())
                    .singleElement()
                    .asString()
                    .contains("Home > Alarm 1: no glyph [de]: 火 (U+706B)");
        }
    }

    @Test
    void anAlarmHasNoFindingsButThoseOfItsContent() {
        App app = ui -> {
            ui.alarm("Tank empty");
            ui.alarm(Alarm.of(label("W".repeat(60))).when(State.of(false)));
            return label("Home");
        };
        Audit audit =
                Audit.of(app, SMALL, Geometry.characters(20, 4), Geometry.pixels(128, 64), Geometry.pixels(128, 32));

        assertThat(audit.findings())
                .hasSize(4)
                .allMatch(finding -> finding.toString().contains("Alarm 2: cut"));
        assertThat(audit.notes()).noneMatch(note -> note.text().contains("soft-key"));
    }

    @Test
    void goingToAnAlarmsPictureNeitherRaisesNorAcknowledgesIt() {
        start(ui -> {
            ui.alarm(Alarm.of("Tank empty").when(State.of(false)).onAcknowledge(() -> ran.add("refill")));
            return label("Home");
        });
        Storyboard.Scene alarm = storyboard().scenes().get(1);

        assertThat(TextPicture.of(alarm.picture(), SMALL)).contains("Tank empty", "OK");
        for (Key key : List.of(SELECT, BACK)) {
            design.goTo(alarm);
            assertThat(press()).contains("Tank empty");
            assertThat(press(key)).contains("Home");
        }
        assertThat(ran).isEmpty();
    }

    @Test
    void aRaisedAlarmStaysAfterAStoryboard() {
        start(ui -> {
            ui.alarm("Tank empty");
            return label("Home");
        });

        assertThat(storyboard().scenes()).extracting(Storyboard.Scene::name).containsExactly("Home", "Alarm 1");
        assertThat(press(BACK)).contains("Tank empty");
    }

    @Test
    void aNamedScreenCountsOnceWhetherItsNameIsTranslatedOrNot() {
        for (Value<String> name : List.of(texts.text("status"), Value.of("Status"))) {
            assertThat(Audit.of(withStatusNamed(name), SMALL)
                            .storyboards()
                            .get(0)
                            .scenes())
                    .extracting(Storyboard.Scene::name)
                    .containsExactly("Sauna", "More", "Status");
        }
    }

    @Test
    void aReloadInGermanReturnsToAScreenWithATranslatedName() {
        App app = withStatusNamed(texts.text("status"));
        start(app);
        language.set(Locale.GERMAN);
        assertThat(press(SELECT)).contains("Zustand");
        press(SELECT);

        design.replace(app);

        assertThat(press()).contains("Inside 60").doesNotContain("Repeat");
        assertThat(ran).hasSize(1);
    }

    @Test
    void aMissingTranslationStaysWithItsSubmenuWhileThatIsOpen() {
        start(ui -> menu(
                "Sauna",
                item("Now", Value.of(60)),
                menu("Setup", item("Fan", Value.of(1)), item(texts.text("lamp"), Value.of(2)))));
        List<Finding> fromHome = storyboard().findings();
        String inSubmenu = press(DOWN, SELECT, DOWN);

        assertThat(fromHome).isNotEmpty().allMatch(finding -> finding.path().equals(List.of("Sauna", "Setup")));
        assertThat(storyboard().findings()).isEqualTo(fromHome);
        assertThat(press()).isEqualTo(inSubmenu).contains("→lamp");
    }
}
