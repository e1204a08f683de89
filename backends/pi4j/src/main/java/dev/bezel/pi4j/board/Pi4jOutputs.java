package dev.bezel.pi4j.board;

import dev.bezel.controllers.internal.board.OutputLines;
import java.util.List;
import java.util.stream.IntStream;

/** Outputs of which each takes a call of its own. */
record Pi4jOutputs(List<Line> lines) implements OutputLines {
    @Override
    public boolean setsAtOnce() {
        return false;
    }

    @Override
    public void set(int mask, int levels) {
        for (int i = 0; i < lines.size(); i++) {
            if ((mask >> i & 1) != 0) {
                lines.get(i).set((levels >> i & 1) != 0);
            }
        }
    }

    @Override
    public void release(int mask) {
        indexesIn(mask).forEach(i -> lines.get(i).release());
    }

    @Override
    public int get(int mask) {
        return indexesIn(mask).map(i -> lines.get(i).isHigh() ? 1 << i : 0).sum();
    }

    private IntStream indexesIn(int mask) {
        return IntStream.range(0, lines.size()).filter(i -> (mask >> i & 1) != 0);
    }
}
