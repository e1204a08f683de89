package dev.bezel.controllers.internal.keyscan;

import static dev.bezel.controllers.internal.keyscan.ScannerBench.FAST;
import static dev.bezel.controllers.internal.keyscan.ScannerBench.MILLISECOND;
import static dev.bezel.controllers.internal.keyscan.ScannerBench.SLOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputScannerTest {
    private static final long DEBOUNCE = Controls.NONE.debounce().toNanos();

    private final ScannerBench bench = new ScannerBench();
    private final KeyPort port = new KeyPort();

    /** Port A of an MCP23017, whose buttons close to ground. */
    private static final class KeyPort implements I2cDevice {
        int pressed;
        boolean unplugged;
        final List<Integer> registersRead = new ArrayList<>();

        @Override
        public void write(byte[] bytes, int length) {
            throw new AssertionError("Scanning must not write to the expander");
        }

        @Override
        public int readRegister(int register) {
            if (unplugged) {
                throw new BusException("No answer");
            }
            registersRead.add(register);
            return ~pressed & 0xFF;
        }
    }

    /** Starts a keypad with the rows 1 and 2, and the columns 3 and 4. */
    private void startKeypad() {
        bench.start(Controls.NONE.withKeypad(new Controls.Keypad(
                List.of(1, 2), List.of(3, 4), Map.of(0, Key.UP, 1, Key.SELECT, 2, Key.DOWN, 3, Key.BACK))));
        bench.levels.putAll(Map.of(1, false, 2, false));
    }

    private void startPlate(Controls controls) {
        bench.start(controls);
        bench.scanner.addExpander(port);
    }

    @RepeatedTest(20)
    void aBouncingButtonIsOnePressEachTime(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        bench.start(Controls.NONE.withButton(Key.UP, 5));

        for (int press = 0; press < 10; press++) {
            bench.bounce(5, press % 2 == 1, random, 3 * MILLISECOND);
            bench.pass(30 * MILLISECOND);
        }

        assertThat(String.join(" ", bench.heard)).isEqualTo("+UP -UP ".repeat(5).strip());
    }

    @Test
    void aKeypadTellsItsKeysApartAndIgnoresThePlacesWithNone() {
        bench.start(Controls.NONE.withKeypad(
                new Controls.Keypad(List.of(1, 2), List.of(3, 4), Map.of(0, Key.UP, 2, Key.DOWN, 3, Key.BACK))));
        bench.levels.putAll(Map.of(1, false, 2, false));

        for (List<Integer> place : List.of(List.of(2, 3), List.of(1, 4), List.of(2, 4), List.of(1, 3))) {
            bench.closed.add(place);
            bench.pass(60 * MILLISECOND);
            bench.closed.clear();
            bench.pass(60 * MILLISECOND);
        }

        assertThat(String.join(" ", bench.heard)).isEqualTo("+DOWN -DOWN +BACK -BACK +UP -UP");
    }

    @Test
    void theControlsTimingIsPassedOn() {
        KeyTiming slow = new KeyTiming(Duration.ofSeconds(1), Duration.ofSeconds(2), Duration.ofSeconds(3));

        bench.start(new Controls(
                Map.of(), Controls.Pull.UP, false, Duration.ZERO, slow, Optional.empty(), Optional.empty()));

        assertThat(bench.timing).contains(slow);
    }

    @Test
    void scansAreSlowAtRestAndFastOnlyWhileAButtonSettles() {
        bench.start(Controls.NONE.withButton(Key.UP, 5).withButton(Key.DOWN, 6));
        assertThat(bench.scanAt(0)).isEqualTo(SLOW);

        bench.levels.put(5, false);
        assertThat(bench.scanAt(SLOW)).isEqualTo(FAST);
        assertThat(bench.scanAt(SLOW + DEBOUNCE - 1)).isEqualTo(FAST);
        assertThat(bench.heard).isEmpty();

        assertThat(bench.scanAt(SLOW + DEBOUNCE)).isEqualTo(SLOW);
        assertThat(bench.heard).containsExactly("+UP");
    }

    @Test
    void aBounceStartsTheDebounceTimeAgain() {
        bench.start(Controls.NONE.withButton(Key.UP, 5));
        bench.levels.put(5, false);
        bench.scanAt(MILLISECOND);
        bench.levels.put(5, true);
        assertThat(bench.scanAt(2 * MILLISECOND)).isEqualTo(SLOW);
        bench.levels.put(5, false);
        bench.scanAt(3 * MILLISECOND);

        bench.scanAt(3 * MILLISECOND + DEBOUNCE - 1);
        assertThat(bench.heard).isEmpty();
        bench.scanAt(3 * MILLISECOND + DEBOUNCE);
        assertThat(bench.heard).containsExactly("+UP");
    }

    @Test
    void anActiveHighButtonIsPressedWhileItsLineIsHigh() {
        bench.start(new Controls(
                Map.of(5, Key.UP),
                Controls.Pull.DOWN,
                true,
                Duration.ZERO,
                KeyTiming.USUAL,
                Optional.empty(),
                Optional.empty()));

        bench.scanAt(0);
        assertThat(bench.heard).containsExactly("+UP");
        bench.levels.put(5, false);
        bench.scanAt(1);
        assertThat(bench.heard).containsExactly("+UP", "-UP");
    }

    @Test
    void anIdleKeypadCostsOneReadingOfEachColumn() {
        startKeypad();

        bench.scanAt(0);

        assertThat(bench.accesses).containsExactly("0: read 3", "0: read 4");
    }

    @Test
    void aPressedKeypadHasOneRowLowAtATimeAndEndsWithAllLow() {
        startKeypad();
        bench.closed.add(List.of(2, 3));

        bench.scanAt(0);

        assertThat(String.join(", ", bench.accesses))
                .isEqualTo("0: read 3, "
                        + "0: 1 low, 0: 2 high, 20: read 3, 20: read 4, "
                        + "20: 1 high, 20: 2 low, 40: read 3, 40: read 4, "
                        + "40: 1 low, 40: 2 low");
        assertThat(bench.time.nanos()).isEqualTo(60_000);
    }

    @Test
    void twoKeysOfAKeypadCanBeHeldAtOnce() {
        startKeypad();

        bench.closed.add(List.of(1, 4));
        bench.pass(60 * MILLISECOND);
        bench.closed.add(List.of(2, 3));
        bench.pass(60 * MILLISECOND);
        bench.closed.remove(List.of(1, 4));
        bench.pass(60 * MILLISECOND);

        assertThat(bench.heard).containsExactly("+SELECT", "+DOWN", "-SELECT");
    }

    @ParameterizedTest
    @CsvSource({"0, SELECT", "1, right", "2, DOWN", "3, UP", "4, left"})
    void eachButtonOfAnExpanderIsABitOfPortA(int bit, String key) {
        startPlate(Controls.NONE.withButton(Key.UP, bit)); // A GPIO with the same number is another contact.

        port.pressed = 1 << bit;
        bench.pass(60 * MILLISECOND);
        port.pressed = 0;
        bench.pass(60 * MILLISECOND);

        assertThat(bench.heard).containsExactly("+" + key, "-" + key);
        assertThat(port.registersRead).containsOnly(0x12);
    }

    @Test
    void namedKeysComeFromButtonsTheKeypadAndTheExpander() {
        bench.start(ScannerBench.plate()
                .button(NamedKey.of("play"), 9)
                .expanderButton(NamedKey.of("f1"), 5)
                .keypad(List.of(1, 2), List.of(3, 4), "7 A / # back"));
        bench.scanner.addExpander(port);
        bench.levels.putAll(Map.of(1, false, 2, false, 9, false));
        bench.pass(60 * MILLISECOND);
        port.pressed = 1 << 5;
        bench.pass(60 * MILLISECOND);

        for (List<Integer> place : List.of(List.of(1, 3), List.of(1, 4), List.of(2, 3), List.of(2, 4))) {
            bench.closed.add(place);
            bench.pass(60 * MILLISECOND);
            bench.closed.clear();
            bench.pass(60 * MILLISECOND);
        }

        assertThat(String.join(" ", bench.heard)).isEqualTo("+play +f1 +7 -7 +A -A +# -# +BACK -BACK");
    }

    @Test
    void eachKnobCountsByItselfWithItsOwnTransitions() {
        bench.start(ScannerBench.plate()
                .encoder(Knob.MAIN, new Controls.Encoder(5, 6, 4))
                .encoder(Knob.of("volume"), new Controls.Encoder(7, 8, 2)));

        for (int step = 0; step < 4; step++) {
            bench.levels.put(5 + step % 2, step >= 2);
            bench.levels.put(8 - step % 2, step >= 2);
            assertThat(bench.scanAt(step * MILLISECOND)).isEqualTo(FAST);
        }

        assertThat(bench.heard).containsExactly("volume -1", "1", "volume -1");
    }

    @Test
    void anExpanderIsReadAtTheSlowRateHoweverOftenTheGpiosAre() {
        startPlate(Controls.NONE);

        bench.scanAt(0);
        bench.scanAt(SLOW - 1);
        assertThat(port.registersRead).hasSize(1);
        bench.scanAt(SLOW);
        assertThat(port.registersRead).hasSize(2);
    }

    @Test
    void anUnpluggedExpanderPressesNoKey() {
        startPlate(Controls.NONE);
        port.unplugged = true;

        bench.pass(200 * MILLISECOND);

        assertThat(bench.heard).isEmpty();
    }

    @Test
    void unpluggingAnExpanderReleasesItsKeyUntilItAnswersAgain() {
        startPlate(Controls.NONE);
        port.pressed = 1 << 3;

        for (boolean unplugged : List.of(false, true, false)) {
            port.unplugged = unplugged;
            bench.pass(60 * MILLISECOND);
        }

        assertThat(bench.heard).containsExactly("+UP", "-UP", "+UP");
    }
}
