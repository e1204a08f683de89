package dev.bezel.demo.gallery;

import static dev.bezel.Widgets.fileBrowser;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.demo.DocPictures;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.menu.Menu;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.time.VirtualTime;
import dev.bezel.widget.Widget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GalleryTest {
    static final Path SOURCES = Path.of("src/main/java/dev/bezel/demo/gallery");

    /** Each page of the manual that ends with exhibits, and the classes that they come from. */
    private static final Map<String, List<String>> PAGES = Map.of(
            "widgets.md",
            List.of("Exhibits", "MenuExhibits"),
            "instruments.md",
            List.of("InstrumentExhibits"),
            "themes.md",
            List.of("ThemeExhibits"));

    /** In this room, both panels have three pixels for each dot. */
    private static final Size PICTURE = new Size(450, 300);

    private static final String FIRST_SECTION = "\n### ";
    private static final Pattern EXHIBIT = Pattern.compile(
            "/\\*\\*((?:(?!\\*/).)*)\\*/\\s+private Widget (\\w+)\\(\\) \\{\n(.*?)\n    }\n", Pattern.DOTALL);
    private static final Pattern NAME = Pattern.compile("all.put\\(\"(.*)\", this::(\\w+)\\)");
    /** What is pressed before an exhibit's picture is taken. */
    private static final Map<String, List<Key>> POSES = Map.of(
            "Numbers", List.of(SELECT, UP),
            "Time and date", List.of(SELECT, SELECT),
            "Text and address", List.of(SELECT, UP),
            "PIN", List.of(SELECT, UP, UP),
            "Dialogs", List.of(SELECT),
            "Toast", List.of(SELECT));

    @TempDir
    static Path card;

    @BeforeAll
    static void fillTheCard() throws IOException {
        Files.createDirectory(card.resolve("docs"));
        Files.createDirectory(card.resolve("src"));
        Files.createFile(card.resolve("README.md"));
    }

    static List<String> names() {
        return List.copyOf(new Exhibits(null, new Signals()).byName().keySet());
    }

    private static Bench show(String name, Geometry geometry) {
        Bench lcd = Bench.show(geometry, ui -> {
            if (name.equals("Progress")) {
                ui.progress("Levelling").report(0.4); // The exhibit's own job runs in real time.
            }
            if (new ThemeExhibits(ui).byName().containsKey(name)) {
                ui.pixelTheme(new ApplianceTheme());
            }
            Widget exhibit = new Exhibits(ui, new Signals()).byName().get(name).get();
            if (name.equals("File browser")) { // The exhibit shows the working folder, which a build changes.
                return fileBrowser("Files", card, file -> {}).loadingOn(Runnable::run);
            }
            return exhibit instanceof Menu menu ? menu.loadingOn(work -> {}) : exhibit;
        });
        return lcd.press(POSES.getOrDefault(name, List.of()).toArray(Key[]::new));
    }

    private static String imageOf(String name) {
        return "images/widgets/" + name.toLowerCase(Locale.ROOT).replace(' ', '-') + ".png";
    }

    @ParameterizedTest
    @MethodSource("names")
    void thePictureInTheManualIsCurrent(String name) throws IOException {
        DocPictures.assertCurrent(
                imageOf(name),
                DocPictures.sideBySide(Stream.of(Panels.WH2004A, Panels.WG12864A)
                        .map(panel -> DocPictures.glass(
                                panel, show(name, panel.geometry()).picture(), PICTURE))
                        .toList()));
    }

    @Test
    void theCodeInTheManualIsCurrent() throws IOException {
        int count = 0;
        for (String name : PAGES.keySet()) {
            String page = Files.readString(DocPictures.DOCS.resolve(name));
            StringBuilder sections = new StringBuilder();
            for (String exhibits : PAGES.get(name)) {
                sections.append(sectionsOf(Files.readString(SOURCES.resolve(exhibits + ".java"))));
            }
            count += sections.toString().split(FIRST_SECTION, -1).length - 1;
            DocPictures.assertCurrent(name, page.substring(0, page.indexOf(FIRST_SECTION)) + sections);
        }
        assertThat(count).as("the exhibits in the classes that PAGES lists").isEqualTo(names().size());
    }

    private static String sectionsOf(String source) {
        Map<String, String> names = NAME.matcher(source)
                .results()
                .collect(Collectors.toMap(found -> found.group(2), found -> found.group(1)));
        return EXHIBIT.matcher(source)
                .results()
                .map(found -> FIRST_SECTION + names.get(found.group(2)) + "\n\n"
                        + found.group(1).replaceAll("\\s*\n\\s*\\*?", "").strip() + "\n\n```java\n"
                        + found.group(3).stripIndent()
                        + "\n```\n\n![](" + imageOf(names.get(found.group(2))) + ")\n")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @MethodSource("names")
    void itShowsExactlyOnEveryCommonPanel(String name) {
        for (String panelName : List.of("hd44780-16x2", "wh2004a", "wg12864a", "wg24064b")) {
            Panel panel = Panels.named(panelName);
            VirtualTime time = new VirtualTime();
            Emulator module = panel.emulate(panel.defaultBus(), time);
            Bitmap picture = show(name, panel.geometry()).picture();

            panel.open(panel.defaultBus(), module::set, time).flush(picture);

            assertThat(picture).isNotEqualTo(new Bitmap(picture.size()));
            assertThat(module.glass())
                    .as("on %s, within its eight custom glyphs", panel)
                    .isEqualTo(picture);
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void itSurvivesRandomKeysAtAnySize(String name) {
        Random random = new Random(name.hashCode());
        Stream.of(0, 1, 2, 3, 5, 9, 17, 40)
                .flatMap(n -> Stream.of(
                        Geometry.characters(n, n % 3),
                        Geometry.pixels(n, n),
                        Geometry.pixels(99, n),
                        Geometry.pixels(n, 40)))
                .forEach(geometry -> {
                    Bench lcd = show(name, geometry);
                    for (int i = 0; i < 12; i++) {
                        lcd.press(Key.values()[random.nextInt(4)]).advance(Duration.ofMillis(600));
                    }
                    assertThat(lcd.failures()).as("on %s", geometry).isEmpty();
                });
    }
}
