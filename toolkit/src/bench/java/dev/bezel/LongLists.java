package dev.bezel;

import static dev.bezel.Widgets.each;
import static dev.bezel.Widgets.item;
import static dev.bezel.Widgets.menu;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import dev.bezel.input.Key;
import dev.bezel.state.ListState;
import dev.bezel.state.State;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The time from a key to its painted frame, going up and down ten rows in the middle of a list, on 240x64. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class LongLists {
    private static final int TRAVEL = 9;

    @Param({"10", "10000"})
    public int items;

    private Bench lcd;
    private int presses;

    public static void main(String[] args) throws IOException {
        org.openjdk.jmh.Main.main(new String[] {LongLists.class.getSimpleName()});
    }

    @Setup
    public void open() {
        ListState<Integer> numbers =
                ListState.of(IntStream.range(10_000, 10_000 + items).boxed().toList());
        lcd = Bench.show(Geometry.pixels(240, 64), menu("Log", each(numbers, n -> item("Entry " + n, State.of(n)))));
        lcd.turn((items - TRAVEL) / 2);
    }

    @Benchmark
    public void keyPress() {
        lcd.press(presses++ / TRAVEL % 2 == 0 ? Key.DOWN : Key.UP);
    }
}
