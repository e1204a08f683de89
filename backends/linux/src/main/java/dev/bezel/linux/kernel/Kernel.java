package dev.bezel.linux.kernel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The system calls that the backend makes. As in the kernel itself, a negative result is an {@link Errno} with a minus
 * sign. Each buffer comes from {@link #buffer}, and is used from its start.
 */
public interface Kernel {
    /** Returns zeroed native memory in the processor's byte order. */
    static ByteBuffer buffer(int size) {
        return ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
    }

    /** Opens a device for reading and writing. */
    int open(String path);

    /** Opens a counter that is readable once eight bytes have been written to it. */
    int eventfd();

    int ioctl(int fd, int request, ByteBuffer argument);

    int ioctl(int fd, int request, int argument);

    int read(int fd, ByteBuffer into, int length);

    int write(int fd, byte[] bytes, int length);

    /** Takes {@code count} of {@code struct pollfd}. A negative time is for ever. */
    int poll(ByteBuffer fds, int count, int millis);

    int close(int fd);

    /** Returns the C library's words for an error. */
    String strerror(int errno);
}
