package dev.bezel.launcher;

import java.nio.file.Files;
import java.nio.file.Path;

/** Checks an output file before the run, so that a mistyped folder does not lose the run's result. */
final class OutputFiles {
    private OutputFiles() {}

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
}
