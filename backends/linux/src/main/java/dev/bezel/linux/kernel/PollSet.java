package dev.bezel.linux.kernel;

import java.nio.ByteBuffer;
import java.util.List;

/** Descriptors that one thread waits on. */
public final class PollSet {
    static final int POLLFD_SIZE = 8;
    static final int POLLFD_EVENTS = 4;
    static final int POLLFD_REVENTS = 6;
    static final short POLLIN = 1;

    private final Kernel kernel;
    private final List<Descriptor> descriptors;
    private final ByteBuffer fds;

    public PollSet(Kernel kernel, List<Descriptor> descriptors) {
        this.kernel = kernel;
        this.descriptors = List.copyOf(descriptors);
        this.fds = Kernel.buffer(POLLFD_SIZE * descriptors.size());
    }

    /** Waits until some descriptor is ready, a signal comes, or at least this time has passed. */
    public void await(long nanos) {
        for (int i = 0; i < descriptors.size(); i++) {
            fds.putInt(i * POLLFD_SIZE, descriptors.get(i).number());
            fds.putShort(i * POLLFD_SIZE + POLLFD_EVENTS, POLLIN);
            fds.putShort(i * POLLFD_SIZE + POLLFD_REVENTS, (short) 0);
        }
        long millis = nanos <= 0 ? 0 : (nanos - 1) / 1_000_000 + 1;
        int result = kernel.poll(fds, descriptors.size(), millis > Integer.MAX_VALUE ? -1 : (int) millis);
        if (result != -Errno.EINTR) {
            Descriptor.checked(kernel, result);
        }
    }

    /** Tells whether the last wait found that reading a descriptor would return at once, if only with an error. */
    public boolean isReady(int index) {
        return fds.getShort(index * POLLFD_SIZE + POLLFD_REVENTS) != 0;
    }
}
