package dev.bezel;

import static dev.bezel.Alarm.Severity.CRITICAL;
import static dev.bezel.Alarm.Severity.FATAL;
import static dev.bezel.Alarm.Severity.NOTICE;
import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.column;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.spacer;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bezel.bench.Bench;
import dev.bezel.canvas.Bitmap;
import dev.bezel.display.Backlight;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Subscription;
import dev.bezel.text.Font;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class AlarmTest {
    private final State<Boolean> hot = State.of(false);
    private final State<Integer> presses = State.of(0);
    private final List<String> acknowledged = new ArrayList<>();
    private Ui ui;
    private final Bench lcd = Bench.show(Geometry.characters(16, 2), given -> {
        ui = given;
        ui.idleAfter(ofSeconds(30));
        ui.sleepAfter(ofSeconds(60));
        return label(presses.map(n -> "Ready " + n)).on(SELECT, () -> presses.update(n -> n + 1));
    });

    private String firstLine() {
        return lcd.text().lines().findFirst().orElseThrow().replace("|", "").strip();
    }

    private Alarm noted(String text) {
        return Alarm.of(text).onAcknowledge(() -> acknowledged.add(text));
    }

    @Test
    void itCoversEverythingAndOnlyAnAcknowledgementEndsIt() {
        Progress progress = ui.progress("Printing");
        ui.alarm(noted("THERMAL RUNAWAY"));
        ui.message("Later");
        ui.toast("Toast");
        ui.open(label("Page"));
        String shown = """
                |THERMAL RUNAWAY |
                |▒     →OK       |
                """;

        lcd.assertShows(shown);
        ui.home();
        ui.back();
        lcd.press(BACK, UP, DOWN).hold(SELECT, ofSeconds(1)).advance(ofHours(9)).assertShows(shown);
        assertThat(progress.isCancelled()).isFalse();

        assertThat(lcd.press(SELECT).text()).contains("Printing");
        assertThat(acknowledged).containsExactly("THERMAL RUNAWAY");
    }

    @Test
    void itWakesThePanelAndKeepsItLitWhileTheMenusBehindItClose() {
        assertThat(lcd.advance(ofHours(1)).isAsleep()).isTrue();
        ui.open(label("Service"));

        ui.alarm("Hot");
        assertThat(lcd.advance(ofHours(1)).isAsleep()).isFalse();
        assertThat(lcd.backlight()).isEqualTo(Backlight.ON);
        assertThat(ui.idle().get()).isFalse();

        lcd.press(SELECT).advance(ofSeconds(29));
        assertThat(firstLine()).isEqualTo("Ready 0");
        assertThat(lcd.backlight()).isEqualTo(Backlight.ON);
        assertThat(lcd.advance(ofSeconds(31)).isAsleep()).isTrue();
    }

    @Test
    void severalWaitByTheirSeverityAndThenByAgeAndEqualOnesCountOnce() {
        ui.alarm(noted("Filter").severity(NOTICE));
        ui.alarm(noted("Door"));
        ui.alarm(noted("Tank"));
        ui.alarm(noted("Door"));
        ui.alarm(noted("Hot").severity(CRITICAL));

        lcd.assertShows("""
                |      Hot       |
                |▒     →OK     +3|
                """);
        lcd.press(SELECT, SELECT, SELECT, SELECT);
        assertThat(acknowledged).containsExactly("Hot", "Door", "Tank", "Filter");
        assertThat(firstLine()).isEqualTo("Ready 0");

        ui.alarm("Door");
        assertThat(firstLine()).isEqualTo("Door");
    }

    @Test
    void oneThatLastsDuringAConditionCannotBeAcknowledgedAndEndsWithAFullIdlePeriod() {
        ui.alarm(noted("Hot").during(hot));
        assertThat(firstLine()).isEqualTo("Ready 0");

        for (int time = 0; time < 2; time++) {
            hot.set(true);
            lcd.press(SELECT).advance(ofHours(1)).assertShows("""
                    |      Hot       |
                    |▒               |
                    """);
            hot.set(false);
            assertThat(lcd.advance(ofSeconds(29)).backlight()).isEqualTo(Backlight.ON);
            assertThat(firstLine()).isEqualTo("Ready 0");
        }
        assertThat(acknowledged).isEmpty();
    }

    @Test
    void oneThatIsRaisedWhenAConditionBeginsCatchesTheBriefestAndComesAgain() {
        State<Integer> heat = State.of(20);
        Subscription alarm = ui.alarm(noted("Hot").when(heat.map(degrees -> degrees > 100)));

        heat.set(101);
        heat.set(20);
        heat.set(101);
        lcd.press(SELECT);
        heat.set(102);
        assertThat(firstLine()).isEqualTo("Ready 0");

        heat.set(20);
        heat.set(101);
        heat.set(20);
        assertThat(firstLine()).isEqualTo("Hot");

        alarm.cancel();
        heat.set(101);
        assertThat(firstLine()).isEqualTo("Ready 0");
        assertThat(acknowledged).containsExactly("Hot");
    }

    @Test
    void alarmsAreComparedByWhatTheySayNow() {
        State<Integer> heat = State.of(20);
        Alarm reading = Alarm.of(heat.map(degrees -> "Hot " + degrees));
        ui.alarm(reading);
        heat.set(30);

        List.of(reading, Alarm.of("Hot 30"), Alarm.of("Hot 20")).forEach(ui::alarm);

        assertThat(lcd.text()).contains("Hot 30", "+1");
    }

    @Test
    void aConditionThatThrowsIsReportedButNotToTheSensorAndTheAlarmStays() {
        State<Integer> divisor = State.of(1);
        ui.alarm(Alarm.of("Hot").during(divisor.map(n -> 100 / n > 0)));

        try (Logged log = new Logged(UiLoop.class)) {
            divisor.set(0);
            assertThat(lcd.failures()).singleElement().isInstanceOf(ArithmeticException.class);
            assertThat(log.messages).hasSize(1);
        }
        assertThat(firstLine()).isEqualTo("Hot");
    }

    @Test
    void itLightsABacklightThatTheAppHasTurnedOff() {
        ui.backlight().set(Backlight.OFF);
        ui.alarm("Hot");

        assertThat(lcd.backlight()).isEqualTo(Backlight.ON);
        assertThat(lcd.press(SELECT).backlight()).isEqualTo(Backlight.OFF);
    }

    @Test
    void nothingEndsAFatalOne() {
        Subscription alarm = ui.alarm(noted("Fire").severity(FATAL).during(hot));
        hot.set(true);
        hot.set(false);
        alarm.cancel();
        ui.home();

        lcd.press(SELECT, BACK).advance(ofHours(9));

        assertThat(firstLine()).isEqualTo("Fire");
        assertThat(acknowledged).isEmpty();
    }

    @Test
    void aWidgetOfTheAppsGetsTheKeysFirst() {
        Subscription jam = ui.alarm(column(label("Jam"), action("Retry", () -> hot.set(true))));
        lcd.press(SELECT).assertShows("""
                |Jam             |
                |→Retry          |
                """);
        assertThat(hot.get()).isTrue();

        jam.cancel();
        ui.alarm(label("Plain"));
        assertThat(firstLine()).isEqualTo("Plain");
        lcd.press(SELECT);
        assertThat(firstLine()).isEqualTo("Ready 0");
    }

    @Test
    void aSelectThatWentDownBeforeItAppearedDoesNotAcknowledgeIt() {
        ui.after(Duration.ofMillis(50), () -> ui.alarm(noted("Hot")));

        lcd.hold(SELECT, Duration.ofMillis(100));

        assertThat(firstLine()).isEqualTo("Hot");
    }

    @Test
    void aFloodOfOneSeverityKeepsNoOtherOut() {
        IntStream.range(0, Alarms.MOST_ALARMS).forEach(i -> ui.alarm("Warning " + i));

        assertThatIllegalStateException()
                .isThrownBy(() -> ui.alarm("One more"))
                .withMessageStartingWith("Too many alarms");
        lcd.press(SELECT);
        ui.alarm("One more");
        ui.alarm(Alarm.of("Fire").severity(FATAL));

        assertThat(lcd.text()).contains("Fire", "+1000");
    }

    @Test
    void itsTextIsWholeOnAPanelOfAnyHeight() {
        Bitmap word = Bench.show(Geometry.pixels(Font.proportional().width("Hot"), 8), label("Hot"))
                .picture();

        for (int height = 8; height <= 64; height++) {
            Bitmap shown = Bench.show(Geometry.pixels(64, height), app -> {
                        app.alarm("Hot");
                        return spacer();
                    })
                    .picture();

            assertThat(IntStream.range(0, 64 * height).filter(at -> hasAt(shown, word, at % 64, at / 64)))
                    .as("%s", shown)
                    .hasSize(1);
        }
    }

    private static boolean hasAt(Bitmap picture, Bitmap part, int left, int top) {
        return left + part.width() <= picture.width()
                && top + part.height() <= picture.height()
                && IntStream.range(0, part.height())
                        .allMatch(y -> picture.dots(left, top + y, part.width()) == part.dots(0, y, part.width()));
    }

    @RepeatedTest(20)
    void afterAnyKeysAndCallsAnAlarmThatNobodySelectedStillShows(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        List<Runnable> events = List.of(
                ui::home,
                ui::back,
                () -> ui.open(menu("Menu", label("Row"))),
                () -> ui.message("Note"),
                () -> ui.confirm("Sure?", () -> {}),
                () -> ui.toast("Toast"),
                () -> ui.progress("Work"),
                () -> ui.alarm(Alarm.of("Less").severity(NOTICE)).cancel(),
                () -> lcd.press(List.of(UP, DOWN, BACK).get(random.nextInt(3))),
                () -> lcd.advance(ofSeconds(random.nextInt(100))));
        ui.alarm("Hot");

        for (int step = 0; step < 60; step++) {
            events.get(random.nextInt(events.size())).run();
            assertThat(firstLine()).isEqualTo("Hot");
            assertThat(lcd.backlight()).isEqualTo(Backlight.ON);
        }
    }
}
