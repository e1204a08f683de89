package dev.bezel.launcher.remote;

import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.stream.Stream;

/**
 * A listening Unix socket that only its owner can open. A socket is born with the permissions that the umask leaves, so
 * this one is made in a folder that only the owner can enter, restricted there, and only then moved into place.
 */
final class PrivateSocket {
    private static final int FILE_TYPE = 0xF000;
    private static final int SOCKET_TYPE = 0xC000;
    /** What macOS takes; Linux takes a little more. */
    private static final int LONGEST_PATH = 102;

    private final Path path;
    private final ServerSocketChannel server;
    private final Object identity;

    private PrivateSocket(Path path, ServerSocketChannel server) throws IOException {
        this.path = path;
        this.server = server;
        this.identity = identityOf(path);
    }

    /** Takes the place of a socket that nobody listens on, but of no other file. */
    static PrivateSocket listen(Path path) throws IOException {
        Path folder = path.resolveSibling("." + Integer.toHexString(new SecureRandom().nextInt(1 << 24)));
        Path unseen = folder.resolve("s");
        if (Stream.of(path, unseen).anyMatch(PrivateSocket::isTooLong)) {
            throw new IOException("the path is too long for a socket. Choose one of up to 90 characters");
        }
        removeStale(path);
        Files.createDirectory(
                folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            server.bind(UnixDomainSocketAddress.of(unseen));
            Files.setPosixFilePermissions(unseen, PosixFilePermissions.fromString("rw-------"));
            return new PrivateSocket(Files.move(unseen, path), server);
        } catch (IOException e) {
            server.close();
            throw e;
        } finally {
            Files.deleteIfExists(unseen);
            Files.delete(folder);
        }
    }

    SocketChannel accept() throws IOException {
        return server.accept();
    }

    /** Stops listening, and removes the socket unless another has taken its place. */
    void close() throws IOException {
        try (server) {
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && identity.equals(identityOf(path))) {
                Files.delete(path);
            }
        }
    }

    private static void removeStale(Path path) throws IOException {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (((int) Files.getAttribute(path, "unix:mode", LinkOption.NOFOLLOW_LINKS) & FILE_TYPE) != SOCKET_TYPE) {
            throw new IOException("it exists, and is no socket. Choose another name");
        }
        try (SocketChannel probe = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            probe.configureBlocking(false); // A program that has been stopped would never accept.
            probe.connect(UnixDomainSocketAddress.of(path));
        } catch (ConnectException e) {
            Files.delete(path);
            return;
        }
        throw new IOException("another program is listening there. End it, or choose another name");
    }

    private static boolean isTooLong(Path path) {
        return path.toString().getBytes(StandardCharsets.UTF_8).length > LONGEST_PATH;
    }

    private static Object identityOf(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                .fileKey();
    }
}
