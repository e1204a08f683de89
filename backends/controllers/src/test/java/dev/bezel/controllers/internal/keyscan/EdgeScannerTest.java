package dev.bezel.controllers.internal.keyscan;

import static dev.bezel.controllers.internal.keyscan.ScannerBench.FAST;
import static dev.bezel.controllers.internal.keyscan.ScannerBench.MILLISECOND;
import static dev.bezel.controllers.internal.keyscan.ScannerBench.SLOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Key;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;

class EdgeScannerTest {
    private final ScannerBench bench = new ScannerBench();
    private final List<LineEdge> recorded = new ArrayList<>();
    private EdgeScanner scanner;

    private void start(Wiring.Builder wiring) {
        Supplier<List<LineEdge>> source = () -> {
            List<LineEdge> taken = new ArrayList<>(recorded);
            recorded.clear();
            taken.sort(Comparator.comparingInt(LineEdge::gpio)); // Each line is asked in turn.
            return taken;
        };
        scanner = new EdgeScanner(wiring.build(), bench, source, bench, bench.time);
    }

    private void start(Controls controls) {
        start(Wiring.of(Panels.WH2004A, Expander.COMMON, 0).controls(controls));
    }

    private void change(int gpio, boolean high, long thenNanos) {
        bench.levels.put(gpio, high);
        recorded.add(new LineEdge(gpio, high, bench.time.nanos()));
        bench.time.waitUntil(bench.time.nanos() + thenNanos);
    }

    @RepeatedTest(30)
    void everyClickCountsHoweverLateItsBouncingEdgesAreHandled(RepetitionInfo seed) {
        Random random = new Random(seed.getCurrentRepetition());
        int transitions = 1 << seed.getCurrentRepetition() % 3;
        start(Controls.NONE.withEncoder(new Controls.Encoder(1, 2, transitions)));
        List<String> clicks = new ArrayList<>();

        for (int step = 0; step < 40 * transitions; step++) {
            if (step % transitions == 0) {
                clicks.add(random.nextBoolean() ? "1" : "-1");
            }
            boolean clockwise = clicks.get(clicks.size() - 1).equals("1");
            int line = (bench.read(1) == bench.read(2)) == clockwise ? 1 : 2;
            for (int edges = 2 * random.nextInt(3); edges >= 0; edges--) {
                change(line, !bench.read(line), edges > 0 ? 1 + random.nextInt(200_000) : 3 * MILLISECOND);
                if (random.nextInt(20) == 0) {
                    scanner.scan();
                }
            }
        }

        assertThat(scanner.scan()).isEqualTo(Long.MAX_VALUE);
        assertThat(bench.heard).isEqualTo(clicks);
    }

    @Test
    void aPressThatIsOverBeforeTheScanCountsAndAGlitchDoesNot() {
        start(Controls.NONE.withButton(Key.UP, 5));
        change(5, false, MILLISECOND);
        change(5, true, SLOW);
        change(5, false, SLOW);
        change(5, true, MILLISECOND);

        assertThat(scanner.scan()).isEqualTo(bench.time.nanos() + FAST);
        assertThat(bench.heard).containsExactly("+UP");

        bench.time.waitUntil(bench.time.nanos() + SLOW);
        assertThat(scanner.scan()).isEqualTo(Long.MAX_VALUE);
        assertThat(bench.heard).containsExactly("+UP", "-UP");
    }

    @Test
    void anEdgeFromAfterTheScansStartWaitsForTheEarlierOneOfTheOtherLine() {
        start(Controls.NONE.withEncoder(new Controls.Encoder(1, 2, 2)));
        recorded.add(new LineEdge(2, false, 20));
        assertThat(scanner.scan()).isZero();

        recorded.add(new LineEdge(1, false, 10));
        bench.time.waitUntil(30);
        scanner.scan();

        assertThat(bench.heard).containsExactly("1");
    }

    @Test
    void edgesFromBeforeTheStartAreNoKeys() {
        change(5, false, SLOW);
        change(5, true, SLOW);

        start(Controls.NONE.withButton(Key.UP, 5));

        assertThat(scanner.scan()).isEqualTo(Long.MAX_VALUE);
        assertThat(bench.heard).isEmpty();
    }

    @Test
    void theEdgesThatScanningAKeypadMakesStartNoScan() {
        start(Wiring.of(Panels.WH2004A, Expander.COMMON, 0).keypad(List.of(1, 2), List.of(3), "up / down"));
        bench.levels.putAll(Map.of(1, false, 2, false));
        assertThat(scanner.scan()).isEqualTo(Long.MAX_VALUE);
        bench.closed.add(List.of(2, 3));
        recorded.add(new LineEdge(3, false, 0));
        long due = scanner.scan();
        bench.accesses.clear();

        recorded.add(new LineEdge(3, true, 1));
        assertThat(scanner.scan()).isEqualTo(due).isEqualTo(FAST);
        assertThat(bench.accesses).isEmpty();

        bench.time.waitUntil(SLOW);
        assertThat(scanner.scan()).isEqualTo(2 * SLOW);
        assertThat(bench.heard).containsExactly("+DOWN");
    }
}
