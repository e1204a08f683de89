package dev.bezel.menu;

import static dev.bezel.Widgets.action;
import static dev.bezel.Widgets.label;
import static dev.bezel.Widgets.menu;
import static dev.bezel.Widgets.pages;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static dev.bezel.input.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.settings.PinCode;
import dev.bezel.state.Value;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PinLockTest {
    private final Bench lcd = Bench.show(Geometry.characters(16, 2), ui -> {
        ui.idleAfter(Duration.ofMinutes(1));
        return menu("Main", menu("Service", label("Secret")).lockedBy(new PinLock(Value.of(PinCode.of("21")))));
    });

    private String enter(int first, int second) {
        return lcd.turn(first).press(SELECT).turn(second).press(SELECT).text();
    }

    @Test
    void theRightPinOpensUntilTheMenuIsLeft() {
        lcd.press(SELECT, UP, UP, SELECT).assertShows("""
                |Service         |
                |    PIN *[0]    |
                """);
        assertThat(lcd.press(UP, SELECT).text()).contains("Secret");
        assertThat(lcd.press(BACK, SELECT).text()).contains("PIN [0]_");
    }

    @Test
    void idleLocksItAgain() {
        lcd.press(SELECT);
        assertThat(enter(2, 1)).contains("Secret");

        assertThat(lcd.advance(Duration.ofMinutes(1)).press(SELECT, SELECT).text())
                .contains("PIN [0]_");
    }

    @Test
    void wrongPinsAreSlowedMoreEachTimeEvenAfterLeaving() {
        lcd.press(SELECT);
        for (int tries = 0; tries < 2; tries++) {
            assertThat(enter(9, 9)).contains("Wrong PIN");
            lcd.press(SELECT);
        }
        assertThat(enter(9, 9)).contains("Wait 5 s");

        lcd.press(BACK, SELECT).advance(Duration.ofSeconds(2));
        assertThat(enter(2, 1)).contains("Wait 3 s");
        lcd.advance(Duration.ofSeconds(3));
        assertThat(enter(9, 9)).contains("Wait 10 s");
        lcd.advance(Duration.ofSeconds(10));
        assertThat(enter(2, 1)).contains("Secret");
    }

    @Test
    void theRightPinForgivesTheWrongOnes() {
        lcd.press(SELECT);
        for (int round = 0; round < 3; round++) {
            for (int tries = 0; tries < 2; tries++) {
                assertThat(enter(9, 9)).contains("Wrong PIN");
                lcd.press(SELECT);
            }
            assertThat(enter(2, 1)).contains("Secret");
            lcd.press(BACK, SELECT);
        }
    }

    @Test
    void aLockedPageCanBeLeftAndLocksAgainButAScreenOverItDoesNot() {
        PinLock lock = new PinLock(Value.of(PinCode.of("0")));
        Bench paged = Bench.show(
                Geometry.characters(16, 2),
                ui -> pages(
                        label("Home"),
                        menu("Service", action("Secret", () -> ui.open(label("Log"))))
                                .lockedBy(lock)));

        assertThat(paged.press(DOWN, BACK).text()).contains("Home");
        assertThat(paged.press(DOWN, SELECT, SELECT, BACK).text()).contains("Secret");
        assertThat(paged.press(UP, DOWN).text()).contains("PIN [0]");
    }
}
