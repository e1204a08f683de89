package dev.bezel.linux.kernel;

import java.nio.ByteBuffer;

/** An open file descriptor. Each call throws a {@link KernelException} if the kernel refuses it. */
public final class Descriptor implements AutoCloseable {
    private final Kernel kernel;

    /** It is -1 once closed, so that a late call fails and cannot reach whatever has the number next. */
    private volatile int fd;

    /** Takes the result of a call that opens something. */
    public Descriptor(Kernel kernel, int result) {
        this.kernel = kernel;
        this.fd = checked(kernel, result);
    }

    public void ioctl(int request, ByteBuffer argument) {
        checked(kernel, kernel.ioctl(fd, request, argument));
    }

    public void ioctl(int request, int argument) {
        checked(kernel, kernel.ioctl(fd, request, argument));
    }

    /** Returns how many bytes were read. */
    public int read(ByteBuffer into) {
        return checked(kernel, kernel.read(fd, into, into.capacity()));
    }

    /** A device takes a write as one transfer, so a part of it is a failure. */
    public void write(byte[] bytes, int length) {
        int written = checked(kernel, kernel.write(fd, bytes, length));
        if (written != length) {
            throw new IllegalStateException("only " + written + " of " + length + " bytes were sent");
        }
    }

    @Override
    public synchronized void close() {
        int open = fd;
        fd = -1;
        if (open >= 0) {
            kernel.close(open);
        }
    }

    int number() {
        return fd;
    }

    static int checked(Kernel kernel, int result) {
        if (result < 0) {
            throw new KernelException(-result, kernel.strerror(-result));
        }
        return result;
    }
}
