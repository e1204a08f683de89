package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.internal.keyscan.LineEdge;
import java.util.List;

/** The GPIOs of the controls, each known by its index. One thread uses them, but any may call {@link #wake}. */
public interface InputLines {
    /** What the lines do when they change. */
    enum Signal {
        /** Each edge is recorded with its time, and ends {@link #await}. */
        RECORDED,
        /** An edge should end {@link #await}, but only the levels can be trusted. */
        WAKING,
        /** Some line has no interrupt. */
        NONE
    }

    Signal signal();

    boolean read(int line);

    /** Sleeps until an edge, {@link #wake}, or the end of the time, which may be {@link Long#MAX_VALUE}. */
    void await(long nanos);

    /** Returns the edges since the last call, with the lines' indexes and the times of {@link System#nanoTime}. */
    List<LineEdge> takeEdges();

    /** Ends the present or the next {@link #await}. */
    void wake();
}
