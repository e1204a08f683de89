package dev.bezel.controllers.internal.pwm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Linux's files under {@code /sys}, {@code /proc} and {@code /dev}, which a test can put elsewhere. */
public interface SystemFiles {
    /** The files of the running kernel. */
    SystemFiles REAL = Path::of;

    /** Returns the file that has this absolute path on a board. */
    Path path(String absolute);

    /** Writes an attribute, which the kernel may refuse. */
    default void write(Path file, String value) throws IOException {
        Files.writeString(file, value, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
    }

    /** Returns what is in a folder, in the order of the numbers in the names, or nothing if that cannot be read. */
    default List<Path> list(String folder, String prefix) {
        try (Stream<Path> files = Files.list(path(folder))) {
            return files.filter(file -> file.getFileName().toString().matches(prefix + "\\d+"))
                    .sorted(Comparator.comparingInt(
                                    (Path file) -> file.toString().length())
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException missing) {
            return List.of();
        }
    }

    /** Returns the text of a file without the blanks and zero bytes around it, or "" if it cannot be read. */
    static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).trim();
        } catch (IOException missing) {
            return "";
        }
    }
}
