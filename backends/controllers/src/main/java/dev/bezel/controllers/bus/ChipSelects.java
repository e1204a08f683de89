package dev.bezel.controllers.bus;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * How a module's board routes a strobe to its chips, which are numbered from the left or the top. A set of chips is an
 * {@code int} with bit 0 for the first. Immutable.
 */
public final class ChipSelects {
    /** One chip, which takes every strobe of {@link Pin#E}. */
    public static final ChipSelects NONE = strobes(Pin.E);

    private final List<Pin> lines;
    private final List<Route> routes;

    /**
     * When a chip responds to {@code strobe}: while the select lines in the mask {@code decoded} have {@code levels}.
     * In both, bit 0 is the first line.
     */
    private record Route(Pin strobe, int decoded, int levels) {}

    private ChipSelects(List<Pin> lines, List<Route> routes) {
        if (routes.isEmpty()
                || Set.copyOf(routes).size() < routes.size()
                || Set.copyOf(lines).size() < lines.size()) {
            throw new IllegalArgumentException("Each chip needs a line or a code of its own, and there must be a chip");
        }
        this.lines = List.copyOf(lines);
        this.routes = routes;
    }

    /**
     * Returns one select line for each chip, in order, which is high to select it. If the halves of the picture are
     * swapped, give the lines in the other order.
     */
    public static ChipSelects activeHigh(Pin... lines) {
        return new ChipSelects(List.of(lines), each(lines.length, chip -> new Route(Pin.E, 1 << chip, 1 << chip)));
    }

    /** Returns a select line for each chip in turn, low to select. */
    public static ChipSelects activeLow(Pin... lines) {
        return new ChipSelects(List.of(lines), each(lines.length, chip -> new Route(Pin.E, 1 << chip, 0)));
    }

    /**
     * Returns select lines that together carry a binary number, with bit 0 on the first line. {@code codes} has the
     * number that selects each chip, in order.
     */
    public static ChipSelects coded(List<Pin> lines, int... codes) {
        int all = (1 << lines.size()) - 1;
        if (Arrays.stream(codes).anyMatch(code -> code < 0 || code > all)) {
            throw new IllegalArgumentException("The lines " + lines + " carry codes from 0 to " + all + " only");
        }
        return new ChipSelects(lines, each(codes.length, chip -> new Route(Pin.E, all, codes[chip])));
    }

    /** Returns a strobe for each chip in turn, and no select lines. */
    public static ChipSelects strobes(Pin... strobes) {
        return new ChipSelects(List.of(), each(strobes.length, chip -> new Route(strobes[chip], 0, 0)));
    }

    /** Returns the number of chips, 1 or more. */
    public int chipCount() {
        return routes.size();
    }

    /** Returns the select lines. */
    public List<Pin> lines() {
        return lines;
    }

    /** Returns the pin that strobes a chip. */
    public Pin strobe(int chip) {
        return routes.get(chip).strobe();
    }

    /** Returns the set of chips that take {@code strobe} while the lines have {@code levels}, bit 0 for the first. */
    public int chipsAt(Pin strobe, int levels) {
        int chips = 0;
        for (int chip = 0; chip < routes.size(); chip++) {
            Route route = routes.get(chip);
            if (route.strobe() == strobe && (levels & route.decoded()) == route.levels()) {
                chips |= 1 << chip;
            }
        }
        return chips;
    }

    /** Returns the levels that select just these chips, or nothing if the board cannot select them together. */
    public OptionalInt levelsFor(int chips) {
        return IntStream.range(0, 1 << lines.size())
                .filter(levels -> reached(chips, levels) == chips)
                .findFirst();
    }

    private int reached(int strobed, int levels) {
        int chips = 0;
        for (int chip = 0; chip < routes.size(); chip++) {
            chips |= (strobed >> chip & 1) != 0 ? chipsAt(strobe(chip), levels) : 0;
        }
        return chips;
    }

    private static List<Route> each(int count, IntFunction<Route> route) {
        return IntStream.range(0, count).mapToObj(route).toList();
    }
}
