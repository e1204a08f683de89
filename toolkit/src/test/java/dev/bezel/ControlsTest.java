package dev.bezel;

import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.input.Gesture.LONG_PRESS;
import static dev.bezel.input.Gesture.PRESS;
import static dev.bezel.input.Gesture.RELEASE;
import static dev.bezel.input.Gesture.REPEAT;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static dev.bezel.input.NamedKey.LEFT;
import static dev.bezel.input.NamedKey.RIGHT;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.canvas.Size;
import dev.bezel.input.Control;
import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.state.State;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlsTest extends LoopFixture {
    private static final NamedKey PLAY = NamedKey.of("Play");
    private static final Knob VOLUME = Knob.of("volume");

    private final List<Object> heard = new ArrayList<>();

    private Runnable note(String what) {
        return () -> heard.add(what);
    }

    private void hold(PanelKey key, long millis) {
        loop.keys().hold(key);
        loop.runFor(ofMillis(millis));
        loop.keys().release(key);
        loop.runFor(Duration.ZERO);
    }

    private void pressAny(PanelKey... keys) {
        Arrays.stream(keys).forEach(loop.keys()::press);
        loop.runFor(Duration.ZERO);
    }

    /** A widget as 0.1.0 knew them. */
    private Widget listener() {
        return new Widget() {
            @Override
            protected Size measure(Layout layout) {
                return layout.size();
            }

            @Override
            protected boolean handle(KeyEvent event) {
                return heard.add(event.key());
            }
        };
    }

    @Test
    void anOldWidgetSeesOnlyTheFourKeysWithLeftAndRightAsBackAndSelect() {
        start(listener());

        pressAny(LEFT, RIGHT, PLAY, NamedKey.of("7"), NamedKey.SPACE, NamedKey.BACKSPACE);
        loop.keys().turn(VOLUME, 3);
        hold(RIGHT, 1000);
        hold(LEFT, 1000);

        assertThat(heard).containsExactly(BACK, SELECT, SELECT, BACK, BACK, BACK);
    }

    @Test
    void aKeyGoesToTheInnermostBindingThenTheScreenThenTheApp() {
        State<Boolean> enabled = State.of(true);
        start(menu("M", label("A").on(PLAY, note("row")).enabledWhen(enabled), label("B"))
                .on(PLAY, note("screen")));
        ui.on(PLAY, note("app"));

        pressAny(PLAY);
        enabled.set(false);
        pressAny(PLAY, DOWN, PLAY);
        ui.message("Hello");
        pressAny(PLAY);
        ui.alarm("Hot");
        pressAny(PLAY);

        assertThat(heard).containsExactly("row", "screen", "screen", "app", "app");
    }

    @Test
    void aKnobsHandlerGetsClockwiseAsPositiveAndButtonsDoNotReachIt() {
        start(label("Home").on(Knob.MAIN, heard::add).on(DOWN, note("down")));
        ui.on(VOLUME, detents -> heard.add("volume " + detents));

        loop.keys().turn(1);
        loop.keys().turn(-1);
        loop.keys().turn(Knob.of("VOLUME"), -2);
        tap(DOWN);

        assertThat(heard).containsExactly(1, -1, "volume -1", "volume -1", "down");
    }

    @Test
    void aHeldKeyGivesItsGesturesInOrderAndNotItsUsualWork() {
        Widget screen = listener();
        List.of(Gesture.values()).forEach(gesture -> screen.on(UP, gesture, () -> heard.add(gesture)));
        start(screen);

        hold(UP, 650);
        assertThat(heard).containsExactly(PRESS, REPEAT, REPEAT, REPEAT, REPEAT, LONG_PRESS, REPEAT, RELEASE);

        heard.clear();
        tap(UP);
        assertThat(heard).containsExactly(PRESS, REPEAT, RELEASE);
    }

    @Test
    void aLongPressLeavesTheShortOneItsUsualWork() {
        start(listener().on(PLAY, note("play")).on(PLAY, LONG_PRESS, note("stop")));
        ui.on(SELECT, LONG_PRESS, note("menu"));
        ui.on(RIGHT, LONG_PRESS, note("skip"));

        List.of(PLAY, SELECT, RIGHT).forEach(key -> List.of(599, 600).forEach(millis -> hold(key, millis)));

        assertThat(heard).containsExactly("play", "stop", SELECT, "menu", SELECT, "skip");
    }

    @Test
    void boundArrowsRepeatButOtherNamedKeysDoNot() {
        start(label("Home").on(LEFT, note("left")).on(PLAY, note("play")));

        hold(LEFT, 500);
        hold(PLAY, 500);

        assertThat(heard).containsExactly("left", "left", "left", "play");
    }

    @Test
    void anAlarmStopsAJogAndItsReleaseStillComes() {
        start(label("Jog").on(PLAY, REPEAT, note("step")).on(PLAY, RELEASE, note("stop")));
        ui.after(ofMillis(450), () -> ui.alarm("Limit"));
        ui.on(SELECT, PRESS, note("everywhere"));

        hold(PLAY, 2000);
        tap(SELECT);

        assertThat(heard).containsExactly("step", "step", "stop");
        assertThat(frames).endsWith("Jog");
    }

    @Test
    void closingTheLoopReleasesAHeldKey() {
        start(label("Jog").on(PLAY, RELEASE, note("stop")));
        loop.keys().hold(PLAY);
        loop.runFor(ofSeconds(1));

        loop.close();

        assertThat(heard).containsExactly("stop");
    }

    @Test
    void anyControlOnlyWakesAnIdlePanel() {
        start(label("Home").on(PLAY, PRESS, note("play")).on(VOLUME, heard::add));
        ui.idleAfter(ofSeconds(1));

        loop.runFor(ofSeconds(2));
        pressAny(PLAY, PLAY);
        loop.runFor(ofSeconds(2));
        loop.keys().turn(VOLUME, 2);
        pressAny();

        assertThat(heard).containsExactly("play", 1);
    }

    @ParameterizedTest
    @CsvSource({
        "t 20 v 100 ^, SELECT",
        "v 20 t 100 ^ 49 t, SELECT",
        "v 100 ^ 50 t, SELECT DOWN",
        "t 50 v 100 ^, DOWN SELECT",
        "t 30 t 20 v ^, DOWN DOWN SELECT",
        "t 10 b, DOWN BACK"
    })
    void aDetentThatSlipsInAsTheKnobIsPressedIsIgnored(String script, String events) {
        start(listener());
        ui.frontPanel().ignoreKnobSlip(ofMillis(50));

        for (String step : (script + " 500").split(" ")) {
            switch (step) {
                case "t" -> loop.keys().turn(1);
                case "v" -> loop.keys().hold(SELECT);
                case "^" -> loop.keys().release(SELECT);
                case "b" -> press(BACK);
                default -> loop.runFor(ofMillis(Long.parseLong(step)));
            }
        }

        assertThat(heard).map(Object::toString).containsExactly(events.split(" "));
    }

    @Test
    void aDesignToolLearnsOfTheControlsAndReturnsToAScreenThatOneOpened() {
        App app = given -> {
            given.on(VOLUME, heard::add);
            given.frontPanel().softKeys(Edge.LEFT, NamedKey.of("f1"));
            return label("Home").on(PLAY, () -> given.open(label("Song").on(LEFT, REPEAT, () -> given.message("Hi"))));
        };
        start(spacer());
        Design design = loop.design();
        design.replace(app);
        pressAny();
        pressAny(PLAY);
        design.takeOverQuestions();
        design.replace(app);
        design.answer(true);
        pressAny();
        assertThat(frames).endsWith("Song");

        pressAny(LEFT);
        assertThat(design.controls().get()).map(Control::id).containsExactlyInAnyOrder("f1", "volume", "play", "left");
    }

    @Test
    void keysSayWhenATextIsBeingEdited() {
        start(column(Widgets.text("T", State.of("")), number("N", State.of(1))));
        Runnable look = () -> heard.add(ui.editing().get() + " " + loop.keys().takesText());

        for (Key[] keys : new Key[][] {{SELECT}, {BACK}, {DOWN, SELECT}}) {
            tap(keys);
            look.run();
        }

        assertThat(heard).containsExactly("true true", "false false", "true false");
    }

    @Test
    void namesAreChecked() {
        assertThat(List.of(PanelKey.named("Up"), PanelKey.named("LEFT"), PanelKey.named("A")))
                .containsExactly(UP, LEFT, NamedKey.of("A"));
        assertThat(NamedKey.of("A")).isNotEqualTo(NamedKey.of("a"));
        for (String name : List.of("", "two words", "\n", "select")) {
            assertThatIllegalArgumentException().isThrownBy(() -> NamedKey.of(name));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Knob.of("a.b"));
    }
}
