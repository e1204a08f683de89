package dev.bezel.controllers.internal.keyscan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.wiring.Controls;
import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.time.VirtualTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class InputScannerTest implements InputScanner.Lines, Keys {
    private static final long MILLISECOND = 1_000_000;

    private final VirtualTime time = new VirtualTime();
    private final Map<Integer, Boolean> levels = new HashMap<>();
    /** The keypad's closed switches, each as its row's and its column's GPIO. */
    private final Set<List<Integer>> closed = new HashSet<>();

    private final List<String> heard = new ArrayList<>();
    private InputScanner scanner;
    private long nextScan;

    private void start(Controls controls) {
        scanner = new InputScanner(controls, this, this, time);
    }

    private void pass(long nanos) {
        long end = time.nanos() + nanos;
        while (nextScan <= end) {
            time.waitUntil(nextScan);
            nextScan = scanner.scan();
        }
        time.waitUntil(end);
    }

    /** PageChanges a line with up to a few bounces, each of which wakes the scanner as an edge does. */
    private void bounce(int gpio, boolean level, Random random, long longestBounce) {
        for (int edges = 2 * random.nextInt(4); edges >= 0; edges--) {
            levels.put(gpio, level == (edges % 2 == 0));
            nextScan = Math.min(nextScan, time.nanos() + InputScanner.FAST_NANOS / 5);
            pass(1 + random.nextLong(longestBounce));
        }
    }

    @RepeatedTest(20)
    void aBouncingButtonIsOnePressEachTime(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        start(Controls.NONE.withButton(Key.UP, 5));

        for (int press = 0; press < 10; press++) {
            bounce(5, press % 2 == 1, random, 3 * MILLISECOND);
            pass(30 * MILLISECOND);
        }

        assertThat(String.join(" ", heard)).isEqualTo("+UP -UP ".repeat(5).strip());
    }

    @RepeatedTest(90)
    void everyClickOfABouncingEncoderIsOneStepAlsoAcrossReversals(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int transitions = 1 << seed.getCurrentRepetition() % 3;
        start(Controls.NONE.withEncoder(new Controls.Encoder(1, 2, transitions)));
        List<String> clicks = new ArrayList<>();

        for (int click = 0; click < 50; click++) {
            boolean clockwise = random.nextInt(3) > 0;
            clicks.add(clockwise ? "1" : "-1");
            for (int step = 0; step < transitions; step++) {
                int line = (read(1) == read(2)) == clockwise ? 1 : 2;
                bounce(line, !read(line), random, MILLISECOND / 2);
                pass((3 + random.nextInt(20)) * MILLISECOND);
            }
        }

        assertThat(heard).isEqualTo(clicks);
    }

    @Test
    void aKeypadTellsItsKeysApartAndIgnoresThePlacesWithNone() {
        start(Controls.NONE.withKeypad(
                new Controls.Keypad(List.of(1, 2), List.of(3, 4), Map.of(0, Key.UP, 2, Key.DOWN, 3, Key.BACK))));
        levels.putAll(Map.of(1, false, 2, false));

        for (List<Integer> place : List.of(List.of(2, 3), List.of(1, 4), List.of(2, 4), List.of(1, 3))) {
            closed.add(place);
            pass(60 * MILLISECOND);
            closed.clear();
            pass(60 * MILLISECOND);
        }

        assertThat(String.join(" ", heard)).isEqualTo("+DOWN -DOWN +BACK -BACK +UP -UP");
    }

    @Override
    public boolean read(int gpio) {
        return levels.getOrDefault(gpio, true)
                && closed.stream().noneMatch(ends -> ends.get(1) == gpio && !levels.get(ends.get(0)));
    }

    @Override
    public void drive(int gpio, boolean high) {
        levels.put(gpio, high);
    }

    @Override
    public void press(Key key) {
        heard.add(key.name());
    }

    @Override
    public void hold(Key key) {
        heard.add("+" + key);
    }

    @Override
    public void release(Key key) {
        heard.add("-" + key);
    }

    @Override
    public void turn(int detents) {
        heard.add(String.valueOf(detents));
    }
}
