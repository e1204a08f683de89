package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.ChipSelects;
import java.util.stream.IntStream;

/** The select lines' levels for each set of chips, worked out once for a bus. */
final class SelectLevels {
    private static final int UNREACHABLE = -1;

    private SelectLevels() {}

    static int[] tableOf(ChipSelects selects) {
        return IntStream.range(0, 1 << selects.chipCount())
                .map(chips -> selects.levelsFor(chips).orElse(UNREACHABLE))
                .toArray();
    }

    static int lookUp(int[] table, int chips) {
        if (chips <= 0 || chips >= table.length || table[chips] == UNREACHABLE) {
            throw new IllegalArgumentException(
                    "This module cannot select the chips 0b" + Integer.toBinaryString(chips));
        }
        return table[chips];
    }
}
