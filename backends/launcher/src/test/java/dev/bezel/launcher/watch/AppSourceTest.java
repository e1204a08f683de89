package dev.bezel.launcher.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bezel.App;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppSourceTest {
    @TempDir
    Path folder;

    private Path write(String more) throws IOException {
        return Files.writeString(folder.resolve("Main.java"), """
                class Oven implements dev.bezel.App {
                    public dev.bezel.widget.Widget build(dev.bezel.Ui ui) { return dev.bezel.Widgets.label("Hot"); }
                }
                """ + more);
    }

    @Test
    void theOnlyAppIsTakenWhateverTheFileIsCalledAndFindsItsResources() throws IOException {
        Path logo = Files.writeString(folder.resolve("logo.txt"), "Oven");

        try (AppSource source = AppSource.of(write("abstract class Base implements dev.bezel.App {}"), null, "")) {
            App app = source.load();

            assertThat(source.appName()).isEqualTo("Main");
            assertThat(app.getClass().getName()).isEqualTo("Oven");
            assertThat(app.getClass().getResource("/logo.txt"))
                    .isEqualTo(logo.toUri().toURL());
            assertThat(app.getClass().getResource("/none.txt")).isNull();
        }
    }

    @Test
    void anAppThatWasAskedForIsNotReplacedByAnother() throws IOException {
        try (AppSource source = AppSource.of(write(""), "Fridge", "")) {
            assertThatThrownBy(source::load).hasMessageContaining("has the apps [Oven]");
        }
    }

    @Test
    void aFoldersVersionIsThatOfItsFiles() throws IOException {
        Path file =
                Files.createFile(Files.createDirectory(folder.resolve("shop")).resolve("Oven.class"));

        assertThat(AppSource.of(folder, null, "").version()).containsOnlyKeys(file);
    }

    @Test
    void withNoAppTheAdviceSuitsAFileOrAFolder() throws IOException {
        assertThatThrownBy(AppSource.of(folder, null, "")::load).hasMessageContaining("Name the folder");

        Path file = Files.writeString(folder.resolve("Empty.java"), "class Empty {}");
        try (AppSource source = AppSource.of(file, null, "")) {
            assertThatThrownBy(source::load).hasMessageEndingWith("Add one");
        }
    }
}
