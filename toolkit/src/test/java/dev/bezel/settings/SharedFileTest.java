package dev.bezel.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.Logged;
import dev.bezel.state.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A settings file that other programs use, change or link to. */
class SharedFileTest {
    @TempDir
    Path folder;

    private final Logged log = new Logged(Settings.class);
    private final State<Integer> target = State.of(93);
    private Path file;

    @BeforeEach
    void nameTheFile() {
        file = folder.resolve("app.properties");
    }

    @AfterEach
    void stopListening() {
        log.close();
    }

    private Settings open() {
        Settings settings = Settings.open(file);
        settings.bind("boiler.target", target, 85, 98);
        return settings;
    }

    @Test
    void twoUsersOfAFileKeepEachOthersChangesUntilAFactoryReset() throws IOException {
        Files.writeString(file, "bezel.format = 1\nboiler.target = 93\nFan = 1\n");
        State<Integer> fan = State.of(1);
        try (Settings service = open();
                Settings trial = Settings.open(file)) {
            service.bind("fan", State.of(1));
            trial.bind("fan", fan);
            trial.bind("boiler.target", State.of(93));

            fan.set(2);
            trial.flush();
            target.set(90);
            service.flush();
            fan.set(3);
            trial.flush();
            assertThat(file).hasContent("bezel.format = 1\nboiler.target = 90\nFan = 3");

            service.reset();
        }
        assertThat(file).hasContent("bezel.format = 1\nboiler.target = 93\nFan = 1");
        assertThat(log.messages).isEmpty();
    }

    @Test
    @Timeout(60)
    @Tag("process")
    void twoProgramsThatSaveAtOnceLoseNothing() throws Exception {
        Process other = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KeyWriter.class.getName(),
                        file.toString(),
                        "theirs")
                .start();
        assertThat(other.getInputStream().read()).as("the other has started").isPositive();

        KeyWriter.write(file, "ours");

        assertThat(other.waitFor()).isZero();
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.endsWith("= true"))
                .hasSize(2 * KeyWriter.KEYS);
        assertThat(log.messages).allMatch(message -> message.contains("is missing"));
    }

    static final class KeyWriter {
        static final int KEYS = 100;

        private KeyWriter() {}

        public static void main(String[] args) {
            System.out.println("started");
            write(Path.of(args[0]), args[1]);
        }

        static void write(Path file, String prefix) {
            try (Settings settings = Settings.open(file)) {
                for (int i = 0; i < KEYS; i++) {
                    State<Boolean> state = State.of(false);
                    settings.bind(prefix + i, state);
                    state.set(true);
                    settings.flush();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"no file yet", "damaged", "bezel.format = 1"})
    void aSymbolicLinkStaysOne(String content) throws IOException {
        Path real = folder.resolve("data/real.properties");
        Files.createSymbolicLink(file, Path.of("middle"));
        Files.createSymbolicLink(folder.resolve("middle"), Path.of("data/real.properties"));
        if (!content.equals("no file yet")) {
            Files.createDirectory(real.getParent());
            Files.writeString(real, content);
        }

        try (Settings settings = open()) {
            target.set(86);
            settings.flush();
        }

        assertThat(List.of(file, folder.resolve("middle"))).allMatch(Files::isSymbolicLink);
        assertThat(real).content().contains("boiler.target = 86");
    }

    @Test
    void aFileThatIsDamagedWhileTheAppRunsIsKeptAndAnInterruptLosesNoSave() throws IOException {
        try (Settings settings = open()) {
            Files.writeString(file, "half an edit");
            target.set(86);
            Thread.currentThread().interrupt();
            settings.flush();
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(folder.resolve("app.properties.damaged")).hasContent("half an edit");
        assertThat(file).content().contains("boiler.target = 86");
    }
}
