package dev.bezel.controllers.internal.keyscan;

import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import dev.bezel.time.TimeSource;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads the controls from recorded edges instead of polling. Each edge counts at its own time, however late it is
 * handled, so a busy board loses no detent and no press. At rest nothing is due.
 *
 * <p>A keypad's columns change with its rows, so their edges only start a scan. An expander's buttons make no edges,
 * and are still polled.
 */
public final class EdgeScanner {
    private final InputScanner scanner;
    private final Supplier<List<LineEdge>> source;
    private final TimeSource time;

    /** The buttons' and the knobs' levels after the edges that have been handled. */
    private final Map<Integer, Boolean> levels = new HashMap<>();

    private final Queue<LineEdge> waiting = new PriorityQueue<>(Comparator.comparingLong(LineEdge::nanos));

    /** Edges from before this time are in the levels that were read at the start. */
    private final long started;

    private long due;

    /** {@code source} gives the edges since it was last asked, with the times of {@code time}, in any order. */
    public EdgeScanner(
            Wiring wiring, InputScanner.Lines lines, Supplier<List<LineEdge>> source, Keys keys, TimeSource time) {
        this.source = source;
        this.time = time;
        this.started = time.nanos();
        Stream.concat(
                        wiring.inputs().buttons().keySet().stream(),
                        wiring.inputs().encoders().values().stream().flatMap(knob -> Stream.of(knob.a(), knob.b())))
                .forEach(gpio -> levels.put(gpio, lines.read(gpio)));
        this.scanner = new InputScanner(wiring, new Followed(levels, lines), keys, time);
    }

    /** See {@link InputScanner#addExpander}. */
    public void addExpander(I2cDevice device) {
        scanner.addExpander(device);
    }

    /** Handles the new edges, and returns when to scan again if no edge comes, which may be {@link Long#MAX_VALUE}. */
    public long scan() {
        // The lines are asked one after the other, so an edge from after this time may lack an earlier one of another.
        long now = time.nanos();
        source.get().stream().filter(edge -> edge.nanos() >= started).forEach(waiting::add);
        while (!waiting.isEmpty() && waiting.peek().nanos() <= now) {
            LineEdge edge = waiting.remove();
            if (levels.containsKey(edge.gpio())) {
                scanner.readButtonsAndKnobs(edge.nanos());
                levels.put(edge.gpio(), edge.high());
                scanner.readButtonsAndKnobs(edge.nanos());
                due = now;
            } else if (!scanner.isKeypadInUse()) {
                due = now;
            }
        }
        if (now >= due) {
            scanner.scanAt(now);
            due = scanner.dueWithoutEdge(now);
        }
        return waiting.isEmpty() ? due : now;
    }

    private record Followed(Map<Integer, Boolean> levels, InputScanner.Lines lines) implements InputScanner.Lines {
        @Override
        public boolean read(int gpio) {
            Boolean followed = levels.get(gpio);
            return followed != null ? followed : lines.read(gpio);
        }

        @Override
        public void drive(int gpio, boolean high) {
            lines.drive(gpio, high);
        }
    }
}
