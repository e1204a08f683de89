package dev.bezel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WallClockTest {
    /** What is never read cannot matter when it jumps. */
    @Test
    void theToolkitNeverReadsTheWallClock() throws IOException {
        Pattern wallClock = Pattern.compile(
                "currentTimeMillis|\\.now\\(|java\\.time\\.Clock|java\\.util\\.(Date|Timer);|parkUntil");
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            List<Path> sources = files.filter(Files::isRegularFile).toList();

            assertThat(sources)
                    .hasSizeGreaterThan(50)
                    .allSatisfy(file ->
                            assertThat(file).content(StandardCharsets.UTF_8).doesNotContainPattern(wallClock));
        }
    }
}
