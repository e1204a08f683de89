package dev.bezel.launcher.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivateSocketTest {
    @TempDir
    Path folder;

    @Test
    void itIsItsOwnersAloneAndLeavesNothingBehind() throws IOException {
        Path path = folder.resolve("it's $here");
        PrivateSocket socket = PrivateSocket.listen(path);

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rw-------");
        socket.close();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStaleSocketIsReplacedButNotOneInUse() throws IOException {
        Path path = folder.resolve("s");
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                .bind(UnixDomainSocketAddress.of(path))
                .close();
        assertThatThrownBy(() -> Sockets.connect(path)).hasMessageContaining("the app that shared it has ended");

        PrivateSocket socket = PrivateSocket.listen(path);

        assertThatThrownBy(() -> PrivateSocket.listen(path)).hasMessageContaining("another program is listening");
        Sockets.connect(path).in().close();
        socket.close();
    }

    @Test
    void noOtherFileIsRemoved() throws IOException {
        Path path = folder.resolve("notes");
        PrivateSocket socket = PrivateSocket.listen(path);
        Files.move(Files.writeString(folder.resolve("new"), "mine"), path, StandardCopyOption.REPLACE_EXISTING);

        socket.close();

        assertThatThrownBy(() -> PrivateSocket.listen(path)).hasMessageContaining("is no socket");
        assertThat(path).hasContent("mine");
    }

    @Test
    void aPathThatNoViewerCouldOpenIsRefused() {
        assertThatThrownBy(() -> PrivateSocket.listen(folder.resolve("x".repeat(110))))
                .hasMessageContaining("too long");
    }
}
