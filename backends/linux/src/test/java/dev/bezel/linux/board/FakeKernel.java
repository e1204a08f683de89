package dev.bezel.linux.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.internal.pwm.SystemFiles;
import dev.bezel.linux.kernel.Errno;
import dev.bezel.linux.kernel.Kernel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A kernel with devices that a test adds. It counts the calls, and refuses what Linux refuses. */
final class FakeKernel implements Kernel {
    private static final int EBADF = 9;
    private static final int EFAULT = 14;

    final SystemFiles files;
    final Set<String> denied = new HashSet<>();
    final AtomicInteger ioctls = new AtomicInteger();

    private final Map<String, Supplier<OpenFile>> devices = new HashMap<>();
    private final Map<Integer, OpenFile> open = new HashMap<>();
    private int waitsForEver;

    /** What a descriptor refers to. By default it refuses everything. */
    interface OpenFile {
        default int ioctl(int request, ByteBuffer argument) {
            return -Errno.ENOTTY;
        }

        default int ioctl(int request, int argument) {
            return -Errno.ENOTTY;
        }

        default int read(ByteBuffer into, int length) {
            return -Errno.EINVAL;
        }

        default int write(byte[] bytes, int length) {
            return -Errno.EINVAL;
        }

        default boolean isReadable() {
            return false;
        }

        default void close() {}
    }

    FakeKernel(Path root) {
        this.files = absolute -> root.resolve(absolute.substring(1));
    }

    void add(String device, Supplier<OpenFile> opening) throws IOException {
        Files.createDirectories(files.path("/dev"));
        devices.put(Files.createFile(files.path(device)).toString(), opening);
    }

    synchronized int install(OpenFile file) {
        int fd = IntStream.iterate(3, next -> next + 1)
                .filter(next -> !open.containsKey(next))
                .findFirst()
                .orElseThrow();
        open.put(fd, file);
        return fd;
    }

    synchronized int openFiles() {
        return open.size();
    }

    /** Makes changes while no call runs, as if the process stood still. */
    synchronized void atOnce(Runnable changes) {
        changes.run();
        notifyAll();
    }

    /** Returns once a thread waits with no time limit. */
    synchronized void awaitSleeper() throws InterruptedException {
        while (waitsForEver == 0) {
            wait(1);
        }
    }

    @Override
    public int open(String path) {
        if (!devices.containsKey(path)) {
            return -Errno.ENOENT;
        }
        return denied.stream().anyMatch(path::endsWith)
                ? -Errno.EACCES
                : install(devices.get(path).get());
    }

    @Override
    public int eventfd() {
        return install(new OpenFile() {
            private boolean counted;

            @Override
            public int write(byte[] bytes, int length) {
                counted |= length == Long.BYTES;
                return length == Long.BYTES ? length : -Errno.EINVAL;
            }

            @Override
            public int read(ByteBuffer into, int length) {
                assertThat(counted).as("this read would block").isTrue();
                counted = false;
                return Long.BYTES;
            }

            @Override
            public boolean isReadable() {
                return counted;
            }
        });
    }

    @Override
    public int ioctl(int fd, int request, ByteBuffer argument) {
        ioctls.incrementAndGet();
        boolean fits = argument.capacity() >= (request >> 16 & 0x3FFF); // A request's number holds its size.
        return call(fd, file -> fits ? file.ioctl(request, argument) : -EFAULT);
    }

    @Override
    public int ioctl(int fd, int request, int argument) {
        return call(fd, file -> file.ioctl(request, argument));
    }

    @Override
    public int read(int fd, ByteBuffer into, int length) {
        return call(fd, file -> file.read(into, length));
    }

    @Override
    public int write(int fd, byte[] bytes, int length) {
        return call(fd, file -> file.write(bytes, length));
    }

    @Override
    public synchronized int poll(ByteBuffer fds, int count, int millis) {
        waitsForEver += millis < 0 ? 1 : 0;
        try {
            if (millis != 0 && mark(fds, count) == 0) {
                wait(Math.max(0, millis));
            }
        } catch (InterruptedException e) {
            return -Errno.EINTR;
        } finally {
            waitsForEver -= millis < 0 ? 1 : 0;
        }
        return mark(fds, count);
    }

    @Override
    public int close(int fd) {
        return call(fd, file -> {
            open.remove(fd).close();
            return 0;
        });
    }

    @Override
    public String strerror(int errno) {
        return "error " + errno;
    }

    private int mark(ByteBuffer fds, int count) {
        int ready = 0;
        for (int at = 0; at < 8 * count; at += 8) {
            OpenFile file = open.get(fds.getInt(at));
            int events = file != null && file.isReadable() ? fds.getShort(at + 4) & 1 : 0;
            fds.putShort(at + 6, (short) events);
            ready += events;
        }
        return ready;
    }

    private synchronized int call(int fd, ToIntFunction<OpenFile> call) {
        int result = open.containsKey(fd) ? call.applyAsInt(open.get(fd)) : -EBADF;
        notifyAll();
        return result;
    }
}
