package dev.bezel.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Checks an output file before the run, so that a mistyped folder does not lose the run's result. */
final class OutputFiles {
    private OutputFiles() {}

    /** Also checks that the file, which a message calls the {@code kind}, has one of the extensions. */
    static void requireWritable(Path file, String kind, String... extensions) {
        if (Arrays.stream(extensions).noneMatch(extension -> endsWith(file, extension))) {
            throw new UsageException("The " + kind + " " + file + " must end in " + String.join(" or ", extensions));
        }
        requireWritable(file);
    }

    static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null) {
            throw new UsageException("Cannot write " + file + ": it is a folder. Name a file");
        }
        if (!Files.isDirectory(folder)) {
            throw new UsageException("Cannot write " + file + ": there is no folder " + folder + ". Make it first");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new UsageException("Cannot write " + file + ": permission is denied. Choose another place");
        }
    }

    static boolean endsWith(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
