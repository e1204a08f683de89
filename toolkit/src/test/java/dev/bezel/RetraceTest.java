package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.choices;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.tabs;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.Widgets.wizard;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.menu.PinLock;
import dev.bezel.settings.PinCode;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.time.VirtualTime;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

/** Returning to a screen after a reload, and going to one of a storyboard. */
class RetraceTest {
    private static final Geometry SMALL = Geometry.characters(16, 2);
    private static final PinCode PIN = PinCode.of("0");

    private final List<String> ran = new ArrayList<>();
    private final Glass glass = new Glass();
    private final App purging = ui -> menu("Oven", item("Model", Value.of(1)), menu("Care", action("Purge", () -> {
        ran.add("purge");
        ui.open(menu("Purging", item("Left", Value.of(9)), menu("Detail", item("Flow", Value.of(2)))));
    })));
    private App app;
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

    private void start(App first, Key... keys) {
        app = first;
        loop = new UiLoop(app, glass, new VirtualTime(), Settings.inMemory());
        design = loop.design();
        press(keys);
    }

    private String press(Key... keys) {
        loop.runFor(Duration.ZERO);
        Arrays.stream(keys).forEach(loop.keys()::press);
        loop.runFor(Duration.ZERO);
        return TextPicture.of(glass.shown, SMALL);
    }

    private String reload() {
        design.replace(app);
        return press();
    }

    private Storyboard storyboard() {
        Glass other = new Glass();
        return design.storyboard("other", other, () -> other.shown);
    }

    private App everything() {
        return ui -> {
            ui.nameScreen("Log", () -> menu("Log", item("First", Value.of(1)), item("Second", Value.of(2))));
            return menu(
                    "Main",
                    menu(
                                    "Service",
                                    item("Hours", Value.of(7)),
                                    menu("Deep", item("A", Value.of(1)), item("B", Value.of(2))))
                            .lockedBy(new PinLock(State.of(PIN))),
                    wizard("Setup", () -> {})
                            .step("One", item("C", Value.of(3)))
                            .step("Two", item("D", Value.of(4))),
                    action("Log", () -> {
                        ran.add("log");
                        ui.open(menu("Log", item("First", Value.of(1)), item("Second", Value.of(2))));
                    }),
                    choices("Days", State.of(Set.of("Mon")), List.of("Mon")).format(days -> "some"));
        };
    }

    @Test
    void anActionIsNotRepeatedUntilItIsAllowedAndThenWithoutAsking() {
        start(purging, DOWN, SELECT, SELECT, DOWN, SELECT);
        Value<Optional<String>> question = design.takeOverQuestions();

        assertThat(reload()).contains("→Purge");
        assertThat(reload()).contains("→Purge");
        assertThat(question.get()).contains("\"Purge\"");
        assertThat(ran).hasSize(1);

        design.answer(true);
        assertThat(press()).contains("→Flow");
        assertThat(reload()).contains("→Flow");
        assertThat(question.get()).isEmpty();
        assertThat(ran).hasSize(3);
    }

    @Test
    void aRefusalIsKeptTooAndAKeyDropsTheQuestion() {
        start(purging, DOWN, SELECT, SELECT);
        Value<Optional<String>> question = design.takeOverQuestions();
        reload();
        press(SELECT);
        assertThat(question.get()).isEmpty();

        reload();
        design.answer(false);
        press(SELECT);

        assertThat(reload()).contains("→Purge");
        assertThat(question.get()).isEmpty();
        assertThat(ran).hasSize(3); // Each by the designer's own key.
    }

    @Test
    void withoutAToolToAskTheDisplayAsks() {
        start(purging, DOWN, SELECT, SELECT, DOWN);

        assertThat(reload()).contains("Repeat \"Purge\"?", "→No");
        assertThat(reload()).contains("Repeat \"Purge\"?");
        assertThat(ran).hasSize(1);
        assertThat(press(DOWN, SELECT)).contains("→Detail");
        assertThat(reload()).contains("→Detail");
        assertThat(ran).hasSize(3);
    }

    @Test
    void anAnswerHoldsOnlyForItsOwnAction() {
        start(
                ui -> menu(
                        "Oven",
                        Stream.of("Tank", "Pipe")
                                .map(name -> menu(name, action("Purge", () -> {
                                    ran.add(name);
                                    ui.open(label(name));
                                })))
                                .toList()),
                SELECT,
                SELECT);
        Value<Optional<String>> question = design.takeOverQuestions();
        reload();
        design.answer(true);
        press(BACK, BACK, DOWN, SELECT, SELECT);

        reload();

        assertThat(question.get()).isPresent();
        assertThat(ran).containsExactly("Tank", "Tank", "Pipe");
    }

