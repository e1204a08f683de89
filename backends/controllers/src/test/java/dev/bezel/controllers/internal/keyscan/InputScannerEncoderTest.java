package dev.bezel.controllers.internal.keyscan;

import static dev.bezel.controllers.internal.keyscan.ScannerBench.FAST;
import static dev.bezel.controllers.internal.keyscan.ScannerBench.MILLISECOND;
import static dev.bezel.controllers.internal.keyscan.ScannerBench.SLOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.wiring.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputScannerEncoderTest {
    private static final long ALERT = 500 * MILLISECOND;

    private final ScannerBench bench = new ScannerBench();

    /** Starts an encoder on lines 1 and 2, which are both high. */
    private void startEncoder(int transitions) {
        bench.start(Controls.NONE.withEncoder(new Controls.Encoder(1, 2, transitions)));
    }

    /** Scans a series of states of the encoder's lines, such as {@code 01 00}, a millisecond apart. */
    private void turnThrough(String states) {
        for (String state : states.split(" ", -1)) {
            bench.levels.putAll(Map.of(1, state.charAt(0) == '1', 2, state.charAt(1) == '1'));
            bench.scanAt(bench.time.nanos() + MILLISECOND);
        }
    }

    @RepeatedTest(90)
    void everyClickOfABouncingEncoderIsOneStepAlsoAcrossReversals(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int transitions = 1 << seed.getCurrentRepetition() % 3;
        bench.start(Controls.NONE.withEncoder(new Controls.Encoder(1, 2, transitions)));
        List<String> clicks = new ArrayList<>();

        for (int click = 0; click < 50; click++) {
            boolean clockwise = random.nextInt(3) > 0;
            clicks.add(clockwise ? "1" : "-1");
            for (int step = 0; step < transitions; step++) {
                int line = (bench.read(1) == bench.read(2)) == clockwise ? 1 : 2;
                bench.bounce(line, !bench.read(line), random, MILLISECOND / 2);
                bench.pass((3 + random.nextInt(20)) * MILLISECOND);
            }
        }

        assertThat(bench.heard).isEqualTo(clicks);
    }

    /** The knob goes part of the way to a detent, back again, or a whole click between two scans. */
    @ParameterizedTest
    @CsvSource({"4, 01", "4, 01 11", "4, 01 00 10 11", "2, 00"})
    void scansStayFastForHalfASecondAfterTheEncoderMoved(int transitions, String states) {
        startEncoder(transitions);
        assertThat(bench.scanAt(SLOW)).isEqualTo(SLOW);

        turnThrough(states);
        long moved = bench.time.nanos();

        assertThat(bench.scanAt(moved + ALERT - 1)).isEqualTo(FAST);
        assertThat(bench.scanAt(moved + ALERT)).isEqualTo(SLOW);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, -1"})
    void anEncoderWithADetentAtEveryStateSettlesForTwoMilliseconds(int line, String detents) {
        startEncoder(1);
        bench.levels.put(line, false);

        assertThat(bench.scanAt(SLOW)).isEqualTo(FAST);
        bench.scanAt(SLOW + 2 * MILLISECOND - 1);
        assertThat(bench.heard).isEmpty();
        bench.scanAt(SLOW + 2 * MILLISECOND);
        assertThat(bench.heard).containsExactly(detents);
    }

    @ParameterizedTest
    @CsvSource({"01 10 11, 1", "10 01 11, -1", "01 00 11, 1", "10 00 00 11, -1", "01 00 01 11, ''"})
    void aMissedStateCountsInTheDirectionThatTheEncoderWasGoing(String states, String detents) {
        startEncoder(4);

        turnThrough(states);

        assertThat(String.join(" ", bench.heard)).isEqualTo(detents);
    }

    @ParameterizedTest
    @CsvSource({"false, false, 10 11", "false, true, 00 10", "true, false, 11 01"})
    void anEncoderStartsFromWhereverItRests(boolean a, boolean b, String states) {
        bench.levels.putAll(Map.of(1, a, 2, b));
        startEncoder(2);
        assertThat(bench.scanAt(0)).isEqualTo(SLOW);

        turnThrough(states);

        assertThat(bench.heard).containsExactly("1");
    }
}
