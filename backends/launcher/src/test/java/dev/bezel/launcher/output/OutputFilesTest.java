package dev.bezel.launcher.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFilesTest {
    @TempDir
    Path folder;

    private OutputFiles files(String screenshot, String recording, String trace) {
        return new OutputFiles(
                Optional.ofNullable(screenshot).map(folder::resolve),
                Optional.ofNullable(recording).map(folder::resolve),
                Optional.ofNullable(trace).map(folder::resolve));
    }

    @ParameterizedTest
    @CsvSource({
        "a.jpg, , , must end in .png or .pbm",
        "none/a.png, , , there is no folder",
        ", a.mp4, , must end in .gif",
        ", , none/a.vcd, there is no folder"
    })
    void aFileThatCannotBeWrittenIsRefusedBeforeTheRun(
            String screenshot, String recording, String trace, String message) {
        assertThatThrownBy(() -> files(screenshot, recording, trace)).hasMessageContaining(message);
    }

    @Test
    void aScreenshotOnItsOwnIsCheckedToo() {
        assertThatThrownBy(() -> new Screenshot(folder.resolve("a.jpg"))).hasMessageContaining(".png or .pbm");
    }

    @Test
    void onlyPicturesNeedAnEmulatedGlass() {
        assertThat(files("a.png", null, null).needGlass()).isTrue();
        assertThat(files(null, "a.gif", null).needGlass()).isTrue();
        assertThat(files(null, null, "a.vcd").needGlass()).isFalse();
    }
}
