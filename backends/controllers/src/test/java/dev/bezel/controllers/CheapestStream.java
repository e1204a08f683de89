package dev.bezel.controllers;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;

/** Dijkstra's search over a chip's states, as the exhaustive reference for what a frame has to cost. */
public final class CheapestStream {
    private CheapestStream() {}

    /** One instruction: the state that it leads to, and its price. */
    public record Move<S>(S state, long price) {}

    public static <S> long search(S start, Function<S, List<Move<S>>> moves, Predicate<S> done) {
        PriorityQueue<Move<S>> open = new PriorityQueue<>(Comparator.comparingLong(Move::price));
        Map<S, Long> best = new HashMap<>();
        open.add(new Move<>(start, 0));
        while (!done.test(open.element().state())) {
            Move<S> reached = open.remove();
            if (reached.price() > best.getOrDefault(reached.state(), Long.MAX_VALUE)) {
                continue;
            }
            for (Move<S> move : moves.apply(reached.state())) {
                long price = reached.price() + move.price();
                if (price < best.getOrDefault(move.state(), Long.MAX_VALUE)) {
                    best.put(move.state(), price);
                    open.add(new Move<>(move.state(), price));
                }
            }
        }
        return open.element().price();
    }
}
