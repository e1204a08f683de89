package dev.bezel;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.toggle;
import static dev.bezel.Widgets.withRoom;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Key;
import dev.bezel.menu.Menu;
import dev.bezel.menu.PinLock;
import dev.bezel.settings.PinCode;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.theme.CellTheme;
import dev.bezel.time.VirtualTime;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class DesignTest {
    private final State<Boolean> lamp = State.of(false);
    private final State<Integer> target = State.of(180);
    private final State<Integer> bakes = State.of(0);
    private final Settings settings = Settings.inMemory();
    private final Glass first = new Glass(Geometry.characters(16, 4));
    private final Glass second = new Glass(Geometry.characters(16, 2));
    private UiLoop loop;
    private Design design;

    private static final class Glass implements Display {
        private final Geometry geometry;
        private String text = "";

        Glass(Geometry geometry) {
            this.geometry = geometry;
        }

        @Override
        public Geometry geometry() {
            return geometry;
        }

        @Override
        public void flush(Bitmap picture) {
            text = TextPicture.of(picture, geometry);
        }
    }

    private Widget oven(Ui ui) {
        return menu(
                "Oven",
                toggle("Lamp", lamp),
                action("Bake", () -> bakes.update(count -> count + 1)),
                action("Setup", () -> ui.open(menu("Setup", item("Bakes", bakes), number("Target", target)))),
                menu("Service", item("Hours", Value.of(7))).lockedBy(new PinLock(State.of(PinCode.of("1")))));
    }

    private void start(App app) {
        loop = new UiLoop(app, first, new VirtualTime(), settings);
        design = loop.design();
        press();
    }

    private void press(Key... keys) {
        Arrays.stream(keys).forEach(loop.keys()::press);
        loop.runFor(Duration.ZERO);
    }

    @Test
    void aMirrorTakesTheSameKeysAndSharedStateChangesOnce() {
        start(this::oven);
        design.addMirror(second);

        press(Key.SELECT, Key.DOWN, Key.SELECT, Key.DOWN, Key.SELECT, Key.DOWN, Key.SELECT, Key.UP, Key.SELECT);

        assertThat(List.of(lamp.get(), bakes.get(), target.get())).isEqualTo(List.of(true, 1, 181));
        assertThat(second.text).isEqualTo("""
                |Setup          ↑|
                |→Target      181|
                """);
    }

    @Test
    void timersRunOnceForAllDisplays() {
        start(ui -> {
            State<Integer> own = State.of(0);
            ui.settings().bind("own", own);
            ui.every(Duration.ofSeconds(1), () -> List.of(own, bakes).forEach(state -> state.update(n -> n + 1)));
            return column(item("Own", own), item("Shared", bakes));
        });
        design.addMirror(second);

        loop.runFor(Duration.ofSeconds(3));

        assertThat(first.text).startsWith(second.text).containsSubsequence("Own", "3", "Shared", "3");
    }

    @Test
    void aNewMirrorOpensOnTheSameScreenWithoutRepeatingWhatWasDone() {
        start(this::oven);
        press(Key.SELECT, Key.DOWN, Key.SELECT, Key.DOWN, Key.SELECT, Key.DOWN, Key.SELECT, Key.UP);

        design.addMirror(second);
        press(Key.UP);

        assertThat(List.of(lamp.get(), bakes.get(), target.get())).isEqualTo(List.of(true, 1, 180));
        assertThat(first.text).contains("|→Bakes         1|");
        assertThat(second.text).contains("|→Bakes         1|");
    }

    @Test
    void screensWithNothingToFocusAreToldApart() {
        App app = ui -> label("Home").on(Key.SELECT, () -> ui.open(label("Status")));
        start(app);
        design.takeOverQuestions();
        press(Key.SELECT);

        design.addMirror(second);
        press();
        assertThat(second.text).startsWith("|Status");

        design.replace(app);
        design.answer(true);
        press();
        assertThat(List.of(first.text, second.text)).allMatch(text -> text.startsWith("|Status"));
    }

    @Test
    void aMirrorJoinsBehindAPin() {
        start(this::oven);
        press(Key.DOWN, Key.DOWN, Key.DOWN, Key.SELECT, Key.UP, Key.SELECT);
        assertThat(first.text).contains("Hours");

        design.addMirror(second);
        press();

        assertThat(List.of(first.text, second.text)).allMatch(text -> text.contains("→Hours"));
    }

    @Test
    void aReplacementKeepsSettingsAndFindsRowsThatMoved() {
        Function<List<String>, App> withActions = names -> ui -> {
            State<Integer> fan = State.of(1);
            ui.settings().bind("fan", fan);
            Menu main = menu("Oven");
            names.forEach(name -> main.add(action(name, () -> lamp.set(true))));
            main.add(menu("More", item("Model", Value.of(names.size())), number("Fan", fan)));
            return main;
        };
        start(withActions.apply(List.of("A")));
        press(Key.DOWN, Key.SELECT, Key.DOWN, Key.SELECT, Key.UP, Key.SELECT);

        design.replace(withActions.apply(List.of("A", "B", "C")));
        press();

        assertThat(lamp.get()).isFalse();
        assertThat(first.text).isEqualTo("""
                |More            |
                | Model         3|
                |→Fan           2|
                |                |
                """);
    }

    @Test
    void aReplacementNeverSelectsARowOfAnotherName() {
        start(ui -> menu("Oven", menu("More", item("Bakes", bakes))));
        press(Key.SELECT);

        design.replace(ui -> menu("Oven", action("Erase", () -> lamp.set(true))));
        press();

        assertThat(lamp.get()).isFalse();
        assertThat(first.text).contains("→Erase");
    }

    @Test
    void aReplacementThatThrowsLeavesTheOldAppRunning() {
        start(this::oven);

        assertThatIllegalStateException()
                .isThrownBy(() -> design.replace(ui -> {
                    throw new IllegalStateException();
                }));
        press(Key.SELECT);

        assertThat(first.text).contains("|→Lamp         On|");
    }

    @Test
    void theAppIsBuiltOnceAndActionsAndCommitsHappenOnce() {
        List<Object> happened = new ArrayList<>();
        start(ui -> {
            happened.add("built");
            return menu("Oven", toggle("Lamp", lamp).onCommit(happened::add), action("Pump", () -> {
                State<Integer> made = State.of(0);
                made.subscribe(() -> happened.add(made.get()));
                made.update(count -> count + 1);
            }));
        });
        design.addMirror(second);
        design.addMirror(new Glass(Geometry.pixels(128, 64)));

        press(Key.SELECT, Key.DOWN, Key.SELECT, Key.SELECT);

        assertThat(happened).containsExactly("built", true, 1, 1);
    }

    @Test
    void aDialogHasTheSameAnswerMarkedWhereItIsLaidOutDifferently() {
        Glass line = new Glass(Geometry.characters(16, 1));
        start(ui -> action("Erase", () -> ui.confirm("Sure?", () -> bakes.update(count -> count + 1))));
        design.addMirror(line);

        press(Key.SELECT, Key.DOWN);
        assertThat(first.text).contains("No →Yes");
        assertThat(line.text).isEqualTo("|Sure?     No→Yes|\n");

        press(Key.SELECT);
        assertThat(bakes.get()).isEqualTo(1);
    }

    @Test
    void keysCanGoThroughAMirrorUntilItIsRemoved() {
        App app = ui -> withRoom(1, 4, action("Roomy", () -> target.set(4)), action("Cramped", () -> target.set(2)));
        start(app);
        design.addMirror(second);
        design.sendKeysThrough(second);
        design.replace(app);

        press(Key.SELECT);
        assertThat(target.get()).isEqualTo(2);

        design.removeMirror(second);
        press(Key.SELECT);
        assertThat(target.get()).isEqualTo(4);
    }

    @Test
    void aLaterMirrorGetsTheAppsTheme() {
        start(ui -> {
            ui.cellTheme(font -> new CellTheme(font) {
                @Override
                public String disabled(String name) {
                    return "-" + name;
                }
            });
            return item("Off", Value.of("")).enabledWhen(lamp);
        });

        design.addMirror(second);
        press();

        assertThat(second.text).startsWith("|-Off ");
    }

    @Test
    void afterAReplacementTheOldAppStoresNothing() {
        State<Integer> callers = State.of(1);
        settings.bind("callers", callers);
        List<State<Integer>> fans = new ArrayList<>();
        App app = ui -> {
            fans.add(0, State.of(1));
            ui.settings().bind("fan", fans.get(0));
            return number("Fan", fans.get(0)).live();
        };
        start(app);
        press(Key.SELECT, Key.UP, Key.SELECT, Key.SELECT, Key.UP); // 2 is committed, and 3 is not.

        design.replace(app);
        fans.get(1).set(77);
        design.replace(app);
        fans.get(1).set(88);
        callers.set(5);

        assertThat(List.of(fans.get(0).get(), stored("fan"), stored("callers"))).containsExactly(2, 2, 5);
    }

    private int stored(String key) {
        State<Integer> state = State.of(0);
        try (Settings reader = settings.withOwnBindings()) {
            reader.bind(key, state);
        }
        return state.get();
    }

    @Test
    void anExceptionInAPostedTaskIsReported() {
        List<Exception> failures = new ArrayList<>();
        start(this::oven);
        loop.onFailure(failures::add);

        try (Logged log = new Logged(UiLoop.class)) {
            design.post(() -> {
                throw new IllegalStateException("No tool");
            });
            press();
            assertThat(log.messages).singleElement().asString().contains("No tool");
        }
        assertThat(failures).hasSize(1);
        assertThat(first.text).contains("Error: No tool");
    }

    @RepeatedTest(20)
    void afterAnyKeysAMirrorOfTheSameShapeShowsTheSame(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        Glass twin = new Glass(first.geometry());
        start(ui -> menu(
                "Oven",
                toggle("Lamp", lamp),
                action(
                        "More",
                        () -> ui.open(
                                menu("More", number("Target", target).live(), menu("Deep", number("Bakes", bakes)))))));

        for (int key = 0; key < 200; key++) {
            if (key == 100) {
                design.addMirror(twin);
            }
            press(Key.values()[random.nextInt(Key.values().length)]);
            assertThat(twin.text).isEqualTo(key < 100 ? "" : first.text);
        }
    }
}
