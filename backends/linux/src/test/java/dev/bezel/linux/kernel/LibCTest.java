package dev.bezel.linux.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real calls, on files and counters of the test's own. */
@EnabledOnOs(OS.LINUX)
class LibCTest {
    /** The request that tells how many bytes a file has left to read. */
    private static final int FIONREAD = 0x541B;

    private final Kernel kernel = LibC.load();

    @TempDir
    Path folder;

    @Test
    void anIoctlsBufferComesBackFilled() throws IOException {
        Path file = Files.writeString(folder.resolve("five"), "12345");
        ByteBuffer answer = Kernel.buffer(Integer.BYTES);

        try (Descriptor open = new Descriptor(kernel, kernel.open(file.toString()))) {
            open.ioctl(FIONREAD, answer);
            assertThat(kernel.ioctl(open.number(), GpioAbi.GET_CHIPINFO, Kernel.buffer(GpioAbi.CHIP_INFO_SIZE)))
                    .isEqualTo(-Errno.ENOTTY);
        }

        assertThat(answer.getInt(0)).isEqualTo(5);
    }

    @Test
    void aCounterIsReadyOnlyBetweenAWriteAndARead() {
        try (Descriptor counter = new Descriptor(kernel, kernel.eventfd())) {
            PollSet set = new PollSet(kernel, List.of(counter));
            counter.write(new byte[] {1, 0, 0, 0, 0, 0, 0, 0, 9}, Long.BYTES);
            set.await(Long.MAX_VALUE);
            assertThat(set.isReady(0)).isTrue();

            assertThat(counter.read(Kernel.buffer(64))).isEqualTo(Long.BYTES);
            set.await(1);
            assertThat(set.isReady(0)).isFalse();
        }
    }

    @Test
    void aFailureHasItsNumber() {
        assertThat(kernel.open(folder.resolve("none").toString())).isEqualTo(-Errno.ENOENT);

        Descriptor closed = new Descriptor(kernel, kernel.eventfd());
        closed.close();
        assertThatThrownBy(() -> closed.write(new byte[8], 8)).isInstanceOf(KernelException.class);
    }
}
