package dev.bezel.linux.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.ReadablePins;
import dev.bezel.controllers.internal.keyscan.LineEdge;
import dev.bezel.linux.kernel.Errno;
import dev.bezel.linux.kernel.GpioAbi;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A GPIO chip with 32 lines, which checks requests as {@code gpiolib-cdev.c} does. */
final class FakeChip implements FakeKernel.OpenFile {
    private static final int LINES = 32;
    private static final int ENXIO = 6;
    private static final long BIAS =
            GpioAbi.FLAG_BIAS_PULL_UP | GpioAbi.FLAG_BIAS_PULL_DOWN | GpioAbi.FLAG_BIAS_DISABLED;
    private static final long DIRECTION = GpioAbi.FLAG_INPUT | GpioAbi.FLAG_OUTPUT;

    final Map<Integer, String> names = new HashMap<>();
    final Map<Integer, String> holders = new HashMap<>();

    /** The flags that each line was last given. Its resistor stays as it is when it is released. */
    final Map<Integer, Long> flags = new HashMap<>();

    /** The module's pin on each line that has one. */
    final Map<Integer, Pin> wires = new HashMap<>();

    ReadablePins module;
    boolean hasInterrupts = true;
    boolean hasResistors = true;
    boolean hasVersion2 = true;

    private final FakeKernel kernel;
    private final String label;
    private final Map<Integer, Boolean> levels = new HashMap<>();
    private final Map<Integer, Request> requests = new HashMap<>();

    /** The column that a closed key connects to each row. */
    private final Map<Integer, Integer> closedKeys = new HashMap<>();

    FakeChip(FakeKernel kernel, int number, String label) throws IOException {
        this.kernel = kernel;
        this.label = label;
        kernel.add("/dev/gpiochip" + number, () -> this);
    }

    boolean level(int line) {
        return levels.getOrDefault(line, true);
    }

    /** Changes an input at a time of {@link System#nanoTime}. */
    void change(int line, boolean high, long nanos) {
        if (level(line) != high) {
            levels.put(line, high);
            if (requests.containsKey(line) && (flags.get(line) & LinuxInputs.BOTH_EDGES) != 0) {
                requests.get(line).record(high, nanos);
            }
        }
    }

    void key(int row, int column, boolean closed) {
        closedKeys.compute(row, (same, old) -> closed ? column : null);
        change(column, !closed || level(row), System.nanoTime());
    }

    @Override
    public int ioctl(int request, ByteBuffer argument) {
        if (request == GpioAbi.GET_CHIPINFO) {
            argument.put(GpioAbi.CHIP_INFO_LABEL, label.getBytes(StandardCharsets.UTF_8));
            argument.putInt(GpioAbi.CHIP_INFO_LINES, LINES);
            return 0;
        }
        if (hasVersion2 && request == GpioAbi.GET_LINEINFO) {
            return info(argument);
        }
        return hasVersion2 && request == GpioAbi.GET_LINE ? claim(argument) : -Errno.EINVAL;
    }

    private int info(ByteBuffer info) {
        int line = info.getInt(GpioAbi.LINE_INFO_OFFSET);
        if (line >= LINES || !isZero(info, GpioAbi.LINE_INFO_SIZE - 16, 16)) {
            return -Errno.EINVAL;
        }
        info.put(GpioAbi.LINE_INFO_NAME, names.getOrDefault(line, "").getBytes(StandardCharsets.UTF_8));
        info.put(GpioAbi.LINE_INFO_CONSUMER, holders.getOrDefault(line, "").getBytes(StandardCharsets.UTF_8));
        info.putLong(GpioAbi.LINE_INFO_FLAGS, holders.containsKey(line) ? GpioAbi.FLAG_USED : 0);
        return 0;
    }

    private int claim(ByteBuffer argument) {
        int count = argument.getInt(GpioAbi.REQUEST_NUM_LINES);
        if (count < 1 || count > 64 || !isZero(argument, GpioAbi.REQUEST_FD - 20, 20)) {
            return -Errno.EINVAL;
        }
        List<Integer> lines =
                IntStream.range(0, count).mapToObj(i -> argument.getInt(4 * i)).toList();
        if (lines.stream().anyMatch(line -> line >= LINES)) {
            return -Errno.EINVAL;
        }
        if (Set.copyOf(lines).size() < count || lines.stream().anyMatch(holders::containsKey)) {
            return -Errno.EBUSY;
        }
        int wanted = argument.getInt(GpioAbi.REQUEST_EVENT_BUFFER_SIZE);
        Request request = new Request(lines, Math.min(1024, wanted == 0 ? 16 * count : wanted));
        int result = request.configure(argument, GpioAbi.REQUEST_CONFIG);
        if (result == 0) {
            byte[] consumer = new byte[GpioAbi.NAME_SIZE];
            argument.get(GpioAbi.REQUEST_CONSUMER, consumer);
            lines.forEach(line -> holders.put(line, new String(consumer, StandardCharsets.UTF_8).trim()));
            lines.forEach(line -> requests.put(line, request));
            argument.putInt(GpioAbi.REQUEST_FD, kernel.install(request));
        }
        return result;
    }

