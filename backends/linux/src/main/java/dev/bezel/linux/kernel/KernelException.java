package dev.bezel.linux.kernel;

/** The kernel refused a call. The message is the C library's. */
public final class KernelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int errno;

    KernelException(int errno, String message) {
        super(message);
        this.errno = errno;
    }

    public int errno() {
        return errno;
    }

    public boolean isDenied() {
        return errno == Errno.EACCES || errno == Errno.EPERM;
    }
}
