package dev.bezel.controllers.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.input.Control;
import dev.bezel.input.Key;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontPanelWiringTest {
    @TempDir
    Path folder;

    /** Reads the lines after the panel's, with two semicolons between them. */
    private Wiring read(String lines) throws IOException {
        return WiringFile.read(Files.writeString(
                folder.resolve("lcd.properties"), "panel = wh2004a\nbus = mcp23017\n" + lines.replace(";;", "\n")));
    }

    private static Wiring.Builder backpack() {
        return Wiring.of(Panels.WH2004A, BusKind.PCF8574);
    }

    @Test
    void theExampleHasAKeypadTwoKnobsABeeperAndLeds() throws IOException {
        Wiring wiring = WiringFile.read(Path.of("../../docs/wiring/front-panel.properties"));

        assertThat(wiring.inputs().all().stream().map(Control::id).collect(Collectors.joining(" ")))
                .isEqualTo("select play 1 2 3 A 4 5 6 B 7 8 9 C * 0 # D main volume");
        assertThat(wiring.inputs().encoders()).containsEntry(Knob.of("volume"), new Controls.Encoder(23, 24, 4));
        assertThat(wiring.controls().buttons()).isEqualTo(Map.of(22, Key.SELECT));
        assertThat(wiring.controls().encoder()).hasValue(new Controls.Encoder(17, 27, 4));
        assertThat(wiring.beeper()).hasValue(new LampLine(0, true, true));
        assertThat(wiring.leds())
                .isEqualTo(Map.of("ready", new LampLine(26, false, true), "fault", new LampLine(4, false, false)));
    }

    @Test
    void buttonsTakeNamesCharactersAndTheWordsForSigns() throws IOException {
        Wiring wiring = read("BUTTON.Left = 5, 6;;button.7 = 7;;button.A = 8;;button.hash = 9;;button.. = 10;;"
                + "encoder.jog.a = 11;;encoder.jog.b = 12;;encoder.jog.transitions = 2;;"
                + "beeper = 13;;beeper.active = low");

        assertThat(wiring.inputs().buttons()).hasToString("{5=left, 6=left, 7=7, 8=A, 9=#, 10=.}");
        assertThat(wiring.inputs().encoders()).isEqualTo(Map.of(Knob.of("jog"), new Controls.Encoder(11, 12, 2)));
        assertThat(wiring.beeper()).hasValue(new LampLine(13, false, false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "* 0 / # D | {0=*, 1=0, 2=#, 3=D}",
                "* 0 / D # | {0=*, 1=0, 2=D, 3=#}",
                "* 0 / # D  # the last row | {0=*, 1=0, 2=#, 3=D}",
                "\"* 0 / D #\" ; quoted | {0=*, 1=0, 2=D, 3=#}",
                "*, 0, \\#, . | {0=*, 1=0, 2=#, 3=.}",
                "Minus slash / comma hash | {0=-, 1=/, 2=,, 3=#}",
                "UP - / Enter back # a b | {0=UP, 2=enter, 3=BACK}"
            })
    void aKeypadsSignsSurviveTheCommentRules(String keys, String expected) throws IOException {
        assertThat(read("keypad.rows = 5 6;;keypad.columns = 7 8;;keypad.keys = " + keys)
                        .inputs()
                        .keypadKeys())
                .hasToString(expected);
    }

    @Test
    void thePlateHasLeftAndRightAndItsButtonsCanBeRenamedOrAddedTo() throws IOException {
        Wiring wiring = read("i2c.address = 0x21;;button.enter = A0;;button.play = gpa5, 5");

        assertThat(wiring.inputs().expanderButtons()).hasToString("{0=enter, 1=right, 2=DOWN, 3=UP, 4=left, 5=play}");
        assertThat(wiring.inputs().buttons()).hasToString("{5=play}");
        assertThat(wiring.expander().orElseThrow().keys())
                .isEqualTo(Expander.ADAFRUIT_PLATE.keys())
                .containsEntry(4, Key.BACK);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "button.debonce = 10ms | If this is meant as an option, the nearest is button.debounce",
                "button.repeat = 5 | give that key another name",
                "buton.play = 5 | The nearest is button.play",
                "button.my_key = 5 | cannot name a key",
                "button.play = 5;;led.ready = 5 | line 4, led.ready: button.play is already on GPIO 5",
                "button.play = A6 | The backlight is already on A6",
                "button.play = A5;;button.stop = A5 | The key play is already on A5",
                "button.play = B0 | port A only",
                "encoder.volume.a = 5 | encoder.volume.b is missing",
                "encoder.volume.transitons = 2 | The nearest is encoder.volume.transitions",
                "encoder.a_b.a = 5;;encoder.a_b.b = 6 | cannot name a knob",
                "encoder.a = 5;;encoder.b = 6;;encoder.main.a = 7;;encoder.main.b = 8 | The main knob is wired twice",
                "keypad.rows = 5;;keypad.columns = 6 7 8;;keypad.keys = 1 #two keys | 1 keys for 3 places",
                "beeper = 2 | I2C's SDA is already on GPIO 2",
                "beeper.active = low | beeper is missing",
                "backlight = pwm0;;beeper = pwm0 | The backlight is already on PWM channel 0",
                "beeper = pwm1;;led.a = pwm1 | The beeper is already on PWM channel 1",
                "led.redy.active = low | led.redy is missing",
                "led.active = low | led.ready.active = low",
                "led.a_b = 5 | cannot name an LED"
            })
    void aMistakeIsExplained(String lines, String message) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(IOException.class).hasMessageContaining(message);
    }

    @Test
    void thousandsOfMadeUpKeysStillGetAMessage() {
        String lines =
                IntStream.range(0, 5000).mapToObj(i -> "led.n" + i + " = 5\n").collect(Collectors.joining());

        assertThatThrownBy(() -> read(lines)).hasMessageContaining("The LED n0 is already on GPIO 5");
    }

    @Test
    void theBuilderJoinsItsOwnControlsAndThoseOfARecordInAnyOrder() {
        Wiring wiring = backpack()
                .button(Key.BACK, 5)
                .button(NamedKey.LEFT, 6)
                .controls(Controls.NONE.withButton(Key.UP, 7))
                .keypad(List.of(8), List.of(9, 10), "1 down")
                .build();

        assertThat(wiring.inputs().buttons()).isEqualTo(Map.of(5, Key.BACK, 6, NamedKey.LEFT, 7, Key.UP));
        assertThat(wiring.controls())
                .isEqualTo(Controls.NONE
                        .withButton(Key.UP, 7)
                        .withButton(Key.BACK, 5)
                        .withKeypad(new Controls.Keypad(List.of(8), List.of(9, 10), Map.of(1, Key.DOWN))));
    }

    @Test
    void theBuilderRefusesClashes() {
        LampLine five = new LampLine(5, false, true);
        LampLine six = new LampLine(6, false, true);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> backpack().beeper(five).encoder(Knob.MAIN, new Controls.Encoder(4, 5, 4)))
                .withMessageContaining("The beeper is already on GPIO 5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> backpack().button(Key.UP, 5).keypad(List.of(4), List.of(5), "1"))
                .withMessageContaining("The key up is already on GPIO 5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> backpack().beeper(five).beeper(six))
                .withMessageContaining("wired twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> backpack().led("ready", five).led("Ready", six))
                .withMessageContaining("wired twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> backpack().expanderButton(Key.UP, 0))
                .withMessageContaining("MCP23017");
    }
}
