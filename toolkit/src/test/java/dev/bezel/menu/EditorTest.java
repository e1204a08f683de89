package dev.bezel.menu;

import static dev.bezel.Widgets.choice;
import static dev.bezel.Widgets.date;
import static dev.bezel.Widgets.decimal;
import static dev.bezel.Widgets.duration;
import static dev.bezel.Widgets.ipv4;
import static dev.bezel.Widgets.number;
import static dev.bezel.Widgets.pin;
import static dev.bezel.Widgets.slider;
import static dev.bezel.Widgets.text;
import static dev.bezel.Widgets.time;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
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

class EditorTest {
    private enum Wand {
        STEAM_WAND,
        HOT_WATER
    }

    private static Bench line(Widget editor) {
        return Bench.show(Geometry.characters(16, 1), editor);
    }

    @Test
    void selectCommitsOnceEvenAnUnchangedValueAndBackNever() {
        List<Integer> commits = new ArrayList<>();
        State<Integer> heat = State.of(5);

        line(number("Heat", heat).onCommit(commits::add))
                .press(SELECT, UP, UP, SELECT, SELECT, UP, BACK, SELECT, SELECT);
        heat.set(1);

        assertThat(commits).containsExactly(7, 7);
    }

    @Test
    void aLiveEditAppliesEachStepAndRestoresOnCancel() {
        List<Integer> seen = new ArrayList<>();
        State<Integer> light = State.of(50);
        light.subscribe(() -> seen.add(light.get()));

        line(slider("Light", light).step(25).live())
                .press(SELECT, UP)
                .assertShows("|→Light ███_ [75]|")
                .press(UP, UP, BACK);

        assertThat(seen).containsExactly(75, 100, 50);
    }

    @Test
    void aDecimalShowsTheExactTextAtEveryStep() {
        Bench lcd = line(decimal("Trim", State.of(new BigDecimal("-1")))
                        .range(-1, 1)
                        .step(0.1))
                .press(SELECT);
        for (int tenths = -10; tenths <= 10; tenths++) {
            String text = (tenths < 0 ? "[-" : " [") + Math.abs(tenths) / 10 + "." + Math.abs(tenths) % 10 + "]";
            lcd.assertShows("|→Trim     " + text + "|").press(UP);
        }
        lcd.assertShows("|→Trim      [1.0]|");
    }

    @ParameterizedTest
    @CsvSource({"UP, 2147483647", "DOWN, -2147483648"})
    void holdingAKeyForAMinuteStopsAtTheLimitOfAnInt(Key key, int limit) {
        State<Integer> count = State.of(0);

        line(number("N", count).step(7))
                .press(SELECT)
                .hold(key, Duration.ofMinutes(1))
                .press(SELECT);

        assertThat(count.get()).isEqualTo(limit);
    }

    @Test
    void aTapIsOneStepAndHoldingCrossesTenThousandInAboutFiveSeconds() {
        State<Integer> count = State.of(0);
        Bench lcd = line(number("N", count).range(0, 10_000).live()).press(SELECT);

        lcd.hold(UP, Duration.ofMillis(300)).press(UP);
        assertThat(count.get()).isEqualTo(2);
        lcd.hold(UP, Duration.ofMillis(4500));
        assertThat(count.get()).isBetween(3000, 9000);
        lcd.hold(DOWN, Duration.ofSeconds(6)).hold(UP, Duration.ofMillis(5200));
        assertThat(count.get()).isEqualTo(10_000);
    }

    @Test
    void soDoesSpinningAKnobButNotTurningItSlowly() {
        State<Integer> count = State.of(0);
        Bench lcd = line(number("N", count).range(0, 10_000).live()).press(SELECT);

        IntStream.range(0, 40).forEach(detent -> lcd.turn(1).advance(Duration.ofMillis(200)));
        assertThat(count.get()).isEqualTo(40);
        IntStream.range(0, 100).forEach(detent -> lcd.turn(1).advance(Duration.ofMillis(50)));
        assertThat(count.get()).isEqualTo(10_000);
    }

    @Test
    void aChoiceGoesRoundItsOptions() {
        State<Wand> wand = State.of(Wand.STEAM_WAND);

        line(choice("Use", wand))
                .assertShows("|→Use  Steam wand|")
                .press(SELECT, UP)
                .assertShows("|→Use [Hot water]|")
                .press(SELECT);

        assertThat(wand.get()).isEqualTo(Wand.HOT_WATER);
    }

