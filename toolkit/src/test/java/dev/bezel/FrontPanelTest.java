package dev.bezel;

import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.display.DisplayException;
import dev.bezel.display.Geometry;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.menu.PinLock;
import dev.bezel.settings.PinCode;
import dev.bezel.settings.Settings;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.time.VirtualTime;
import dev.bezel.widget.Widget;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontPanelTest {
    private static final NamedKey F1 = NamedKey.of("f1");
    private static final NamedKey F2 = NamedKey.of("f2");
    private static final NamedKey F3 = NamedKey.of("f3");

    private final State<Integer> heat = State.of(20);
    private final State<Boolean> running = State.of(false);
    private final List<Object> heard = new ArrayList<>();
    private Ui ui;

    private Bench show(Geometry geometry, Edge edge) {
        return Bench.show(geometry, given -> {
            ui = given;
            ui.frontPanel().softKeys(edge, F1, F2, F3);
            ui.frontPanel().softKey(F3, "Help", () -> heard.add("help"));
            return menu("Bath", number("Heat", heat), label("Log").softKey(F2, "Clear", () -> heard.add("clear")))
                    .softKey(F1, running.map(on -> on ? "Stop" : "Start"), () -> running.update(on -> !on));
        });
    }

    private Bench show() {
        return show(Geometry.characters(20, 4), Edge.BOTTOM);
    }

    private static String bar(Bench lcd) {
        return lcd.text().lines().reduce((first, last) -> last).orElseThrow();
    }

    @Test
    void labelsFollowTheScreenAndTheFocus() {
        Bench lcd = show().assertShows("""
                |Bath                |
                |→Heat             20|
                | Log                |
                |Start          Help |
                """);

        assertThat(bar(lcd.press(F1, F2, F3, DOWN, F2))).isEqualTo("| Stop  Clear   Help |");
        assertThat(heard).containsExactly("help", "clear");
        ui.open(label("Other"));
        assertThat(bar(lcd)).isEqualTo("|               Help |");
        ui.frontPanel().softKeys(Edge.BOTTOM);
        assertThat(bar(lcd)).isEqualTo("|                    |");
    }

    @Test
    void duringAnEditTheFirstCancelsAndTheLastCommits() {
        Bench lcd = show().press(SELECT, UP);
        assertThat(bar(lcd)).isEqualTo("|Cancel          OK  |");

        lcd.press(F2, F3, SELECT, UP, F1);

        assertThat(heat.get()).isEqualTo(21);
        assertThat(running.get()).isFalse();
        assertThat(heard).isEmpty();
        assertThat(bar(lcd)).startsWith("|Start");
    }

    @Test
    void aPinPromptCountsAsAnEdit() {
        Bench lcd = show();
        ui.open(menu("Service", label("Secret")).lockedBy(new PinLock(Value.of(PinCode.of("12")))));

        assertThat(bar(lcd)).isEqualTo("|Cancel          OK  |");
        assertThat(lcd.type("12").press(F3).text()).contains("Secret");
    }

    @Test
    void dialogsAndAlarmsLabelThemAndAHeldSoftKeyAcknowledgesNothing() {
        Bench lcd = show();
        ui.ask("Drain?", heard::add);
        assertThat(bar(lcd)).isEqualTo("|  No           Yes  |");
        lcd.press(F3);
        ui.ask("Drain?", heard::add);
        lcd.press(F1);
        Progress progress = ui.progress("Draining");
        lcd.press(F1);
        ui.message("Done");
        assertThat(lcd.press(F3).text()).startsWith("|Bath");
        assertThat(heard).containsExactly(Answer.YES, Answer.NO);
        assertThat(progress.isCancelled()).isTrue();

        ui.after(ofSeconds(1), () -> ui.alarm("Dry"));
        assertThat(lcd.hold(F3, ofSeconds(2)).press(F1).text()).contains("Dry");
        assertThat(lcd.press(F3).text()).startsWith("|Bath");
    }

    @Test
    void theBarCanStandAlongAnyEdgeOrGiveWayOnOneLine() {
        show(Geometry.characters(24, 4), Edge.RIGHT).assertShows("""
                |Bath               Start|
                |→Heat           20      |
                | Log                    |
                |                   Help |
                """);
        assertThat(show(Geometry.characters(24, 4), Edge.LEFT).text()).startsWith("|Start Bath");
        assertThat(show(Geometry.characters(20, 4), Edge.TOP).text()).startsWith("|Start          Help |\n|Bath");
        show(Geometry.characters(12, 1), Edge.BOTTOM).assertShows("|→Heat     20|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"BOTTOM", "RIGHT"})
    void onDotsTheLabelsAreButtons(Edge edge) {
        show(Geometry.pixels(128, 64), edge)
                .press(DOWN)
                .assertMatches(Path.of(
                        "src/test/resources/pictures/soft-keys-" + edge.name().toLowerCase(Locale.ROOT) + ".txt"));
    }

    @Test
    void anOverlayLetsKeysThroughAndGoesByItself() {
        Bench lcd = show();
        Widget volume = label(heat.map(n -> "Heat " + n));

        ui.overlay(volume, ofSeconds(2));
        assertThat(lcd.advance(ofSeconds(1)).press(SELECT, UP, SELECT).text()).contains("|Heat 21  ");
        ui.overlay(volume, ofSeconds(2));
        assertThat(lcd.advance(Duration.ofMillis(1999)).text()).contains("|Heat 21  ");
        assertThat(lcd.advance(Duration.ofMillis(1)).text()).contains("| Log");
        ui.overlay(volume, ofSeconds(2));
        assertThat(lcd.text()).contains("|Heat 21  ");
    }

    @Test
    void anAlarmSoundsUntilAKeyIsPressedAndKeysClickOnlyIfAsked() {
        Bench lcd = show().press(DOWN);
        ui.alarm(Alarm.of("Dry").during(running));
        running.set(true);
        lcd.advance(ofSeconds(7)).press(UP).advance(ofSeconds(60));
        ui.frontPanel().keyClicks().set(true);
        lcd.press(UP).turn(1).turn(Knob.of("volume"), 1);
        assertThat(lcd.beeps()).containsExactly(Beep.ALARM, Beep.ALARM, Beep.ALARM, Beep.CLICK, Beep.CLICK, Beep.CLICK);

        Beep own = Beep.of(440, 100, 50, 100);
        ui.frontPanel().beep(own);
        lcd.advance(Duration.ZERO);
        ui.frontPanel().muted().set(true);
        ui.alarm("Hot");
        assertThat(lcd.advance(ofSeconds(9)).press(UP).beeps()).hasSize(7).endsWith(own);
        assertThat(own.length()).isEqualTo(Duration.ofMillis(250));
    }

    @Test
    void ledsFollowTheirValues() {
        Bench lcd = show();
        ui.frontPanel().led("Run", running);
        ui.frontPanel().dimmedLed("heat", heat.map(n -> n / 100.0));
        assertThat(List.of(lcd.led("run"), lcd.led("heat"))).containsExactly(0.0, 0.2);

        heat.set(170);
        assertThat(List.of(lcd.press(F1).led("RUN"), lcd.led("heat"))).containsExactly(1.0, 1.0);

        ui.frontPanel().led("heat", Value.of(false));
        lcd.advance(Duration.ZERO);
        heat.set(50);
        assertThat(lcd.led("heat")).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> lcd.led("fault")).withMessageContaining("[heat, run]");
    }

    @Test
    void ledsGoOutWithTheLoopAndOneThatFailsIsLoggedOnce() {
        Display display = new Display() {
            @Override
            public Geometry geometry() {
                return Geometry.characters(8, 1);
            }

            @Override
            public void flush(Bitmap picture) {}

            @Override
            public void led(String name, double level) {
                heard.add(level);
                throw new DisplayException("No LED", null);
            }
        };
        App app = given -> {
            given.frontPanel().led("run", Value.of(true));
            return spacer();
        };

        try (Logged log = new Logged(UiLoop.class)) {
            try (UiLoop loop = new UiLoop(app, display, new VirtualTime(), Settings.inMemory())) {
                loop.runFor(Duration.ZERO);
            }
            assertThat(log.messages).containsExactly("No LED");
        }
        assertThat(heard).containsExactly(1.0, 0.0);
    }

    @Test
    void badArgumentsAreRefused() {
        show();
        FrontPanel panel = ui.frontPanel();

        assertThatIllegalArgumentException().isThrownBy(() -> panel.softKeys(Edge.TOP, F1, F1));
        assertThatIllegalArgumentException().isThrownBy(() -> panel.led("two words", running));
        assertThatIllegalArgumentException().isThrownBy(() -> panel.ignoreKnobSlip(ofSeconds(2)));
        assertThatIllegalArgumentException().isThrownBy(() -> Beep.of(5, 100));
        assertThatIllegalArgumentException().isThrownBy(() -> Beep.of(440, 0));
    }
}
