package dev.bezel.menu;

import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.date;
import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.duration;
import static dev.bezel.Widgets.ipv4;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.pin;
import static dev.bezel.Widgets.text;
import static dev.bezel.Widgets.time;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static dev.bezel.input.NamedKey.BACKSPACE;
import static dev.bezel.input.NamedKey.ENTER;
import static dev.bezel.input.NamedKey.RIGHT;
import static dev.bezel.input.NamedKey.SPACE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Beep;
import dev.bezel.display.Geometry;
import dev.bezel.input.NamedKey;
import dev.bezel.settings.Ipv4;
import dev.bezel.settings.PinCode;
import dev.bezel.state.State;
import dev.bezel.widget.Widget;
import java.math.BigDecimal;
import java.net.Inet4Address;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
    private final State<Integer> heat = State.of(20);
    private final List<Object> commits = new ArrayList<>();

    private static Bench show(Widget row) {
        return Bench.show(Geometry.characters(20, 2), column(row));
    }

    private Editor<?> editor(String kind) {
        Editor<?> editor =
                switch (kind) {
                    case "number" -> number("N", heat).range(-5, 30);
                    case "decimal" -> decimal("N", State.of(BigDecimal.ONE)).range(-2, 2.5);
                    case "time" -> time("N", State.of(LocalTime.NOON));
                    case "seconds" -> time("N", State.of(LocalTime.NOON), TimeFormat.H24_SECONDS);
                    case "12h" -> time("N", State.of(LocalTime.NOON), TimeFormat.H12);
                    case "12h+s" -> time("N", State.of(LocalTime.NOON), TimeFormat.H12_SECONDS);
                    case "date" -> date("N", State.of(LocalDate.of(2027, 2, 1)));
                    case "duration" -> duration("N", State.of(Duration.ofHours(2)), Duration.ofMinutes(45));
                    default -> ipv4("N", State.of(Ipv4.parse("0.0.0.0")));
                };
        return editor.onCommit(
                value -> commits.add(value instanceof Inet4Address address ? address.getHostAddress() : value));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "number | 27 | 27",
                "number | -5 | -5",
                "number | 030.0 | 30",
                "decimal | -1.5 | -1.5",
                "decimal | ,25 | 0.25",
                "decimal | 2 | 2.0",
                "time | 0730 | 07:30",
                "time | 7:05 | 07:05",
                "seconds | 235958 | 23:59:58",
                "12h | 12:05a | 00:05",
                "12h | 0730P | 19:30",
                "12h+s | 1:02:03 p | 13:02:03",
                "date | 20280131 | 2028-01-31",
                "date | 2028-2-29 | 2028-02-29",
                "duration | 0:44:05 | PT44M5S",
                "duration | 000100 | PT1M",
                "address | 192.168.1.5 | 192.168.1.5",
                "address | 010000000255 | 10.0.0.255"
            })
    void aTypedValueIsCommittedByOneSelect(String kind, String typed, String value) {
        show(editor(kind)).press(SELECT).type(typed).press(SELECT);
        show(editor(kind)).type(typed).press(ENTER);

        assertThat(commits).map(Object::toString).containsExactly(value, value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "number | 31 | Only -5..30",
                "number | -6 | Only -5..30",
                "number | 1.5 | Not valid",
                "number | 1-2 | Not valid",
                "number | - | Not valid",
                "number | 00000000000000000000000000007 | Not valid",
                "decimal | 2.51 | Only -2..2.5",
                "decimal | 1.2.3 | Not valid",
                "time | 2500 | Not valid",
                "time | 25 | Not valid",
                "date | 27.2.3 | Not valid",
                "time | 12:60 | Not valid",
                "time | 12301 | Not valid",
                "time | 12:30:15 | Not valid",
                "12h | 13:00p | Not valid",
                "12h | 0:30a | Not valid",
                "date | 2027-02-29 | Not valid",
                "date | 0000-01-01 | Not valid",
                "date | 2027-13-01 | Not valid",
                "duration | 0:45:01 | Not valid",
                "duration | 0:00:75 | Not valid",
                "address | 192.168.1.256 | Not valid",
                "address | 1000.1.1.1 | Not valid"
            })
    void aValueThatCannotBeIsRefusedAndTheEditGoesOn(String kind, String typed, String reason) {
        Bench lcd = show(editor(kind)).type(typed).press(SELECT);

        assertThat(lcd.text()).contains("[", reason);
        assertThat(lcd.beeps()).containsExactly(Beep.ERROR);
        assertThat(commits).isEmpty();
        assertThat(lcd.failures()).isEmpty();
    }

    @Test
    void typingShowsInTheRowAndMixesWithStepsAndBackspace() {
        Bench lcd = show(number("Heat", heat).live().range(5, 300).unit("°C").step(5));

        assertThat(lcd.type("129").press(BACKSPACE).text()).startsWith("|→Heat         [12°C]|");
        assertThat(heat.get()).as("half a number is not set").isEqualTo(20);
        assertThat(lcd.press(UP).text()).contains("[17°C]");
        assertThat(heat.get()).isEqualTo(17);
        assertThat(lcd.type("999").press(SELECT).text()).contains("[17°C]");
        assertThat(lcd.press(BACKSPACE).text()).contains(" 20°C");
        assertThat(lcd.press(RIGHT).type("x").press(UP, SPACE).text()).contains(" 25°C");
    }

    @Test
    void aCharacterThatAnEditHasNoUseForIsRefusedUnlessItIsBound() {
        Bench lcd = show(number("N", heat).on(NamedKey.of("#"), () -> commits.add("#")));

        assertThat(lcd.type("*4#").beeps()).isEmpty();
        assertThat(lcd.type("*").text()).contains("[4]", "Not valid");
        assertThat(commits).containsExactly("#");
    }

    @Test
    void aNumberWhoseFirstDigitOnlyWokeThePanelIsDroppedWhole() {
        Bench lcd = Bench.show(Geometry.characters(20, 2), ui -> {
            ui.idleAfter(Duration.ofSeconds(30));
            return number("N", heat);
        });

        lcd.advance(Duration.ofSeconds(30))
                .type("4")
                .advance(Duration.ofMillis(999))
                .type("2");
        assertThat(lcd.text()).doesNotContain("[");
        lcd.advance(Duration.ofSeconds(1)).type("42").press(SELECT);

        assertThat(heat.get()).isEqualTo(42);
    }

    @Test
    void fieldsShowWhatIsTypedAndTakeItBack() {
        State<LocalTime> wake = State.of(LocalTime.of(6, 15));
        Bench lcd = show(time("Wake", wake, TimeFormat.H12));
        assertThat(lcd.text()).contains(" 6:15 AM|");

        assertThat(lcd.type("11:4").text()).contains("11:[4] AM");
        assertThat(lcd.press(BACKSPACE).text()).contains("11:[15] AM");
        assertThat(lcd.press(BACKSPACE, UP).text()).contains("[2]:15 AM");
        assertThat(lcd.type("9").press(SELECT, SELECT, UP).text()).contains("9:15 [PM]");
        assertThat(lcd.type("a").text()).contains("9:15 [AM]");
        lcd.press(SELECT);

        assertThat(wake.get()).isEqualTo(LocalTime.of(9, 15));
    }

    @Test
    void aPinIsTypedWholeAndNotOneDigitMore() {
        State<PinCode> code = State.of(PinCode.of("000"));
        Bench lcd = show(pin("PIN", code));
        assertThat(lcd.type("1234").press(SELECT).text()).contains("[0]__", "Not valid");
        assertThat(lcd.type("1").press(ENTER).text()).contains("Not valid");
        lcd.type("159").press(BACKSPACE, BACKSPACE).type("23").press(SELECT);
        assertThat(code.get().matches("123")).isTrue();

        Bench locked = show(menu("Service", label("Secret")).lockedBy(new PinLock(code)));
        assertThat(locked.type("123").text()).contains("PIN **[*]");
        assertThat(locked.type("3").press(ENTER).text()).contains("Wrong PIN");
        assertThat(locked.beeps()).containsExactly(Beep.ERROR);
        assertThat(locked.type("123").press(SELECT).text()).contains("Secret");
    }

    @Test
    void digitsDoNotCountWhileALockMakesOneWait() {
        Bench lcd = show(menu("Service", label("Secret")).lockedBy(new PinLock(State.of(PinCode.of("7")))));
        IntStream.range(0, 3).forEach(i -> lcd.type("1").press(SELECT));

        assertThat(lcd.type("7").advance(Duration.ofSeconds(6)).text()).contains("PIN [0]");
    }

    @Test
    void theUsualTextEditorTakesSpaceAndBackspaceOnlyOnceAKeyHasTyped() {
        State<String> name = State.of("a");
        Bench lcd = show(text("Name", name).alphabet("abc "));

        assertThat(lcd.press(SPACE, BACKSPACE).text()).doesNotContain("[");
        lcd.type("a").press(SELECT).type("bx").press(SPACE).type("cc").press(BACKSPACE, SELECT);

        assertThat(name.get()).isEqualTo("ab c");

        show(text("Name", name).maxLength(6)).press(SELECT).type("#2zz").press(ENTER);
        assertThat(name.get()).isEqualTo("ab c#2");
    }
}
