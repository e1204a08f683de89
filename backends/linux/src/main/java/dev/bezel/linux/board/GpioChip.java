package dev.bezel.linux.board;

import dev.bezel.linux.kernel.Descriptor;
import dev.bezel.linux.kernel.GpioAbi;
import dev.bezel.linux.kernel.Kernel;
import dev.bezel.linux.kernel.KernelException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One of {@code /dev/gpiochip*}. Each method throws a {@link KernelException} if the kernel refuses it. */
final class GpioChip {
    /** The most edges that the kernel keeps for a request. At 1000 a second, the thread may then be a second late. */
    static final int KEPT_EDGES = 1024;

    private final Kernel kernel;
    private final Descriptor descriptor;
    private final String name;
    private final String label;
    private final int lines;

    /** What the kernel says of a line. {@code holder} is empty if a line is in use for something other than a GPIO. */
    record LineInfo(String name, boolean isUsed, String holder) {}

    GpioChip(Kernel kernel, Descriptor descriptor, String name) {
        ByteBuffer info = Kernel.buffer(GpioAbi.CHIP_INFO_SIZE);
        descriptor.ioctl(GpioAbi.GET_CHIPINFO, info);
        this.kernel = kernel;
        this.descriptor = descriptor;
        this.name = name;
        this.label = text(info, GpioAbi.CHIP_INFO_LABEL);
        this.lines = info.getInt(GpioAbi.CHIP_INFO_LINES);
    }

    String name() {
        return name;
    }

    String label() {
        return label;
    }

    int lines() {
        return lines;
    }

    LineInfo info(int offset) {
        ByteBuffer info = Kernel.buffer(GpioAbi.LINE_INFO_SIZE).putInt(GpioAbi.LINE_INFO_OFFSET, offset);
        descriptor.ioctl(GpioAbi.GET_LINEINFO, info);
        return new LineInfo(
                text(info, GpioAbi.LINE_INFO_NAME),
                (info.getLong(GpioAbi.LINE_INFO_FLAGS) & GpioAbi.FLAG_USED) != 0,
                text(info, GpioAbi.LINE_INFO_CONSUMER));
    }

    /** Claims lines with the first set-up that the chip accepts, since not all have resistors or interrupts. */
    LineRequest request(List<Integer> offsets, List<LineConfig> choices) {
        ByteBuffer request = Kernel.buffer(GpioAbi.REQUEST_SIZE);
        for (int i = 0; i < offsets.size(); i++) {
            request.putInt(GpioAbi.REQUEST_OFFSETS + Integer.BYTES * i, offsets.get(i));
        }
        String consumer = offsets.size() == 1 ? "bezel-gpio" + offsets.get(0) : "bezel-display";
        request.put(GpioAbi.REQUEST_CONSUMER, consumer.getBytes(StandardCharsets.US_ASCII));
        request.putInt(GpioAbi.REQUEST_NUM_LINES, offsets.size());
        request.putInt(GpioAbi.REQUEST_EVENT_BUFFER_SIZE, KEPT_EDGES);
        choices.get(0).writeTo(request, GpioAbi.REQUEST_CONFIG);
        try {
            descriptor.ioctl(GpioAbi.GET_LINE, request);
            return new LineRequest(new Descriptor(kernel, request.getInt(GpioAbi.REQUEST_FD)), choices.get(0));
        } catch (KernelException e) {
            if (choices.size() == 1) {
                throw e;
            }
            return request(offsets, choices.subList(1, choices.size()));
        }
    }

    @Override
    public String toString() {
        return name + " (" + label + ")";
    }

    private static String text(ByteBuffer buffer, int at) {
        byte[] bytes = new byte[GpioAbi.NAME_SIZE];
        buffer.get(at, bytes);
        return new String(bytes, StandardCharsets.UTF_8).split("\0", 2)[0];
    }
}
