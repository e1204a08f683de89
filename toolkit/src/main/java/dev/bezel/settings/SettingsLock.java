package dev.bezel.settings;

import dev.bezel.log.SafeLogger;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets one program at a time change a settings file. The lock is on an empty file beside it, because the settings file
 * itself is replaced with each save. The operating system ends the lock if its holder dies.
 */
final class SettingsLock {
    private static final System.Logger LOG = SafeLogger.of(Settings.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final long POLL_NANOS = 1_000_000;
    /** A file lock belongs to the whole process, so the threads of one must take turns by other means. */
    private static final Object IN_THIS_PROCESS = new Object();

    private SettingsLock() {}

    @FunctionalInterface
    interface Work {
        void run() throws IOException;
    }

    /** An interrupt would close the channels halfway through a save, so it is put off until the end. */
    static void holding(Path lockFile, Work work) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            synchronized (IN_THIS_PROCESS) {
                try (FileChannel channel = open(lockFile)) {
                    acquire(channel, lockFile);
                    work.run();
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Every user may write to it, or a test run as root would lock a service's user out for good. */
    private static FileChannel open(Path lockFile) throws IOException {
        try {
            Files.createFile(lockFile);
            shareWithAllUsers(lockFile);
        } catch (FileAlreadyExistsException e) {
            LOG.log(System.Logger.Level.TRACE, "The lock file is there already");
        }
        return FileChannel.open(lockFile, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    }

    private static void shareWithAllUsers(Path lockFile) {
        try {
            Files.setPosixFilePermissions(lockFile, PosixFilePermissions.fromString("rw-rw-rw-"));
        } catch (IOException | UnsupportedOperationException e) {
            LOG.log(System.Logger.Level.DEBUG, "This file system has no permissions to set", e);
        }
    }

    private static void acquire(FileChannel channel, Path lockFile) throws IOException {
        long start = System.nanoTime();
        while (!tryLock(channel)) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new IOException("another program has held " + lockFile + " for " + PATIENCE.toSeconds() + " s");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    /** Some network file systems have no locks. Saving without one is better there than not saving. */
    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "This file system has no locks", e);
            return true;
        }
    }
}
