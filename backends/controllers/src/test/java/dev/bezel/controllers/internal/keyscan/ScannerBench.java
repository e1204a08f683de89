package dev.bezel.controllers.internal.keyscan;

import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.wiring.Controls;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import dev.bezel.time.VirtualTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** A scanner on virtual time, with lines that a test sets and a record of the keys that it reports. */
final class ScannerBench implements InputScanner.Lines, Keys {
    static final long MILLISECOND = 1_000_000;
    static final long FAST = MILLISECOND / 2;
    static final long SLOW = 20 * MILLISECOND;

    final VirtualTime time = new VirtualTime();
    final Map<Integer, Boolean> levels = new HashMap<>();
    /** The keypad's closed switches, each as its row's and its column's GPIO. */
    final Set<List<Integer>> closed = new HashSet<>();

    final List<String> heard = new ArrayList<>();
    /** Each change of a keypad's row, and each reading, with its time in microseconds. */
    final List<String> accesses = new ArrayList<>();

    Optional<KeyTiming> timing = Optional.empty();
    InputScanner scanner;
    private long nextScan;

    void start(Controls controls) {
        start(plate().controls(controls));
    }

    void start(Wiring.Builder wiring) {
        scanner = new InputScanner(wiring.build(), this, this, time);
    }

    /** Returns Adafruit's plate on an I2C bus that leaves every GPIO free. */
    static Wiring.Builder plate() {
        return Wiring.of(Panels.WH2004A, Expander.ADAFRUIT_PLATE, 0);
    }

    void pass(long nanos) {
        long end = time.nanos() + nanos;
        while (nextScan <= end) {
            time.waitUntil(nextScan);
            nextScan = scanner.scan();
        }
        time.waitUntil(end);
    }

    /** Scans once at the given time, and returns how long the scanner then wants to wait. */
    long scanAt(long nanos) {
        time.waitUntil(nanos);
        return scanner.scan() - nanos;
    }

    /** Changes a line with up to a few bounces, each of which wakes the scanner as an edge does. */
    void bounce(int gpio, boolean level, Random random, long longestBounce) {
        for (int edges = 2 * random.nextInt(4); edges >= 0; edges--) {
            levels.put(gpio, level == (edges % 2 == 0));
            nextScan = Math.min(nextScan, time.nanos() + InputScanner.FAST_NANOS / 5);
            pass(1 + random.nextLong(longestBounce));
        }
    }

    @Override
    public void setTiming(KeyTiming given) {
        timing = Optional.of(given);
    }

    @Override
    public boolean read(int gpio) {
        accesses.add(time.nanos() / 1000 + ": read " + gpio);
        return levels.getOrDefault(gpio, true)
                && closed.stream().noneMatch(ends -> ends.get(1) == gpio && !levels.get(ends.get(0)));
    }

    @Override
    public void drive(int gpio, boolean high) {
        accesses.add(time.nanos() / 1000 + ": " + gpio + (high ? " high" : " low"));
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
    public void hold(PanelKey key) {
        heard.add("+" + key);
    }

    @Override
    public void release(PanelKey key) {
        heard.add("-" + key);
    }

    @Override
    public void turn(Knob knob, int detents) {
        heard.add((knob.equals(Knob.MAIN) ? "" : knob + " ") + detents);
    }

    @Override
    public void turn(int detents) {
        heard.add(String.valueOf(detents));
    }
}
