package dev.bezel.instrument;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * An immutable run of samples that gives the extremes of any stretch in logarithmic time. Above the samples lie levels
 * of blocks, each with the least and the greatest of eight entries in the level below.
 *
 * <p>A longer run shares the arrays of the one that it was made from. Each sees only its own part of them, and a block
 * is written once, when its last sample comes. It equals only itself, so finding a change compares no samples.
 */
final class SampleTree {
    static final SampleTree EMPTY = of(List.of());

    private static final int BLOCK = 8;

    /** By level. The first level of both is the one array of samples. */
    private final double[][] least;

    private final double[][] greatest;
    private final int from;
    private final int to;
    private final long dropped;

    /** The least and the greatest of some samples. Both are NaN if all of those are missing. */
    record Extremes(double least, double greatest) {
        static final Extremes NONE = new Extremes(Double.NaN, Double.NaN);

        Extremes and(Extremes other) {
            return new Extremes(lesser(least, other.least), greater(greatest, other.greatest));
        }
    }

    private SampleTree(double[][] least, double[][] greatest, int from, int to, long dropped) {
        this.least = least;
        this.greatest = greatest;
        this.from = from;
        this.to = to;
        this.dropped = dropped;
    }

    /** Returns a list's numbers. */
    static SampleTree of(List<? extends Number> numbers) {
        SampleTree tree = withRoom(numbers.size());
        int count = 0;
        for (Number number : numbers) {
            tree.write(count++, number.doubleValue());
        }
        return new SampleTree(tree.least, tree.greatest, 0, count, 0);
    }

    /** Returns this run with one more sample, and without its first if it is full. Call it only once for a run. */
    SampleTree with(double sample, int capacity) {
        if (size() == 0 || to == least[0].length) {
            SampleTree roomy = withRoom(size() + size() / 2 + 1);
            for (int i = 0; i < size(); i++) {
                roomy.write(i, get(i));
            }
            return new SampleTree(roomy.least, roomy.greatest, 0, size(), dropped).appending(sample, capacity);
        }
        return appending(sample, capacity);
    }

    int size() {
        return to - from;
    }

    /** Returns how many samples came before the first that is still here. */
    long dropped() {
        return dropped;
    }

    double get(int index) {
        return least[0][from + Objects.checkIndex(index, size())];
    }

    /** Returns the newest sample, or NaN if there is none. */
    double latest() {
        return size() == 0 ? Double.NaN : get(size() - 1);
    }

    /** Returns the extremes from index {@code start} to just before {@code end}. */
    Extremes extremes(int start, int end) {
        double min = Double.NaN;
        double max = Double.NaN;
        int left = from + start;
        int right = from + end;
        for (int level = 0; left < right; level++, left /= BLOCK, right /= BLOCK) {
            while (left < right && (left % BLOCK != 0 || right % BLOCK != 0)) {
                int entry = left % BLOCK != 0 ? left++ : --right;
                min = lesser(min, least[level][entry]);
                max = greater(max, greatest[level][entry]);
            }
        }
        return new Extremes(min, max);
    }

    List<Double> asList() {
        return new AbstractList<>() {
            @Override
            public Double get(int index) {
                return SampleTree.this.get(index);
            }

            @Override
            public int size() {
                return SampleTree.this.size();
            }
        };
    }

    private SampleTree appending(double sample, int capacity) {
        write(to, sample);
        int drop = size() == capacity ? 1 : 0;
        return new SampleTree(least, greatest, from + drop, to + 1, dropped + drop);
    }

    private void write(int index, double sample) {
        least[0][index] = Double.isFinite(sample) ? sample : Double.NaN;
        for (int level = 0, end = index + 1; end % BLOCK == 0; level++, end /= BLOCK) {
            double min = Double.NaN;
            double max = Double.NaN;
            for (int entry = end - BLOCK; entry < end; entry++) {
                min = lesser(min, least[level][entry]);
                max = greater(max, greatest[level][entry]);
            }
            least[level + 1][end / BLOCK - 1] = min;
            greatest[level + 1][end / BLOCK - 1] = max;
        }
    }

    private static SampleTree withRoom(int samples) {
        double[][] least = IntStream.iterate(samples, length -> length > 0, length -> length / BLOCK)
                .mapToObj(double[]::new)
                .toArray(double[][]::new);
        double[][] greatest = new double[least.length][];
        Arrays.setAll(greatest, level -> level == 0 ? least[0] : new double[least[level].length]);
        return new SampleTree(least, greatest, 0, 0, 0);
    }

    private static double lesser(double a, double b) {
        return b < a || Double.isNaN(a) ? b : a;
    }

    private static double greater(double a, double b) {
        return b > a || Double.isNaN(a) ? b : a;
    }
}
