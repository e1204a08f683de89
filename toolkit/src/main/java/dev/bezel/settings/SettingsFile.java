package dev.bezel.settings;

import dev.bezel.file.PropertyEntry;
import dev.bezel.file.PropertyFile;
import dev.bezel.file.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;

/** The file behind {@link Settings}: Java properties in UTF-8, with a format version. */
final class SettingsFile {
    static final String FORMAT_KEY = "bezel.format";

    private static final int FORMAT = 1;

    private final Path file;

    /** The file has content that must not be lost, and that this version cannot use. */
    static final class DamagedException extends IOException {
        private static final long serialVersionUID = 1L;

        DamagedException(String reason) {
            super(reason);
        }
    }

    SettingsFile(Path file) {
        this.file = file;
    }

    /** Returns the entries, or nothing if there is no file yet. Of a key that stands twice, the last counts. */
    Optional<Map<String, PropertyEntry>> read() throws IOException {
        if (Files.notExists(file)) {
            return Optional.empty();
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(4 * PropertyFile.MAX_CHARACTERS);
        }
        Map<String, PropertyEntry> entries;
        try {
            entries = PropertyFile.lastOfEachKey(
                    PropertyFile.read(new ByteArrayInputStream(bytes), toString()), toString());
        } catch (IOException e) {
            throw new DamagedException(TextFiles.reason(e));
        }
        String format = Optional.ofNullable(entries.remove(FORMAT_KEY))
                .map(PropertyEntry::word)
                .orElse("");
        if (!format.matches("[1-9]\\d{0,8}")) {
            throw new DamagedException("it has no line " + FORMAT_KEY + " = " + FORMAT);
        }
        if (Integer.parseInt(format) > FORMAT) {
            throw new IOException("a newer version wrote it, in format " + format);
        }
        return Optional.of(entries);
    }

    /** Renames the file to a name that is free, and returns that. */
    Path setAside() throws IOException {
        Path target = sibling(file, ".damaged");
        for (int number = 2; Files.exists(target); number++) {
            target = sibling(file, ".damaged-" + number);
        }
        return Files.move(file, target);
    }

    /** Replaces the file in one step, so that after a power cut at any moment it is whole, old or new. */
    void write(Map<String, String> entries) throws IOException {
        StringBuilder text = new StringBuilder(FORMAT_KEY + " = " + FORMAT + "\n");
        entries.forEach((key, value) -> text.append(PropertyEntry.line(key, value)));
        if (text.length() > PropertyFile.MAX_CHARACTERS || entries.size() >= PropertyFile.MAX_LINES) {
            throw new IOException("they take more than " + PropertyFile.MAX_CHARACTERS + " characters or "
                    + PropertyFile.MAX_LINES + " lines");
        }
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path folder = Files.createDirectories(target.resolveSibling("."));
        Path temporary = sibling(target, ".tmp");
        if (exists) { // For its owner and permissions.
            Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(temporary, text);
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        syncFolder(folder);
    }

    @Override
    public String toString() {
        return file.toString();
    }

    private static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            System.getLogger(Settings.class.getName())
                    .log(System.Logger.Level.DEBUG, "Windows cannot sync a folder", e);
        }
    }

    private static Path sibling(Path path, String suffix) {
        return path.resolveSibling(path.getFileName() + suffix);
    }
}
