package dev.bezel.linux.kernel;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * The running kernel, through the C library and JNA's direct mapping. A C {@code long} and a {@code size_t} are a
 * {@link NativeLong}: a Java {@code long} would displace the later arguments on 32-bit ARM.
 */
public final class LibC implements Kernel {
    static final int O_RDWR = 2;

    /** Also the value of {@code EFD_CLOEXEC}. */
    static final int O_CLOEXEC = 0x80000;

    private LibC() {}

    /** Loads JNA and the C library, or throws a {@link LinkageError}. */
    public static Kernel load() {
        Calls.strerror(0);
        return new LibC();
    }

    @Override
    public int open(String path) {
        return result(Calls.open(path, O_RDWR | O_CLOEXEC));
    }

    @Override
    public int eventfd() {
        return result(Calls.eventfd(0, O_CLOEXEC));
    }

    @Override
    public int ioctl(int fd, int request, ByteBuffer argument) {
        return result(Calls.ioctl(fd, unsigned(request), argument));
    }

    @Override
    public int ioctl(int fd, int request, int argument) {
        return result(Calls.ioctl(fd, unsigned(request), unsigned(argument)));
    }

    @Override
    public int read(int fd, ByteBuffer into, int length) {
        Objects.checkFromIndexSize(0, length, into.capacity());
        return result(Calls.read(fd, into, unsigned(length)).intValue());
    }

    @Override
    public int write(int fd, byte[] bytes, int length) {
        Objects.checkFromIndexSize(0, length, bytes.length);
        return result(Calls.write(fd, bytes, unsigned(length)).intValue());
    }

    @Override
    public int poll(ByteBuffer fds, int count, int millis) {
        return result(Calls.poll(fds, unsigned(count), millis));
    }

    @Override
    public int close(int fd) {
        return result(Calls.close(fd));
    }

    @Override
    public String strerror(int errno) {
        return Calls.strerror(errno);
    }

    private static NativeLong unsigned(int value) {
        return new NativeLong(Integer.toUnsignedLong(value), true);
    }

    private static int result(int returned) {
        return returned < 0 ? -Native.getLastError() : returned;
    }

    private static final class Calls {
        static {
            Native.register(Calls.class, Platform.C_LIBRARY_NAME);
        }

        static native int open(String path, int flags);

        static native int eventfd(int count, int flags);

        static native int ioctl(int fd, NativeLong request, ByteBuffer argument);

        static native int ioctl(int fd, NativeLong request, NativeLong argument);

        static native NativeLong read(int fd, ByteBuffer into, NativeLong length);

        static native NativeLong write(int fd, byte[] bytes, NativeLong length);

        static native int poll(ByteBuffer fds, NativeLong count, int millis);

        static native int close(int fd);

        static native String strerror(int errno);
    }
}
