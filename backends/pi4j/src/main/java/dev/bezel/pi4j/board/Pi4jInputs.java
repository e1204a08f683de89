package dev.bezel.pi4j.board;

import dev.bezel.controllers.internal.board.InputLines;
import dev.bezel.controllers.internal.keyscan.LineEdge;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Inputs whose edges come on a thread for each line. Their order is lost, so they only wake the one that polls. */
record Pi4jInputs(List<Line> lines, Semaphore edges) implements InputLines {
    @Override
    public Signal signal() {
        return Signal.WAKING;
    }

    @Override
    public boolean read(int line) {
        return lines.get(line).isHigh();
    }

    @Override
    public void await(long nanos) {
        try {
            if (edges.tryAcquire(nanos, TimeUnit.NANOSECONDS)) {
                edges.drainPermits();
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException("the thread was interrupted", e);
        }
    }

    @Override
    public List<LineEdge> takeEdges() {
        return List.of();
    }

    @Override
    public void wake() {
        edges.release();
    }
}