    private int refusalOf(long given) {
        boolean edges = (given & LinuxInputs.BOTH_EDGES) != 0;
        boolean contradicts = (given & DIRECTION) == DIRECTION
                || Long.bitCount(given & BIAS) > 1
                || (edges && (given & GpioAbi.FLAG_INPUT) == 0)
                || ((given & BIAS) != 0 && (given & DIRECTION) == 0);
        if (contradicts || (given & GpioAbi.FLAG_USED) != 0 || (!hasResistors && (given & BIAS) != 0)) {
            return -Errno.EINVAL;
        }
        return edges && !hasInterrupts ? -ENXIO : 0;
    }

    private void drive(int line, boolean high) {
        levels.put(line, high);
        if (wires.containsKey(line)) {
            module.set(wires.get(line), high);
        }
        if (closedKeys.containsKey(line)) {
            change(closedKeys.get(line), high, System.nanoTime());
        }
    }

    private static boolean isZero(ByteBuffer buffer, int start, int length) {
        return IntStream.range(start, start + length).allMatch(at -> buffer.get(at) == 0);
    }

    private final class Request implements FakeKernel.OpenFile {
        private final List<Integer> lines;
        private final int capacity;
        private final Deque<LineEdge> edges = new ArrayDeque<>();

        Request(List<Integer> lines, int capacity) {
            this.lines = lines;
            this.capacity = capacity;
        }

        void record(boolean high, long nanos) {
            if (edges.size() == capacity) {
                edges.remove();
            }
            edges.add(new LineEdge(0, high, nanos));
        }

        int configure(ByteBuffer buffer, int config) {
            if (buffer.getInt(config + GpioAbi.CONFIG_NUM_ATTRS) > 10 || !isZero(buffer, config + 12, 20)) {
                return -Errno.EINVAL;
            }
            List<Long> given = IntStream.range(0, lines.size())
                    .mapToObj(i ->
                            attribute(buffer, config, GpioAbi.ATTR_ID_FLAGS, i).orElse(buffer.getLong(config)))
                    .toList();
            int refusal =
                    given.stream().mapToInt(FakeChip.this::refusalOf).min().orElseThrow();
            for (int i = 0; refusal == 0 && i < lines.size(); i++) {
                flags.put(lines.get(i), given.get(i));
                if ((given.get(i) & GpioAbi.FLAG_OUTPUT) != 0) {
                    long values = attribute(buffer, config, GpioAbi.ATTR_ID_OUTPUT_VALUES, i)
                            .orElse(0L);
                    drive(lines.get(i), (values >> i & 1) != 0);
                } else if (wires.containsKey(lines.get(i))) {
                    module.release(wires.get(lines.get(i)));
                }
            }
            return refusal;
        }

        @Override
        public int ioctl(int request, ByteBuffer argument) {
            if (request == GpioAbi.SET_CONFIG) {
                return configure(argument, 0);
            }
            long mask = argument.getLong(GpioAbi.VALUES_MASK);
            List<Integer> chosen = new ArrayList<>(lines);
            chosen.removeIf(line -> (mask >> lines.indexOf(line) & 1) == 0);
            chosen.sort(null);
            if (chosen.isEmpty() || (request != GpioAbi.GET_VALUES && request != GpioAbi.SET_VALUES)) {
                return -Errno.EINVAL;
            }
            if (request == GpioAbi.GET_VALUES) {
                long bits = chosen.stream()
                        .filter(line -> wires.containsKey(line) ? module.get(wires.get(line)) : level(line))
                        .mapToLong(line -> 1L << lines.indexOf(line))
                        .sum();
                argument.putLong(GpioAbi.VALUES_BITS, bits);
                return 0;
            }
            if (chosen.stream().anyMatch(line -> (flags.get(line) & GpioAbi.FLAG_OUTPUT) == 0)) {
                return -Errno.EPERM;
            }
            // Most chips' drivers set one line after the other, by offset.
            chosen.forEach(line -> drive(line, (argument.getLong(0) >> lines.indexOf(line) & 1) != 0));
            return 0;
        }

        @Override
        public int read(ByteBuffer into, int length) {
            assertThat(edges).as("this read would block").isNotEmpty();
            int at = 0;
            for (; !edges.isEmpty() && at + GpioAbi.EVENT_SIZE <= length; at += GpioAbi.EVENT_SIZE) {
                LineEdge edge = edges.remove();
                into.putLong(at, edge.nanos()).putInt(at + GpioAbi.EVENT_ID, edge.high() ? 1 : 2);
            }
            return at == 0 ? -Errno.EINVAL : at;
        }

        @Override
        public boolean isReadable() {
            return !edges.isEmpty();
        }

        @Override
        public void close() {
            holders.keySet().removeAll(lines);
            requests.keySet().removeAll(lines);
        }

        /** The first attribute of a kind that has the line in its mask counts. */
        private Optional<Long> attribute(ByteBuffer buffer, int config, int id, int index) {
            return IntStream.range(0, buffer.getInt(config + GpioAbi.CONFIG_NUM_ATTRS))
                    .mapToObj(i -> config + GpioAbi.CONFIG_ATTRS + i * GpioAbi.ATTR_SIZE)
                    .filter(at -> buffer.getInt(at) == id && (buffer.getLong(at + GpioAbi.ATTR_MASK) >> index & 1) != 0)
                    .map(at -> buffer.getLong(at + GpioAbi.ATTR_VALUE))
                    .findFirst();
        }
    }
}
