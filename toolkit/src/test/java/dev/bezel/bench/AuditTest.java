package dev.bezel.bench;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.choice;
import static dev.bezel.Widgets.choices;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.marquee;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.pages;
import static dev.bezel.Widgets.paragraph;
import static dev.bezel.Widgets.tabs;
import static dev.bezel.Widgets.text;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.Widgets.wizard;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.App;
import dev.bezel.Widgets;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.instrument.Table;
import dev.bezel.menu.Menu;
import dev.bezel.menu.PinLock;
import dev.bezel.settings.Ipv4;
import dev.bezel.settings.PinCode;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.storyboard.Finding;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.text.Translations;
import dev.bezel.theme.ApplianceTheme;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Tabs;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static final Geometry SMALL = Geometry.characters(16, 2);
    private static final Geometry DOTS = Geometry.pixels(128, 64);
    private static final String LONG = "Temperature of the water in the boiler";

    private final State<Locale> language = State.of(Locale.ENGLISH);

    static List<String> lines(List<Finding> findings) {
        return findings.stream().map(Finding::toString).toList();
    }

    static List<String> findings(Widget screen) {
        return lines(Audit.of(ui -> screen, SMALL).findings());
    }

    private static Widget painting(BiConsumer<Canvas, Theme> paint) {
        return new Widget() {
            @Override
            protected Size measure(Layout layout) {
                return layout.size();
            }

            @Override
            protected void paint(Canvas canvas, Theme theme) {
                paint.accept(canvas, theme);
            }
        };
    }

    @Test
    void whatScrollsOrIsEllipsizedOnPurposeIsNoFinding() {
        assertThat(findings(menu(
                        LONG,
                        toggle(LONG, State.of(true)),
                        marquee(LONG),
                        label(LONG).ellipsized(),
                        paragraph(LONG),
                        number(LONG, State.of(1)).range(0, 99_999),
                        Widgets.ipv4("Address", State.of(Ipv4.parse("192.0.2.1"))))))
                .isEmpty();
    }

    @Test
    void textThatTheThemeEndsInAnEllipsisIsCut() {
        App app = ui -> {
            ui.pixelTheme(new ApplianceTheme());
            return column(label(LONG), label(LONG + "!").ellipsized());
        };

        assertThat(lines(Audit.of(app, DOTS).findings())).containsExactly("128x64: Home: cut: \"" + LONG + '"');
    }

    @Test
    void aRowThatNeverGetsTheFocusNeverScrolls() {
        assertThat(findings(column(item(LONG, Value.of(1)), action(LONG + "!", () -> {}))))
                .containsExactly("16x2: Home: cut: \"" + LONG + '"');
    }

    @Test
    void aLineBelowTheDisplayIsLostUnlessTheFocusScrollsToIt() {
        assertThat(findings(column(action("1", () -> {}), label("2"), label("3"), action("4", () -> {}), label("5"))))
                .containsExactly("16x2: Home: cut: \"5\" has no room");
    }

    @Test
    void aWidgetOfTheUsersOwnIsCheckedToo() {
        assertThat(findings(painting((canvas, theme) -> {
                    theme.font().draw(canvas, LONG, 0, 0, Ink.SET);
                    theme.font().draw(canvas, "Low", 0, 12, Ink.SET);
                    theme.font().draw(canvas, "水", 50, 8, Ink.SET);
                })))
                .containsExactly(
                        "16x2: Home: cut: \"" + LONG + '"',
                        "16x2: Home: cut: \"Low\"",
                        "16x2: Home: no glyph: 水 (U+6C34) in \"水\"");
    }

    @Test
    void aBoxIsFoundWhereItHasYetToScrollIntoViewOrBeChosen() {
        assertThat(findings(menu(
                        "M",
                        marquee(LONG + " 水火"),
                        choice("Tea", State.of("Black"), List.of("Black", "茶", "Peppermint")),
                        paragraph(LONG + LONG + " 金"))))
                .containsExactlyInAnyOrder(
                        "16x2: M: no glyph: 水 (U+6C34), 火 (U+706B) in \"" + LONG + " 水火\"",
                        "16x2: M: no glyph: 茶 (U+8336) in \"茶\"",
                        "16x2: M: no glyph: 金 (U+91D1) in \"boiler 金\"");
    }

    @Test
    void aStandInIsOnlyANote() {
        Audit audit = Audit.of(ui -> label("Phở"), SMALL).assertPasses();

        assertThat(lines(audit.notes())).containsExactly("16x2: Home: stand-in: ở (U+1EDF) in \"Phở\"");
    }

    @Test
    void editorsAreTriedOverTheirRangeWithoutSettingAnything() {
        List<Object> happened = new ArrayList<>();
        State<Integer> speed = State.of(0);
        speed.subscribe(() -> happened.add("speed"));
        language.subscribe(() -> happened.add("language"));
        Translations texts = Translations.of(AuditTest.class, "oven", language);
        Tabs tabs = tabs().tab("One", label("1"))
                .tab(
                        "Two",
                        menu(
                                texts.text("oven"),
                                number("Fan", speed)
                                        .range(0, 3)
                                        .format(n ->
                                                List.of("Off", "Low", "High").get(n))
                                        .live()
                                        .onCommit(happened::add),
                                toggle("Lamp", State.of(false)).onCommit(happened::add),
                                menu("Files").loading(() -> List.of(label("" + happened.add("load")))),
                                action("Purge", () -> happened.add("purge"))));
        tabs.selected().subscribe(() -> happened.add("tab"));

        Audit audit = Audit.of(ui -> tabs.on(Key.DOWN, () -> happened.add("key")), SMALL);

        assertThat(happened).isEmpty();
        assertThat(audit.findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.EXCEPTION)
                .singleElement()
                .asString()
                .contains("Home > Two: exception [en]:", "IndexOutOfBounds");
        assertThat(lines(audit.notes()))
                .containsExactly(
                        "16x2: Home: not reached: what the key down does",
                        "16x2: Home > Two: not reached: \"Purge\" runs an action",
                        "16x2: Home > Two > Files: not reached: \"Loading\" stands for rows that are loaded");
    }

    @Test
    void everyKindOfContainerIsEntered() {
        PinLock lock = new PinLock(State.of(PinCode.of("1234")));
        List<String> cells = List.of("a", "b", "c", "d", LONG);
        App app = ui -> menu(
                        "Main",
                        menu("Service", label(LONG)).lockedBy(lock),
                        wizard("Setup", () -> {}).step("Start").step("End", label(LONG)),
                        choices("Days", State.of(Set.<String>of()), List.of("Mon", "水")),
                        text("Name", State.of("")).keyboard(),
                        menu("Log", new Table<>(Value.of(cells)).column("", Widgets::label)),
                        menu("Secret").visibleWhen(Value.of(false)),
                        menu("Later").enabledWhen(Value.of(false)))
                .asTiles();

        Audit audit = Audit.of(app, SMALL, DOTS);

        assertThat(audit.storyboards())
                .allSatisfy(board -> assertThat(board.scenes())
                        .extracting(Storyboard.Scene::name)
                        .containsExactly("Main", "Service", "Setup", "Start", "End", "Days", "Name", "Log"));
        assertThat(audit.findings())
                .filteredOn(finding ->
                        finding.kind() == Finding.Kind.CUT && finding.panel().equals("16x2"))
                .extracting(finding -> String.join(">", finding.path()))
                .containsExactly("Main>Service", "Main>Setup>End", "Main>Log");
        assertThat(lines(audit.notes()))
                .contains(
                        "16x2: Main: not reached: \"Secret\" is hidden",
                        "16x2: Main: not reached: \"Later\" is disabled");
    }

    @Test
    void namedScreensAndThoseOpenAtTheStartAreVisitedOnce() {
        App app = ui -> {
            ui.nameScreen("Chart", () -> pages(label("Fine"), label(LONG)));
            ui.nameScreen("Help", () -> label(LONG + "?"));
            ui.nameScreen("More", () -> menu("More", action("Help", () -> {}), action("More", () -> {})));
            ui.open(label(LONG + "!"));
            return menu("Main", menu("Service", action("Chart", () -> {})));
        };

        Audit audit = Audit.of(app, SMALL);

        assertThat(audit.findings())
                .extracting(finding -> String.join(">", finding.path()))
                .containsExactly("Main>Service>Chart>Page 2", "Main>More>Help", "Main>Start");
        assertThat(audit.notes()).isEmpty();
    }

    @Test
    void controlsThatNoKeyLeadsToAreFound() {
        Widget first = action("First", () -> {});
        Widget second = action("Second", () -> {});
        Widget oneSided = new Widget() {
            @Override
            protected Size measure(Layout layout) {
                return layout.size();
            }

            @Override
            protected void layout(Layout layout) {
                layout.place(first, new Rect(0, 0, 80, 8));
                layout.place(second, new Rect(0, 8, 80, 8));
                layout.focus(first);
            }
        };

        assertThat(findings(oneSided)).containsExactly("16x2: Home: cannot be reached: \"Second\"");
        assertThat(findings(column(menu("Ring", item("A", Value.of(1))).wrapping(), action("Save", () -> {}))))
                .containsExactly("16x2: Ring: cannot be reached: \"Save\"");
        assertThat(findings(action("Pushed out", () -> {}).padding(0, 8)))
                .containsExactly("16x2: Home: cannot be reached: \"Pushed out\" has no room");
    }

    @Test
    void exceptionsAreFindingsAndTheWalkGoesOn() {
        App app = ui -> {
            ui.nameScreen("Broken", () -> {
                throw new AssertionError("no screen");
            });
            return menu(
                    "Main",
                    menu("Paint", painting((canvas, theme) -> Integer.parseInt("x"))),
                    menu("Value", item("V", Value.of(0).map(zero -> 1 / zero))),
                    menu("Last", label(LONG)));
        };

        assertThat(Audit.of(app, SMALL).findings())
                .extracting(finding -> finding.path().get(1) + " " + finding.kind())
                .containsExactly("Paint EXCEPTION", "Value EXCEPTION", "Last CUT", "Broken EXCEPTION");
    }

    private static Menu endless(int depth) {
        return menu("Level " + depth, each(Value.of(List.of(depth + 1)), AuditTest::endless));
    }

    @Test
    void menusWithoutEndAreCutShort() {
        assertThat(Audit.of(ui -> endless(1), SMALL).assertPasses().notes())
                .singleElement()
                .asString()
                .contains("\"Level 17\" is past the limit");
    }

    @RepeatedTest(10)
    void exactlyTheLabelsThatAreTooLongAreFoundInAnyTree(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        List<String> planted = new ArrayList<>();

        assertThat(findings(randomMenu("M", random, planted))).containsExactlyInAnyOrderElementsOf(planted);
    }

    private static Menu randomMenu(String path, Random random, List<String> planted) {
        Menu menu = menu(path.replaceAll(".* ", ""));
        for (int row = random.nextInt(6); row > 0; row--) {
            switch (random.nextInt(path.length() > 12 ? 3 : 5)) {
                case 0 -> menu.add(label("Fits"));
                case 1 -> menu.add(number(LONG, State.of(row)));
                case 2 -> {
                    menu.add(label(LONG + row));
                    planted.add("16x2: " + path + ": cut: \"" + LONG + row + '"');
                }
                default -> menu.add(randomMenu(path + " > S" + row, random, planted));
            }
        }
        return menu;
    }
}
