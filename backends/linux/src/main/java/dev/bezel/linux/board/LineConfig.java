package dev.bezel.linux.board;

import dev.bezel.linux.kernel.GpioAbi;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How the lines of one request are set up. Bit {@code i} of each mask is the request's line {@code i}.
 *
 * @param flags those of each line
 * @param levels those of the outputs
 */
record LineConfig(List<Integer> flags, int levels) {
    /** Fills a zeroed {@code struct gpio_v2_line_config}, with one attribute for each set of flags after the first. */
    void writeTo(ByteBuffer buffer, int start) {
        List<Integer> kinds = flags.stream().distinct().toList();
        buffer.putLong(start + GpioAbi.CONFIG_FLAGS, kinds.get(0));
        buffer.putInt(start + GpioAbi.CONFIG_NUM_ATTRS, kinds.size());
        int attribute = start + GpioAbi.CONFIG_ATTRS;
        put(
                buffer,
                attribute,
                GpioAbi.ATTR_ID_OUTPUT_VALUES,
                levels,
                linesWith(all -> (all & GpioAbi.FLAG_OUTPUT) != 0));
        for (int i = 1; i < kinds.size(); i++) {
            int kind = kinds.get(i);
            put(buffer, attribute + i * GpioAbi.ATTR_SIZE, GpioAbi.ATTR_ID_FLAGS, kind, linesWith(all -> all == kind));
        }
    }

    private int linesWith(IntPredicate wanted) {
        return IntStream.range(0, flags.size())
                .map(line -> wanted.test(flags.get(line)) ? 1 << line : 0)
                .sum();
    }

    private static void put(ByteBuffer buffer, int at, int id, int value, int mask) {
        buffer.putInt(at + GpioAbi.ATTR_ID, id);
        buffer.putLong(at + GpioAbi.ATTR_VALUE, Integer.toUnsignedLong(value));
        buffer.putLong(at + GpioAbi.ATTR_MASK, Integer.toUnsignedLong(mask));
    }
}
