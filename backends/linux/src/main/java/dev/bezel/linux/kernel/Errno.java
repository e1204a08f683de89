package dev.bezel.linux.kernel;

/** The error numbers that get a treatment of their own. They are the same on ARM, x86 and RISC-V. */
public final class Errno {
    public static final int EPERM = 1;
    public static final int ENOENT = 2;
    public static final int EINTR = 4;
    public static final int EACCES = 13;
    public static final int EBUSY = 16;
    public static final int EINVAL = 22;
    public static final int ENOTTY = 25;

    private Errno() {}
}
