package dev.bezel.launcher.output;

import dev.bezel.launcher.console.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The files that a run is to write. They are checked before it starts, so that a mistyped folder loses no result. */
public record OutputFiles(Optional<Path> screenshot, Optional<Path> recording, Optional<Path> trace) {
    public OutputFiles {
        screenshot.ifPresent(OutputFiles::requireScreenshot);
        trace.ifPresent(OutputFiles::requireWritable);
        recording.ifPresent(file -> requireWritable(file, "recording", ".gif"));
    }

    /** Tells whether any of them shows the glass, which only an emulated module can give. */
    public boolean needGlass() {
        return screenshot.isPresent() || recording.isPresent();
    }

    static void requireScreenshot(Path file) {
        requireWritable(file, "screenshot", ".png", ".pbm");
    }

    /** Also checks that the file, which a message calls the {@code kind}, has one of the extensions. */
    private static void requireWritable(Path file, String kind, String... extensions) {
        if (Arrays.stream(extensions).noneMatch(extension -> endsWith(file, extension))) {
            throw new UsageException("The " + kind + " " + file + " must end in " + String.join(" or ", extensions));
        }
        requireWritable(file);
    }

    private static void requireWritable(Path file) {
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
