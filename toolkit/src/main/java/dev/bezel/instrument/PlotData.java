package dev.bezel.instrument;

import dev.bezel.paint.Scale;
import dev.bezel.text.Font;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a plot shows in one frame.
 *
 * @param span how many samples back the left edge is
 * @param interval the time between samples, or zero if there is no time axis
 */
record PlotData(List<Series> series, List<Double> limits, Scale scale, int span, Duration interval, Readout readout) {
    record Series(String name, SampleTree samples, LineStyle style) {
        /** Returns the index of the oldest sample within a span. */
        int oldest(int span) {
            return Math.max(0, samples.size() - 1 - span);
        }
    }

    /** The samples from index {@code from} to just before {@code to}, which all fall in column {@code x}. */
    record Slice(int x, int from, int to) {}

    /** Returns a range that holds the limits and every sample within a span. */
    static Scale fitting(List<Series> series, List<Double> limits, int span) {
        SampleTree.Extremes all = Stream.concat(
                        series.stream()
                                .map(each -> each.samples()
                                        .extremes(
                                                each.oldest(span),
                                                each.samples().size())),
                        limits.stream().map(limit -> new SampleTree.Extremes(limit, limit)))
                .reduce(SampleTree.Extremes.NONE, SampleTree.Extremes::and);
        return RoundNumbers.around(all.least(), all.greatest());
    }

    /**
     * Shares a series out among columns, from left to right. The shares are counted from the first sample ever, so that
     * a column keeps its samples, and its shape, while it moves to the left.
     */
    List<Slice> slices(Series of, int columns) {
        List<Slice> slices = new ArrayList<>();
        int size = of.samples().size();
        long before = of.samples().dropped();
        long steps = columns - 1L;
        long leftmost = (before + size - 1) * steps / span - steps;
        for (int from = of.oldest(span); from < size && columns > 0; ) {
            long column = (before + from) * steps / span;
            int to = steps == 0 ? size : (int) Math.min(size, ((column + 1) * span + steps - 1) / steps - before);
            slices.add(new Slice((int) (column - leftmost), from, to));
            from = to;
        }
        return slices;
    }

    String latest(Series of) {
        return readout.reading(of.samples().latest(), scale);
    }

    /** Returns the width of a text and a series' latest reading, with room for any other reading in the range. */
    int widest(Series of, Font font, String before) {
        return Stream.of(latest(of), readout.reading(scale.min(), scale), readout.reading(scale.max(), scale))
                .mapToInt(reading -> font.width(before + reading))
                .max()
                .orElseThrow();
    }

    /** Returns the time from the left edge to the right. */
    double seconds() {
        return (interval.getSeconds() + interval.getNano() / 1e9) * span;
    }
}
