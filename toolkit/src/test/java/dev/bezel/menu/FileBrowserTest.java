package dev.bezel.menu;

import static dev.bezel.Widgets.fileBrowser;
import static dev.bezel.input.Key.BACK;
import static dev.bezel.input.Key.DOWN;
import static dev.bezel.input.Key.SELECT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.bench.Bench;
import dev.bezel.display.Geometry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileBrowserTest {
    private final List<Path> chosen = new ArrayList<>();

    @TempDir
    Path outside;

    private Path root;

    @BeforeEach
    void fillTheCard() throws IOException {
        root = Files.createDirectory(outside.resolve("card"));
        Files.createFile(Files.createDirectory(root.resolve("parts")).resolve("gear.g"));
        Files.createFile(Files.createDirectory(outside.resolve("card2")).resolve("other.g"));
        for (String name : List.of("B.g", "a.g", "notes.txt")) {
            Files.createFile(root.resolve(name));
        }
    }

    private Bench show(int lines) {
        return Bench.show(
                Geometry.characters(20, lines),
                fileBrowser("Card", root, file -> file.toString().endsWith(".g"), chosen::add)
                        .loadingOn(Runnable::run));
    }

    @Test
    void foldersComeFirstAndTheFilterIsForFiles() {
        Bench lcd = show(4).assertShows("""
                |Card                |
                |→parts             >|
                | a.g                |
                | B.g                |
                """);

        lcd.press(SELECT, SELECT, BACK, DOWN, SELECT);

        assertThat(chosen).containsExactly(root.resolve("parts/gear.g"), root.resolve("a.g"));
    }

    @Test
    void onlyLinksThatStayInsideAreListed() throws IOException {
        Files.createSymbolicLink(root.resolve("in"), root.resolve("parts"));
        Files.createSymbolicLink(root.resolve("out"), outside.resolve("card2"));
        Files.createSymbolicLink(root.resolve("up"), Path.of(".."));
        Files.createSymbolicLink(root.resolve("out.g"), outside.resolve("card2/other.g"));
        Files.createSymbolicLink(root.resolve("loop.g"), Path.of("loop.g"));
        root = Files.createSymbolicLink(outside.resolve("mount"), root);

        show(5).assertShows("""
                |Card                |
                |→in                >|
                | parts             >|
                | a.g                |
                | B.g                |
                """).press(SELECT, SELECT);

        assertThat(chosen).containsExactly(root.resolve("in/gear.g"));
    }

    @Test
    void whatBecomesALinkOutAfterItWasListedIsRefused() throws IOException {
        Bench lcd = show(2);
        Files.move(root.resolve("parts"), outside.resolve("moved"));
        Files.createSymbolicLink(root.resolve("parts"), outside.resolve("card2"));
        Files.delete(root.resolve("a.g"));
        Files.createSymbolicLink(root.resolve("a.g"), outside.resolve("card2/other.g"));

        assertThat(lcd.press(SELECT).text()).contains("→Error: no access");
        assertThat(lcd.press(BACK, DOWN, SELECT).text()).contains("Error: no access");
        assertThat(chosen).isEmpty();
    }

    @Test
    void aFolderThatHasGoneSaysSoAndCanBeTriedAgain() throws IOException {
        Bench lcd = show(2);
        Files.move(root, outside.resolve("away"));

        lcd.press(SELECT).assertShows("""
                |parts               |
                |→Error: not found   |
                """);
        Files.move(outside.resolve("away"), root);

        assertThat(lcd.press(SELECT).text()).contains("→gear.g");
        assertThat(lcd.failures()).isEmpty();
    }

    @Test
    void aRootThatIsAFileSaysSo() {
        root = root.resolve("a.g");

        assertThat(show(2).text()).contains("→Error: not a folder");
    }

    @Test
    void anOddNameStaysOneLineOfText() throws IOException {
        Path odd = Files.createFile(root.resolve("%s {0}\n.g"));

        assertThat(show(2).press(DOWN, SELECT).text()).containsPattern("→%s \\{0}.n\\.g");
        assertThat(chosen).containsExactly(odd);
    }
}
