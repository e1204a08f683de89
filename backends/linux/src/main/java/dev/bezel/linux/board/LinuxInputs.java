package dev.bezel.linux.board;

import dev.bezel.controllers.internal.board.InputLines;
import dev.bezel.controllers.internal.keyscan.LineEdge;
import dev.bezel.linux.kernel.Descriptor;
import dev.bezel.linux.kernel.GpioAbi;
import dev.bezel.linux.kernel.Kernel;
import dev.bezel.linux.kernel.PollSet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Inputs whose edges the kernel records. Each line is a request of its own, so a chattering one cannot push another's
 * edges out of the kernel's buffer. A full buffer drops its oldest, so the last edge always gives the line's level.
 */
final class LinuxInputs implements InputLines {
    static final int BOTH_EDGES = GpioAbi.FLAG_EDGE_RISING | GpioAbi.FLAG_EDGE_FALLING;

    private final List<LineRequest> lines;
    private final Descriptor alarm;

    /** The lines, and then the alarm. */
    private final PollSet all;

    private final ByteBuffer events = Kernel.buffer(GpioChip.KEPT_EDGES * GpioAbi.EVENT_SIZE);

    /** {@code alarm} is an eventfd. */
    LinuxInputs(Kernel kernel, List<LineRequest> lines, Descriptor alarm) {
        this.lines = lines;
        this.alarm = alarm;
        this.all = new PollSet(
                kernel,
                Stream.concat(lines.stream().map(LineRequest::descriptor), Stream.of(alarm))
                        .toList());
    }

    @Override
    public Signal signal() {
        return lines.stream().allMatch(line -> (line.requested().flags().get(0) & BOTH_EDGES) != 0)
                ? Signal.RECORDED
                : Signal.NONE;
    }

    @Override
    public boolean read(int line) {
        return lines.get(line).get(1) != 0;
    }

    @Override
    public void await(long nanos) {
        all.await(nanos);
        if (all.isReady(lines.size())) {
            alarm.read(events);
        }
    }

    /** The kernel's times are from CLOCK_MONOTONIC, which is what {@link System#nanoTime} reads on Linux. */
    @Override
    public List<LineEdge> takeEdges() {
        all.await(0);
        List<LineEdge> edges = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            int length = all.isReady(line) ? lines.get(line).descriptor().read(events) : 0;
            for (int event = 0; event < length; event += GpioAbi.EVENT_SIZE) {
                edges.add(new LineEdge(
                        line,
                        events.getInt(event + GpioAbi.EVENT_ID) == GpioAbi.EVENT_ID_RISING_EDGE,
                        events.getLong(event + GpioAbi.EVENT_TIMESTAMP_NS)));
            }
        }
        return edges;
    }

    @Override
    public void wake() {
        byte[] one = ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.nativeOrder())
                .putLong(1)
                .array();
        alarm.write(one, one.length);
    }
}
