package dev.bezel.linux.board;

import dev.bezel.linux.kernel.Descriptor;
import dev.bezel.linux.kernel.GpioAbi;
import dev.bezel.linux.kernel.Kernel;
import java.nio.ByteBuffer;

/** Lines of one chip that the kernel has handed over together. Each method is one system call. */
final class LineRequest {
    private final Descriptor descriptor;
    private final ByteBuffer values = Kernel.buffer(GpioAbi.VALUES_SIZE);
    private final ByteBuffer configBuffer = Kernel.buffer(GpioAbi.CONFIG_SIZE);
    private final LineConfig requested;

    LineRequest(Descriptor descriptor, LineConfig requested) {
        this.descriptor = descriptor;
        this.requested = requested;
    }

    Descriptor descriptor() {
        return descriptor;
    }

    /** Returns the set-up that the kernel accepted. */
    LineConfig requested() {
        return requested;
    }

    void set(int mask, int levels) {
        exchange(GpioAbi.SET_VALUES, mask, levels);
    }

    int get(int mask) {
        exchange(GpioAbi.GET_VALUES, mask, 0);
        return (int) values.getLong(GpioAbi.VALUES_BITS) & mask;
    }

    void configure(LineConfig config) {
        configBuffer.put(0, new byte[GpioAbi.CONFIG_SIZE]);
        config.writeTo(configBuffer, 0);
        descriptor.ioctl(GpioAbi.SET_CONFIG, configBuffer);
    }

    private void exchange(int request, int mask, int levels) {
        values.putLong(GpioAbi.VALUES_BITS, Integer.toUnsignedLong(levels));
        values.putLong(GpioAbi.VALUES_MASK, Integer.toUnsignedLong(mask));
        descriptor.ioctl(request, values);
    }
}
