package dev.bezel.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.wiring.WiringFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's Java compiles against the API alone, its wiring files load, and its links lead somewhere. */
class ManualTest {
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!-- given: ([^\n]*) -->\n)?```(\\w+)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(DocPictures.DOCS)) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static List<MatchResult> blocks(Path page, String language) throws IOException {
        return BLOCK.matcher(Files.readString(page))
                .results()
                .filter(block -> block.group(2).equals(language))
                .toList();
    }

    /** The gallery's blocks are left out: they are cut from compiled code, which {@code GalleryTest} checks. */
    @Test
    void everyJavaBlockCompiles() throws IOException {
        String gallery = "";
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/dev/bezel/demo/gallery"))) {
            for (Path source : sources.filter(file -> file.toString().endsWith("Exhibits.java"))
                    .toList()) {
                gallery += Files.readString(source).replaceAll("\\s", "");
            }
        }
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
        for (Path page : pages()) {
            for (MatchResult block : blocks(page, "java")) {
                if (!gallery.contains(block.group(3).replaceAll("\\s", ""))) {
                    arguments.add(sourceOf(block, page.getFileName().toString().replaceAll("\\W", "_") + block.start())
                            .toString());
                }
            }
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));

        assertThat(status).as(errors.toString(Charset.defaultCharset())).isZero();
        assertThat(folder.resolve("Thermostat.class")).exists();
    }

    @Test
    void theReadmesProgramIsTheOneInTheDemo() throws IOException {
        String example = Files.readString(Path.of("src/main/java/dev/bezel/demo/examples/Thermostat.java"));

        assertThat(blocks(pages().get(0), "java").get(0).group(3))
                .endsWith(example.substring(example.indexOf("public final")));
    }

    @Test
    void theFirstWiringFileLoads() throws IOException {
        String text = blocks(DocPictures.DOCS.resolve("getting-started.md"), "properties")
                .get(0)
                .group(3);

        assertThat(WiringFile.read(Files.writeString(folder.resolve("lcd.properties"), text))
                        .i2c())
                .isPresent();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-')
                                        .toLowerCase(Locale.ROOT)))
                        .as("the headings of %s", target)
                        .contains(link.group(2));
            }
        }
    }

    /** A block with imports is a whole file. Any other is statements. */
    private Path sourceOf(MatchResult block, String name) throws IOException {
        String code = block.group(3);
        if (code.startsWith("import ")) {
            String className = code.replaceFirst("(?s).*?class (\\w+).*", "$1");
            return Files.writeString(folder.resolve(className + ".java"), code);
        }
        String given = Objects.requireNonNullElse(block.group(1), "");
        return Files.writeString(
                folder.resolve(name + ".java"),
                imports() + "class " + name + " {" + given + " void run() throws Exception {\n" + code + "}}");
    }

    private static String imports() throws IOException {
        StringBuilder imports =
                new StringBuilder("import static dev.bezel.Widgets.*; import static dev.bezel.input.Key.*;");
        imports.append("import java.time.DayOfWeek; import java.util.List;");
        imports.append("import java.nio.file.Path; import java.time.Duration; import java.util.Locale;");
        for (String module : List.of(
                "toolkit",
                "backends/controllers",
                "backends/launcher",
                "backends/javafx",
                "backends/pi4j",
                "backends/linux")) {
            EXPORT.matcher(Files.readString(Path.of("..", module, "src/main/java/module-info.java")))
                    .results()
                    .forEach(export -> imports.append("import " + export.group(1) + ".*;"));
        }
        return imports.toString();
    }
}
