package dev.bezel;

import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.number;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Backlight;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Translations;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class NavigationTest {
    private static final Geometry SMALL = Geometry.characters(16, 2);
    private static final Duration LONG = Duration.ofSeconds(1);

    private final State<Integer> heat = State.of(20);
    private Ui ui;
    private final Bench lcd = Bench.show(SMALL, given -> {
        ui = given;
        return label("Home")
                .on(
                        SELECT,
                        () -> ui.open(
                                menu("Main", menu("Oven", number("Heat", heat).live()))));
    });

    @Test
    void threeKeysGetOutByTheBackRow() {
        lcd.press(SELECT, SELECT, UP).assertShows("""
                |→Back           |
                | Heat         20|
                """);
        assertThat(lcd.press(SELECT).text()).startsWith("|Main");
        assertThat(lcd.press(UP, SELECT).text()).startsWith("|Home");
    }

    @Test
    void anEncoderAndItsButtonEditCancelAndLeave() {
        Duration tap = Duration.ofMillis(100);
        lcd.hold(SELECT, tap).hold(SELECT, tap).hold(SELECT, tap).turn(3).hold(SELECT, tap);
        lcd.hold(SELECT, tap).turn(-9).hold(SELECT, LONG);

        assertThat(heat.get()).isEqualTo(23);
        assertThat(lcd.hold(SELECT, LONG).hold(SELECT, LONG).text()).startsWith("|Home");
    }

    @Test
    void aScreenWithNothingToFocusClosesOnSelect() {
        ui.open(label("About"));

        assertThat(lcd.text()).startsWith("|About");
        assertThat(lcd.press(SELECT).text()).startsWith("|Home");
    }

    @Test
    void idleGoesHomeDiscardsTheEditAndDimsAndTheFirstKeyOnlyWakes() {
        ui.idleAfter(Duration.ofSeconds(30));
        lcd.press(SELECT, SELECT, SELECT)
                .advance(Duration.ofSeconds(29))
                .press(UP)
                .advance(Duration.ofSeconds(29));
        assertThat(lcd.text()).contains("[21]");

        assertThat(lcd.advance(Duration.ofSeconds(1)).text()).startsWith("|Home");
        assertThat(heat.get()).isEqualTo(20);
        assertThat(lcd.backlight().level()).isEqualTo(0.15);

        assertThat(lcd.hold(SELECT, Duration.ofMillis(100)).text()).startsWith("|Home");
        assertThat(lcd.backlight()).isEqualTo(Backlight.ON);
        assertThat(lcd.press(SELECT).text()).startsWith("|Main");
    }

    @Test
    void aQuestionStartsOnNoAndAMessageWaits() {
        Runnable ask = () -> ui.confirm("Erase?", () -> ui.message("Erased"));

        ask.run();
        lcd.assertShows("""
                |     Erase?     |
                |    →No  Yes    |
                """);
        assertThat(lcd.press(SELECT).text()).startsWith("|Home");
        ask.run();
        assertThat(lcd.press(DOWN, SELECT).advance(Duration.ofHours(1)).text()).contains("Erased", "→OK");
        assertThat(lcd.press(SELECT).text()).startsWith("|Home");
    }

    @Test
    void aToastGoesByItselfAndLetsKeysThrough() {
        ui.toast("Saved");

        lcd.assertShows("""
                |Home            |
                |     Saved      |
                """);
        assertThat(lcd.advance(Duration.ofSeconds(3)).text()).doesNotContain("Saved");
        ui.toast("Saved");
        assertThat(lcd.press(SELECT).text()).contains("→Oven");
    }

    @Test
    void progressOutlastsIdleAndClosesWhenDone() {
        ui.idleAfter(Duration.ofSeconds(5));
        Progress progress = ui.progress("Wash");
        progress.report(0.5);

        assertThat(lcd.advance(Duration.ofSeconds(20)).text()).contains("Wash", "50%", "→Cancel");
        progress.done();
        assertThat(lcd.text()).startsWith("|Home");
        assertThat(progress.isCancelled()).isFalse();
    }

    @Test
    @Timeout(30)
    void cancelInterruptsAJob() throws InterruptedException {
        CountDownLatch interrupted = new CountDownLatch(1);
        ui.progress("Wash", progress -> {
            try {
                new CountDownLatch(1).await();
            } finally {
                interrupted.countDown();
            }
        });

        assertThat(lcd.press(BACK).text()).startsWith("|Home");
        interrupted.await();
        assertThat(lcd.failures()).isEmpty();
    }

    @Test
    void aMessageOutlastsIdle() {
        ui.idleAfter(Duration.ofSeconds(30));
        lcd.advance(Duration.ofSeconds(29));
        ui.message("Overheat!");

        assertThat(lcd.advance(Duration.ofSeconds(2)).backlight()).isEqualTo(Backlight.ON);
        assertThat(lcd.advance(Duration.ofHours(1)).text()).contains("Overheat!");
    }

    @Test
    void aProgressScreenSpeaksTheLanguageThatWasSetJustBefore() {
        ui.translations(Translations.builtIn(Value.of(Locale.GERMAN)));
        ui.progress("Heizen");
        ui.back();

        assertThat(lcd.text()).contains("Abbrechen");
    }

    @Test
    void sleepBlanksTheDisplayAfterIdleHasDimmedItAndTheFirstKeyOnlyWakes() {
        State<Integer> presses = State.of(0);
        Bench panel = Bench.show(Geometry.characters(8, 1), app -> {
            app.idleAfter(Duration.ofSeconds(10), 0.5);
            app.sleepAfter(Duration.ofSeconds(60));
            return label(presses).on(Key.SELECT, () -> presses.update(count -> count + 1));
        });

        assertThat(panel.advance(Duration.ofSeconds(59)).isAsleep()).isFalse();
        assertThat(panel.backlight().level()).isEqualTo(0.5);
        assertThat(panel.advance(Duration.ofSeconds(2)).isAsleep()).isTrue();
        assertThat(panel.backlight()).isEqualTo(Backlight.OFF);

        panel.press(Key.SELECT, Key.SELECT).assertShows("|1       |");
        assertThat(panel.isAsleep()).isFalse();
        assertThat(panel.backlight()).isEqualTo(Backlight.ON);
    }

    @Test
    void theContrastReachesTheDisplayWithinItsRange() {
        assertThat(lcd.contrast()).isEqualTo(50);
        ui.contrast().set(70);
        assertThat(lcd.contrast()).isEqualTo(70);
        ui.contrast().set(170);
        assertThat(lcd.contrast()).isEqualTo(100);
    }

    @Test
    void aPanelThatSleepsCountsAsIdle() {
        ui.sleepAfter(Duration.ofSeconds(5));
        lcd.advance(Duration.ofSeconds(4));
        assertThat(ui.idle().get()).isFalse();
        lcd.advance(Duration.ofSeconds(2));
        assertThat(ui.idle().get()).isTrue();
    }
}
