package dev.bezel.launcher.cli;

import static dev.bezel.Widgets.label;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.internal.design.Indicators;
import dev.bezel.display.Beep;
import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.run.Launch;
import dev.bezel.state.Value;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Named keys, further knobs, the beeper and LEDs on their way through the launcher. */
class ControlsTest extends BackendFixture {
    private static final NamedKey PLAY = NamedKey.of("play");
    private static final Knob VOLUME = Knob.of("volume");

    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final List<String> outputs = new CopyOnWriteArrayList<>();
    private final List<Long> outputMillis = new CopyOnWriteArrayList<>();
    private Runnable onLight = () -> {};

    ControlsTest() {
        backends.set(0, new Board("board") {
            @Override
            public void beep(Beep pattern) {
                outputs.add(pattern.tones().size() + " tones");
                outputMillis.add(System.nanoTime() / 1_000_000);
            }

            @Override
            public void led(String name, double level) {
                outputs.add(name + " " + level);
                outputMillis.add(System.nanoTime() / 1_000_000);
                if (level > 0) {
                    onLight.run();
                }
            }
        });
        app = ui -> {
            NamedKey.typing("aA ,:-#").forEach(key -> ui.on(key, () -> heard.add("<" + key + ">")));
            ui.on(NamedKey.LEFT, () -> heard.add("left"));
            ui.on(Key.SELECT, () -> heard.add("select"));
            ui.on(Key.DOWN, () -> heard.add("down"));
            ui.on(PLAY, () -> heard.add("play"));
            ui.on(PLAY, Gesture.LONG_PRESS, () -> heard.add("long"));
            ui.on(VOLUME, direction -> heard.add("volume" + direction));
            return label("Hello");
        };
    }

    private int play(String keys) {
        Console console = new Console(new PrintWriter(out), new PrintWriter(err));
        return Commands.execute(
                new Launch(app, PANEL, backends, console, exits::add), "--backend", "headless", "--keys", keys);
    }

