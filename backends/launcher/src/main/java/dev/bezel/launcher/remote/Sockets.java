package dev.bezel.launcher.remote;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.remote.protocol.Streams;
import dev.bezel.log.SafeText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** A Unix socket as a pair of streams. */
public final class Sockets {
    private Sockets() {}

    /** Connects to a shared app. Closing the input closes the socket. */
    public static Streams connect(Path socket) {
        try {
            return streams(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
        } catch (IOException e) {
            String cannot = "Cannot attach to " + SafeText.of(socket.toString()) + ": ";
            if (Files.notExists(socket) || Files.isRegularFile(socket) || Files.isDirectory(socket)) {
                throw new UsageException(
                        cannot + "there is no such socket. Start the app with --share and this path", e);
            }
            throw new BackendUnavailableException(
                    cannot
                            + (e instanceof ConnectException
                                    ? "the app that shared it has ended. Start it again"
                                    : e.getMessage() + ". Only the user who runs the app can attach"),
                    e);
        }
    }

    /** Joins streams to a shared app until that ends the link. */
    @SuppressWarnings("FutureReturnValueIgnored") // If the keys fail to pass, the pictures end too.
    public static void relay(Streams viewer, Path socket) throws IOException {
        Streams app = connect(socket);
        CompletableFuture.runAsync(() -> {
            try (OutputStream out = app.out()) {
                viewer.in().transferTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        app.in().transferTo(viewer.out());
    }

    /** In Java 17, the streams of {@link Channels} lock a socket, so that it cannot write while a read waits. */
    static Streams streams(SocketChannel socket) {
        return new Streams(Channels.newInputStream(new Input(socket)), Channels.newOutputStream(new Output(socket)));
    }

    private record Input(SocketChannel socket) implements ReadableByteChannel {
        @Override
        public int read(ByteBuffer bytes) throws IOException {
            return socket.read(bytes);
        }

        @Override
        public boolean isOpen() {
            return socket.isOpen();
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }

    private record Output(SocketChannel socket) implements WritableByteChannel {
        @Override
        public int write(ByteBuffer bytes) throws IOException {
            return socket.write(bytes);
        }

        @Override
        public boolean isOpen() {
            return socket.isOpen();
        }

        @Override
        public void close() throws IOException {
            socket.shutdownOutput();
        }
    }
}