    @Test
    void aTimeIsEditedPartByPartAndGoesRound() {
        State<LocalTime> start = State.of(LocalTime.of(23, 0, 15));

        line(time("At", start))
                .press(SELECT, UP, SELECT, DOWN)
                .assertShows("|→At      00:[59]|")
                .press(SELECT);

        assertThat(start.get()).isEqualTo(LocalTime.of(0, 59, 15));
    }

    @ParameterizedTest
    @CsvSource({"1, 2028-02-29", "2, 2028-03-31"})
    void aDayIsCutOnlyByTheMonthThatIsChosen(int months, LocalDate expected) {
        State<LocalDate> day = State.of(LocalDate.of(2027, 1, 31));

        line(date("On", day)).press(SELECT, UP, SELECT).turn(months).press(SELECT, SELECT);

        assertThat(day.get()).isEqualTo(expected);
    }

    @Test
    void aDurationStopsAtItsLongest() {
        State<Duration> length = State.of(Duration.ofMinutes(45));

        line(duration("For", length, Duration.ofMinutes(90)))
                .press(SELECT, UP, SELECT)
                .assertShows("|→For   1:[30]:00|")
                .press(UP, SELECT, SELECT);

        assertThat(length.get()).isEqualTo(Duration.ofMinutes(90));
    }

    @Test
    void thePartOfALongAddressThatIsEditedStaysInView() {
        State<Inet4Address> address = State.of(Ipv4.parse("198.151.100.255"));
        Bench lcd = line(ipv4("IP", address));

        lcd.press(SELECT).assertShows("|→[198].151.100.2|");
        lcd.press(SELECT, SELECT, SELECT, DOWN)
                .assertShows("|→8.151.100.[254]|")
                .press(UP, UP, SELECT);

        assertThat(address.get().getHostAddress()).isEqualTo("198.151.100.0");
    }

    @Test
    void textIsAddedAndDeletedAtItsEndUpToItsLength() {
        State<String> name = State.of("Ø😀");
        Bench lcd = line(text("Name", name).alphabet("AB").maxLength(3));

        lcd.press(SELECT, DOWN, SELECT).assertShows("|→Name       Ø[←]|");
        lcd.press(DOWN, SELECT, UP, SELECT, UP)
                .assertShows("|→Name     ØBA[←]|")
                .press(UP, SELECT);

        assertThat(name.get()).isEqualTo("ØBA");
    }

    @Test
    void aNewPinShowsOnlyWhileItIsEntered() {
        State<PinCode> code = State.of(PinCode.of("000"));

        line(pin("PIN", code))
                .press(SELECT, UP, SELECT, DOWN)
                .assertShows("|→PIN       1[9]_|")
                .press(SELECT, SELECT)
                .assertShows("|→PIN         ***|");

        assertThat(code.get().matches("190")).isTrue();
        assertThat(code.get().matches("000")).isFalse();
    }

    @Test
    void cancellingALiveEditLeavesAValueThatTheProgramSetMeanwhile() {
        State<Integer> nozzle = State.of(200);
        Bench lcd = line(number("Nozzle", nozzle).live()).press(SELECT, UP);

        nozzle.set(0);
        lcd.press(BACK);

        assertThat(nozzle.get()).isZero();
    }

    @Test
    void aChoiceThatIsTooLongShowsItsStartAndThenScrolls() {
        List<String> files = List.of("alpha_0.2mm_PLA.gcode", "bravo_0.2mm_PLA.gcode");
        Bench lcd = line(choice("File", State.of(files.get(0)), files)).press(SELECT);

        lcd.advance(Duration.ofMillis(1400)).assertShows("|→lpha_0.2mm_PLA.|");
        lcd.press(DOWN).assertShows("|→[bravo_0.2mm_PL|");
    }

    @Test
    void aValueThatFillsTheRowShowsFirstAndThenItsName() {
        Bench lcd = line(ipv4("IP", State.of(Ipv4.parse("198.151.100.255"))));

        lcd.assertShows("|→198.151.100.255|").advance(Duration.ofSeconds(2)).assertShows("|→IP 198.151.100.|");
    }
}
