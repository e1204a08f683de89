package dev.bezel.menu;

import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.password;
import static dev.bezel.Widgets.text;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static dev.bezel.input.NamedKey.BACKSPACE;
import static dev.bezel.input.NamedKey.ENTER;
import static dev.bezel.input.NamedKey.LEFT;
import static dev.bezel.input.NamedKey.RIGHT;
import static dev.bezel.input.NamedKey.SPACE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Ui;
import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.state.State;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextScreenTest {
    private static final Geometry CELLS = Geometry.characters(20, 4);
    private static final Geometry DOTS = Geometry.pixels(128, 64);
    private static final String ASCII =
            IntStream.range(32, 127).mapToObj(Character::toString).collect(Collectors.joining());

    private static final List<Object> FIVE_KEYS = List.of(UP, DOWN, LEFT, RIGHT, SELECT);
    private static final List<Object> THREE_KEYS = List.of(UP, DOWN, SELECT);
    private static final List<Object> KNOB = List.of(1, -1, SELECT);

    private final State<String> value = State.of("");

    /** Finds the fewest inputs to each key in turn on a picker of its own, as someone would who can see the panel. */
    private static List<Object> inputsFor(String text, Supplier<KeyPicker> pickers, List<Object> controls) {
        List<Object> inputs = new ArrayList<>();
        List<TextKey> keys = new ArrayList<>(TextKey.glyphsOf(text));
        keys.replaceAll(key -> key.equals(new TextKey.Glyph(" ")) ? TextKey.Command.SPACE : key);
        keys.add(TextKey.Command.DONE);
        for (TextKey key : keys) {
            Deque<List<Object>> ways = new ArrayDeque<>(List.of(inputs));
            Set<List<TextKey>> seen = new HashSet<>();
            while (!replayed(ways.getFirst(), pickers).current().equals(key)) {
                List<Object> way = ways.removeFirst();
                boolean onGroup = replayed(way, pickers).current() instanceof TextKey.Group;
                controls.stream()
                        .filter(control -> control != SELECT || onGroup)
                        .map(control -> with(way, control))
                        .filter(longer -> seen.add(List.of(
                                replayed(longer, pickers).current(),
                                replayed(with(longer, DOWN), pickers).current(),
                                replayed(with(longer, UP), pickers).current(),
                                replayed(with(longer, RIGHT), pickers).current())))
                        .forEach(ways::add);
            }
            inputs = with(ways.getFirst(), SELECT);
        }
        return inputs;
    }

    private static List<Object> with(List<Object> way, Object input) {
        return Stream.concat(way.stream(), Stream.of(input)).toList();
    }

    private static KeyPicker replayed(List<Object> inputs, Supplier<KeyPicker> pickers) {
        KeyPicker picker = pickers.get();
        for (Object input : inputs) {
            if (input instanceof Integer detent) {
                picker.move(new KeyEvent(detent > 0 ? DOWN : UP, Duration.ZERO, true));
            } else if (input instanceof NamedKey side) {
                picker.moveSideways(side == LEFT ? -1 : 1);
            } else if (input != SELECT) {
                picker.move(KeyEvent.tap((Key) input));
            } else if (picker.current() instanceof TextKey.Group group) {
                picker.showGroup(group.index());
            } else if (picker.current() instanceof TextKey.Glyph glyph) {
                picker.goTo(glyph);
            }
        }
        return picker;
    }

    /** Enters a text on a real screen, and returns how many inputs that took, with the select that opens it. */
    private int enter(String text, Geometry geometry, List<Object> controls, Optional<String> alphabet) {
        TextEditor editor = password("Key", value);
        alphabet.ifPresent(editor::alphabet);
        Bench lcd = Bench.show(geometry, menu("Wi-Fi", editor)).press(SELECT);
        List<Object> inputs =
                inputsFor(text, () -> geometry == DOTS ? new KeyGrid(alphabet) : new KeyWheel(alphabet), controls);
        for (Object input : inputs) {
            if (input instanceof Integer detent) {
                lcd.turn(detent);
            } else {
                lcd.press((PanelKey) input);
            }
        }
        assertThat(value.get()).isEqualTo(text);
        return 1 + inputs.size();
    }

    @Test
    void aPasswordTakesFewInputs() {
        assertThat(enter("summer-rain42", DOTS, FIVE_KEYS, Optional.empty()))
                .isLessThanOrEqualTo(110)
                .isEqualTo(68);
        value.set("");
        assertThat(enter("summer-rain42", CELLS, KNOB, Optional.empty()))
                .isLessThanOrEqualTo(170)
                .isEqualTo(137);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void allOfAsciiCanBeReached(boolean onDots) {
        KeyPicker picker = onDots ? new KeyGrid(Optional.empty()) : new KeyWheel(Optional.empty());
        Set<TextKey> found = new HashSet<>();
        for (int group = 0; group < (onDots ? 3 : 4); group++) {
            picker.showGroup(group);
            for (int step = 0; step < 60; step++) {
                picker.move(KeyEvent.tap(DOWN));
                found.add(picker.current());
            }
        }

        assertThat(found).containsAll(TextKey.glyphsOf(ASCII.strip())).contains(TextKey.Command.values());
    }

    @RepeatedTest(12)
    void anyTextCanBeEnteredWithAnyControls(RepetitionInfo repetition) {
        int seed = repetition.getCurrentRepetition();
        Optional<String> alphabet = Optional.of(
                        "0123456789ABCDEF" + (seed % 4 == 0 ? "" : " abcdefghijklmnopqrstuvwxyzäöü€"))
                .filter(any -> seed > 6);
        String characters = alphabet.orElse(ASCII);
        String text = new Random(seed)
                .ints(3, 0, characters.length())
                .mapToObj(i -> characters.substring(i, i + 1))
                .collect(Collectors.joining());

        enter(
                text,
                seed % 2 == 0 ? DOTS : CELLS,
                List.of(FIVE_KEYS, THREE_KEYS, KNOB).get(seed % 3),
                alphabet);
    }

    @Test
    void theWheelStaysWhereItWasAndEditsInTheMiddle() {
        value.set("Oven");
        Bench lcd = Bench.show(CELLS, menu("M", text("Name", value).keyboard()));

        lcd.press(SELECT).turn(2).press(SELECT, SELECT).assertShows("""
                |Name                |
                |Ovencc_             |
                |                    |
                |  OK a b[c]d e f g h|
                """);
        lcd.turn(-6).press(SELECT, SELECT, SELECT).turn(1).press(SELECT).turn(1).press(SELECT);
        assertThat(lcd.text()).contains("|Ove|cc ", "[Del]");
        assertThat(lcd.press(RIGHT).text()).contains("[A]");
        lcd.press(SELECT, ENTER);

        assertThat(value.get()).isEqualTo("OveAcc");
        assertThat(lcd.text()).contains("→Name");
    }

    @Test
    void aPasswordShowsOnlyTheCharacterThatWasJustPicked() {
        value.set("old secret");
        Bench lcd = Bench.show(Geometry.characters(12, 2), password("Key", value));
        assertThat(lcd.text()).startsWith("|→Key    ****|");

        assertThat(lcd.press(SELECT).text()).startsWith("|_  ");
        assertThat(lcd.press(SELECT, UP, SELECT).text()).startsWith("|*b_ ");
        assertThat(lcd.press(UP).text()).startsWith("|**_ ");
        assertThat(lcd.type("xyz")
                        .press(SPACE, BACKSPACE, SPACE)
                        .type("1234567890")
                        .text())
                .startsWith("|***********_|");
        lcd.press(SELECT);

        assertThat(value.get()).isEqualTo("abxyz 1234567890");
    }

    @Test
    void aPasswordIsErasedOnlyOnPurpose() {
        value.set("secret");
        Bench lcd = Bench.show(CELLS, password("Key", value));

        assertThat(lcd.press(SELECT, ENTER).text()).contains("****");
        lcd.press(SELECT, BACKSPACE, ENTER);

        assertThat(value.get()).isEmpty();
    }

    @Test
    void backTheTimeOutAndAnotherScreenEachDiscardALiveEdit() {
        value.set("a");
        AtomicReference<Ui> ui = new AtomicReference<>();
        Bench lcd = Bench.show(CELLS, given -> {
            ui.set(given);
            given.idleAfter(Duration.ofMinutes(1));
            return text("Name", value).keyboard().live();
        });
        List<Runnable> endings = List.of(
                () -> lcd.press(BACK), () -> lcd.advance(Duration.ofMinutes(1)).press(UP), () -> {
                    ui.get().open(label("Card in"));
                    lcd.advance(Duration.ofSeconds(1)).press(BACK);
                });

        for (Runnable ending : endings) {
            lcd.press(SELECT).type("bc").press(BACKSPACE);
            assertThat(value.get()).isEqualTo("ab");
            ending.run();
            assertThat(lcd.text()).startsWith("|→Name              a|");
        }
    }

    @Test
    void whatItCannotTakeIsRefused() {
        Bench lcd = Bench.show(
                CELLS,
                text("Hex", value)
                        .keyboard()
                        .alphabet("0123456789ABCDEF")
                        .maxLength(2)
                        .validate(hex -> hex.length() == 2, "Two digits"));

        assertThat(lcd.type("A").text()).startsWith("|→Hex");
        assertThat(lcd.press(SELECT).type("Ax").text()).contains("A_", "Not valid");
        assertThat(lcd.press(ENTER).text()).contains("A_", "Two digits");
        assertThat(lcd.type("BC").text()).contains("AB_", "Full");
        lcd.press(SELECT);

        assertThat(value.get()).isEqualTo("AB");
    }

    @Test
    void onASingleLineTheTextAndTheWheelShareIt() {
        Bench.show(Geometry.characters(16, 1), text("Name", value).keyboard())
                .press(SELECT, UP, SELECT)
                .assertShows("|b_       a[b]c d|");
    }

    @ParameterizedTest
    @CsvSource({"128, 64", "128, 32", "84, 48", "72, 40"})
    void theKeyboardSuitsItsPanel(int width, int height) {
        value.set("summer-");

        Bench.show(Geometry.pixels(width, height), text("Network", value).keyboard())
                .press(SELECT, DOWN, RIGHT, RIGHT, RIGHT, RIGHT)
                .assertMatches(Path.of("src/test/resources/pictures/keyboard-" + width + "x" + height + ".txt"));
    }

    @Test
    void itWorksOnAPanelOfAnySize() {
        for (int size = 0; size < 130; size += 3) {
            value.set("");
            Bench lcd = Bench.show(
                    Geometry.pixels(2 * size, size / 2), text("Name", value).keyboard());

            lcd.press(SELECT, UP, LEFT).type("ok").press(SELECT);

            assertThat(lcd.failures()).isEmpty();
            assertThat(value.get()).isEqualTo("ok");
        }
    }
}
