package dev.bezel.launcher.output;

import static dev.bezel.Widgets.menu;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Audit;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.time.VirtualTime;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderCaptureTest {
    @Test
    void eachCaptureGetsTheNextFreeName(@TempDir Path folder) throws IOException {
        EmulatedPanel panel = new EmulatedPanel(Panels.WH2004A, BusKind.GPIO4, new VirtualTime());
        FolderCapture capture = new FolderCapture(folder, "Espresso Machine");

        assertThat(capture.screenshot(panel)).isEqualTo(folder.resolve("espresso-machine-1.png"));
        Path second = capture.screenshot(panel);
        Path recording = capture.record(panel).get();

        assertThat(second).isEqualTo(folder.resolve("espresso-machine-2.png"));
        assertThat(recording).isEqualTo(folder.resolve("espresso-machine-1.gif"));
        assertThat(ImageIO.read(second.toFile()).getWidth()).isGreaterThan(100);
        assertThat(ImageIO.read(recording.toFile()).getWidth()).isGreaterThan(100);
    }

    @Test
    void aStoryboardIsSavedAsAPage(@TempDir Path folder) {
        Storyboard board =
                Audit.of(ui -> menu("Menü"), Panels.WH2004A).storyboards().get(0);

        assertThat(new FolderCapture(folder, "Oven").storyboard(board))
                .hasFileName("oven-1.html")
                .content(StandardCharsets.UTF_8)
                .contains("<h2>Menü</h2>");
    }
}
