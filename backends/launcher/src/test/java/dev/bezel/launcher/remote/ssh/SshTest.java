package dev.bezel.launcher.remote.ssh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * A script stands in for ssh. As the real one does, it hands its last argument to a shell. That shell has a folder for
 * its home, and finds only the programs that are put on its path here.
 */
@Timeout(30)
class SshTest {
    private static final String AWKWARD = "it's \"a\" $(touch made) `b`;\\ *\n-c";

    @TempDir
    Path far;

    private final StringWriter err = new StringWriter();

    @BeforeEach
    void setUpFarMachine() throws IOException {
        Files.createDirectory(far.resolve("bin"));
        for (String tool : List.of("sh", "head", "wc", "mv", "rm", "mkdir")) {
            program(tool, "PATH=/usr/bin:/bin; real=$(command -v " + tool + "); PATH=$HOME/bin; exec $real \"$@\"");
        }
        program("java", "");
        program("true", "");
        program("printf", "printf \"$@\"");
        program("systemctl", "exit 3");
        program("ssh", """
                export HOME='%s'
                printf '%%s\\n' "$4" "$5" >"$HOME/host"
                printf 'Welcome, with no line end'
                PATH=$HOME/bin exec /bin/sh -c "$6"
                """.formatted(far));
    }

    @Test
    void hostAndArgumentsStayWholeWhateverTheyContain() throws IOException {
        Child child = ssh(AWKWARD).start(List.of(), false, List.of("printf", "<%s>", AWKWARD, "", "--"));

        assertThat(child.streams().in()).hasContent("<" + AWKWARD + "><><-->");
        assertThat(far.resolve("host")).hasContent("--\n" + AWKWARD);
        assertThat(far.resolve("made")).doesNotExist();
        assertThatThrownBy(() -> ssh("-V")).hasMessageContaining("--on takes a host");
    }

    @Test
    void aFileIsCopiedOnlyWhenItHasChanged() throws IOException {
        byte[] large = new byte[300_000];
        new Random(1).nextBytes(large);
        Payload first = Payload.of("x.jar", large);
        Payload second = Payload.of("x.jar", new byte[2_000]);

        copy(first);
        copy(first);
        assertThat(far.resolve(first.path())).hasBinaryContent(large);
        copy(second);

        assertThat(err.toString().lines()).containsExactly("Copying 300 kB to far", "Copying 2 kB to far");
        assertThat(far.resolve(Payload.FOLDER).toFile().list()).hasSize(1);
    }

    @Test
    void whatIsWrongThereIsSaidPlainly() throws IOException {
        program("systemctl", "[ \"$*\" = 'is-active --quiet panel' ]");
        assertThatThrownBy(() -> ssh("far").start(List.of(), true, List.of("true")))
                .hasMessageContaining("The service panel is running on far and holds the pins");

        Files.delete(far.resolve("bin/java"));
        assertThatThrownBy(this::copy).hasMessageStartingWith("There is no Java on far");

        program("ssh", "echo 'Permission denied' >&2; exit 255");
        assertThatThrownBy(this::copy).hasMessageContaining("Check that you can log in");
        assertThat(err.toString()).contains("Permission denied");
    }

    @Test
    void theFarJarHasNeitherTheAppNorTheViewers() throws IOException {
        Path classes = far.resolve("classes");
        for (String name : List.of(
                "dev/bezel/Pins.class",
                "dev/bezel/preview/Window.class",
                "javafx/Node.class",
                "Oven.class",
                "META-INF/services/Backend")) {
            Files.createDirectories(classes.resolve(name).getParent());
            Files.writeString(classes.resolve(name), "dev.bezel.preview.Window\ndev.bezel.Pins # the board\n");
        }
        Payload jar = FarJar.of(List.of(classes));

        Map<String, String> packed = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar.content()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                packed.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(packed)
                .containsOnlyKeys("dev/bezel/Pins.class", "META-INF/services/Backend")
                .containsValue("dev.bezel.Pins");

        Files.writeString(classes.resolve("Oven.class"), "changed");
        assertThat(FarJar.of(List.of(classes)).path()).isEqualTo(jar.path());
        Files.writeString(classes.resolve("dev/bezel/Pins.class"), "changed");
        assertThat(FarJar.of(List.of(classes)).path()).isNotEqualTo(jar.path());
    }

    @Test
    void theUnitIsTheDocumentedOne() throws IOException {
        String documented = "panel.service\n" + new ServiceUnit("panel", List.of(), false).text() + "```";

        assertThat(Files.readString(Path.of("../../docs/hardware.md"))).contains(documented);
    }

    @Test
    void aWordStaysOneWordInTheUnit() {
        assertThat(new ServiceUnit("pi", List.of("--panel", "a \"b\" 5% $c\nUser=root"), true).text())
                .contains("RuntimeDirectory=panel\n")
                .contains(" --panel \"a \\\"b\\\" 5%% $$c\\nUser=root\" --share /run/panel/share\n");
        assertThatThrownBy(() -> new ServiceUnit("pi\nUser=root", List.of(), false))
                .hasMessageContaining("--user takes");
    }

    private void copy(Payload... files) {
        assertThat(ssh("far").start(List.of(files), true, List.of("true")).finish(Duration.ofSeconds(20)))
                .hasValue(0);
    }

    private Ssh ssh(String host) {
        return new Ssh(far.resolve("bin/ssh").toString(), host, new PrintWriter(err, true));
    }

    private void program(String name, String script) throws IOException {
        Path file = Files.writeString(far.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