    @Test
    void aRenamedMenuIsStillEnteredButARenamedActionIsNotOffered() {
        start(purging, DOWN, SELECT, SELECT);
        Value<Optional<String>> question = design.takeOverQuestions();
        app = ui -> menu("Oven", item("Model", Value.of(1)), menu("Upkeep", action("Erase", () -> ran.add("erase"))));

        assertThat(reload()).contains("Upkeep", "→Erase");
        assertThat(question.get()).isEmpty();
    }

    @Test
    void aNamedScreenOpensWithoutItsActionOrTheQuestionBeforeIt() {
        start(
                ui -> {
                    Supplier<Widget> brewing = () -> menu("Brewing", item("A", Value.of(1)), item("B", Value.of(2)));
                    ui.nameScreen("Brewing", brewing);
                    return action(
                            "Brew",
                            () -> ui.confirm("Sure?", () -> {
                                ran.add("brew");
                                ui.open(brewing.get());
                            }));
                },
                SELECT,
                DOWN,
                SELECT,
                DOWN);

        assertThat(List.of(reload(), reload())).allMatch(text -> text.contains("→B "));
        assertThat(ran).hasSize(1);
        assertThat(press(BACK)).contains("→Brew");
    }

    @Test
    void aLongPressThatOpenedAScreenIsAskedAboutToo() {
        start(ui -> label("Home").on(BACK, Gesture.LONG_PRESS, () -> ui.open(label("Secret"))));
        Value<Optional<String>> question = design.takeOverQuestions();
        loop.keys().hold(BACK);
        loop.runFor(Duration.ofSeconds(2));
        loop.keys().release(BACK);
        press();

        assertThat(reload()).contains("Home");
        assertThat(question.get()).contains("the key back");
        design.answer(true);
        assertThat(List.of(press(), reload())).allMatch(text -> text.contains("Secret"));
    }

    @Test
    void aScreenThatTheAppStartsWithStaysOpenOrClosed() {
        start(
                ui -> {
                    ui.open(menu("Welcome", item("A", Value.of(1)), item("B", Value.of(2))));
                    return tabs().tab("One", label("1"))
                            .tab("Two", column(toggle("X", State.of(true)), toggle("Y", State.of(true))));
                },
                DOWN);

        assertThat(reload()).contains("→B");
        assertThat(press(BACK, DOWN, SELECT, DOWN)).contains("→Y").isEqualTo(reload());
    }

    @RepeatedTest(10)
    void afterAnyKeysAReloadAndAStoryboardLeaveTheSameScreenAndRunNothing(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        start(everything());
        for (int round = 0; round < 6; round++) {
            String before = press(random.ints(5, 0, 7)
                    .mapToObj(List.of(DOWN, DOWN, DOWN, SELECT, SELECT, UP, BACK)::get)
                    .toArray(Key[]::new));
            if (before.contains("PIN") || before.contains("Mon")) {
                press(BACK); // What has been entered there is not kept.
                continue;
            }
            int actions = ran.size();
            storyboard();
            assertThat(press()).isEqualTo(before);
            assertThat(reload()).isEqualTo(before);
            assertThat(ran).hasSize(actions);
        }
    }

    @Test
    void eachScreenOfTheStoryboardCanBeGoneToAndOutlastsAReload() {
        start(everything());
        List<Storyboard.Scene> scenes = storyboard().scenes();

        assertThat(scenes).hasSize(8).allSatisfy(scene -> {
            design.goTo(scene);
            assertThat(List.of(press(), reload())).containsOnly(TextPicture.of(scene.picture(), SMALL));
        });
        assertThat(ran).isEmpty();
    }

    @Test
    void aStoryboardLeavesAQuestionAndAnAlarmAsTheyWere() {
        start(
                ui -> menu("Oven", action("Ask", () -> {
                    ui.ask("Sure?", answer -> ran.add(answer.name()));
                    ui.alarm("Too hot");
                })),
                SELECT);

        assertThat(TextPicture.of(storyboard().first().picture(), SMALL)).contains("→Ask");
        assertThat(press()).contains("Too hot");
        loop.runFor(Duration.ofSeconds(2));
        assertThat(press(SELECT)).contains("Sure?");
        assertThat(ran).isEmpty();
    }
}