    private void wire(String lines) throws IOException {
        Files.writeString(folder.resolve("wiring"), lines, StandardOpenOption.APPEND);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LEFT, right | left select",
                "Press:PLAY,press:unbound,press:select | play select",
                "press:A,press:comma,press:minus,press:: | <A> <,> <-> <:>",
                "down, TYPE: aA:# ,down | down < > <a> <A> <:> <#> < > down",
                "hold:play:100,HOLD:Play:900,hold:::1 | play long <:>",
                "turn:Volume:-2,turn:volume:+1,turn:1,turn:main:1 | volume-1 volume-1 volume1 down down"
            })
    void aScriptPressesTypesHoldsAndTurns(String keys, String expected) {
        assertThat(play(keys)).isZero();

        assertThat(String.join(" ", heard)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "play | \"play\", which is no key",
                "7 | \"7\", which is no key",
                "type: | press:comma",
                "turn:volume | turn:volume:3",
                "press:my_key | In --keys, \"my_key\" cannot name a key",
                "turn:a b:1 | cannot name a knob",
                "type:a\tb | cannot type a tab"
            })
    void aWrongStepIsRefusedBeforeAnyIsPlayed(String step, String message) {
        assertThat(play("left," + step)).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(heard).isEmpty();
    }

    @Test
    void namedKeysAndKnobsOfABoardReachTheApp() {
        var bindings = app;
        app = ui -> {
            ui.post(() -> {
                heard.add("text " + buttons.takesText());
                buttons.press(NamedKey.LEFT);
                buttons.hold(PLAY);
                buttons.release(PLAY);
                buttons.turn(VOLUME, 1);
            });
            return bindings.build(ui);
        };

        assertThat(run("--backend board --wiring ~/wiring --keys wait:20,quit")).isZero();

        assertThat(heard).containsExactly("text false", "left", "play", "volume1");
    }

    @Test
    void theBeeperAndLedsReachTheBoardAndTheViewer() throws IOException {
        wire("led.unused = 5\nbeeper = 6");
        app = ui -> {
            Indicators shown = host.session().first().indicators();
            heard.add(shown.leds().get() + " " + shown.beeper().get());
            ui.frontPanel().led("ready", Value.of(true));
            ui.frontPanel().beep(Beep.ERROR);
            return label("Hello").on(PLAY, () -> heard.add(shown.leds().get().toString()));
        };

        assertThat(run("--backend board,one --wiring ~/wiring --keys press:play,quit"))
                .isZero();

        assertThat(outputs)
                .containsExactlyInAnyOrder("ready 1.0", "3 tones", "ready 0.0")
                .endsWith("ready 0.0");
        assertThat(heard).containsExactly("{unused=0.0} SILENT", "{unused=0.0, ready=1.0}");
        assertThat(host.session().appControls().get()).contains(PLAY);
        assertThat(host.session().first().indicators().leds().get()).isEqualTo(Map.of("unused", 0.0, "ready", 0.0));
    }

    @Test
    void checkTriesEachOutputAndEchoesAndListsTheControls() throws IOException {
        wire("beeper = pwm1\nled.ready = 5\nled.fault = 6\nbutton.play = 7\n"
                + "encoder.volume.a = 8\nencoder.volume.b = 9");
        onLight = () -> {
            buttons.press(NamedKey.of("A"));
            buttons.turn(VOLUME, -1);
            buttons.turn(2);
            buttons.press(Key.SELECT);
        };

        assertThat(run("check --backend board --wiring ~/wiring --seconds 0")).isZero();

        assertThat(outputs).containsExactly("5 tones", "0 tones", "ready 1.0", "ready 0.0", "fault 1.0", "fault 0.0");
        assertThat(out.toString())
                .containsSubsequence(
                        "The beeper on PWM channel 1 should sound",
                        "  A pressed",
                        "  A released",
                        "  knob volume -1",
                        "  knob +2",
                        "  select pressed",
                        "  select released",
                        "The LED ready on GPIO 5 should be lit",
                        "The LED fault on GPIO 6 should be lit",
                        "these keys: play",
                        "these knobs: volume");
    }

    @Test
    void checkLetsTheBeeperFinishAndLightsAnLedLongEnoughToSee() throws IOException {
        wire("beeper = 6\nled.ready = 5");

        assertThat(run("check --backend board --wiring ~/wiring --seconds 0")).isZero();

        assertThat(outputMillis.get(1) - outputMillis.get(0)).isGreaterThanOrEqualTo(800);
        assertThat(outputMillis.get(3) - outputMillis.get(2)).isGreaterThanOrEqualTo(250);
    }

    @Test
    void checkListsNoControlsWhereTheWiringHasNone() throws IOException {
        wire("beeper = 6\nled.ready = 5");

        assertThat(run("check --backend headless --wiring ~/wiring")).isZero();

        assertThat(out.toString()).contains("The beeper on GPIO 6").doesNotContain("The wiring has");
    }

    @Test
    void selectAndRightSkipAStepOfCheckButNoOtherKeyDoes() {
        KeyEcho echo = new KeyEcho(new PrintWriter(out), Thread.currentThread());

        echo.hold(Key.UP);
        echo.release(Key.UP);
        echo.press(PLAY);
        assertThat(echo.takeSelect()).isFalse();
        echo.hold(NamedKey.RIGHT);
        assertThat(List.of(echo.takeSelect(), echo.takeSelect())).containsExactly(true, false);
        echo.press(Key.SELECT);
        assertThat(echo.takeSelect()).isTrue();
        assertThat(out.toString()).containsSubsequence("up pressed", "up released");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--version", "check --version"})
    void theVersionIsThatOfTheBuild(String commandLine) {
        assertThat(run(commandLine)).isZero();

        assertThat(out.toString()).matches("Bezel \\d+\\.\\d+\\.\\d+\\S*\\R");
        assertThat(events).isEmpty();
    }
}
