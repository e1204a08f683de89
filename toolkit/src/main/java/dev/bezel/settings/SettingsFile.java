package dev.bezel.settings;

import dev.bezel.file.PropertyEntry;
import dev.bezel.file.PropertyFile;
import dev.bezel.file.TextFiles;
import dev.bezel.log.SafeLogger;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The file behind {@link Settings}: Java properties in UTF-8, with a format version. Other programs may use it too. */
final class SettingsFile {
    static final String FORMAT_KEY = "bezel.format";

    private static final int FORMAT = 1;
    private static final int MOST_LINKS = 40;
    private static final System.Logger LOG = SafeLogger.of(Settings.class);

    private final Path file;

    /** The file has content that must not be lost, and that this version cannot use. */
    private static final class DamagedException extends IOException {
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

    /** As {@link #read}, but a damaged file is set aside, with a warning, and then counts as missing. */
    Optional<Map<String, PropertyEntry>> readOrSetAside() throws IOException {
        try {
            return read();
        } catch (DamagedException e) {
            locked(this::readOrSetAsideLocked); // Another program may have seen to it meanwhile.
            return read();
        }
    }

    /**
     * Saves this program's changes, and leaves all other keys as the file has them now.
     *
     * @param known every entry that this program knows of, for the keys that the file lacks
     */
    void save(Map<String, String> known, Set<String> changedKeys) throws IOException {
        locked(() -> {
            Map<String, String> merged = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            readOrSetAsideLocked().forEach((key, entry) -> merged.put(key, entry.value()));
            known.forEach((key, value) ->
                    merged.merge(key, value, (theirs, ours) -> changedKeys.contains(key) ? ours : theirs));
            write(merged);
        });
    }

    private void locked(SettingsLock.Work work) throws IOException {
        Path target = target();
        Files.createDirectories(target.resolveSibling("."));
        SettingsLock.holding(sibling(target, ".lock"), work);
    }

    private Map<String, PropertyEntry> readOrSetAsideLocked() throws IOException {
        try {
            return read().orElse(Map.of());
        } catch (DamagedException e) {
            Path target = target();
            Path aside = sibling(target, ".damaged");
            for (int number = 2; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); number++) {
                aside = sibling(target, ".damaged-" + number);
            }
            Files.move(target, aside);
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The settings in " + file + " are damaged: " + e.getMessage() + ". They are kept as " + aside
                            + ", and nothing in them is used");
            return Map.of();
        }
    }

    /** Returns the file that symbolic links lead to, which need not exist. Only that is ever replaced or renamed. */
    private Path target() throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links lead round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Replaces the file in one step, so that after a power cut at any moment it is whole, old or new. */
    private void write(Map<String, String> entries) throws IOException {
        StringBuilder text = new StringBuilder(FORMAT_KEY + " = " + FORMAT + "\n");
        entries.forEach((key, value) -> text.append(PropertyEntry.line(key, value)));
        if (text.length() > PropertyFile.MAX_CHARACTERS || entries.size() >= PropertyFile.MAX_LINES) {
            throw new IOException("they take more than " + PropertyFile.MAX_CHARACTERS + " characters or "
                    + PropertyFile.MAX_LINES + " lines");
        }
        Path target = target();
        Path temporary = sibling(target, ".tmp");
        Files.deleteIfExists(temporary); // A killed program of another user may have left one.
        if (Files.exists(target)) { // For its owner and permissions.
            Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.writeString(temporary, text);
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        syncFolder(target.resolveSibling("."));
    }

    @Override
    public String toString() {
        return file.toString();
    }

    private static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "Windows cannot sync a folder", e);
        }
    }

    private static Path sibling(Path path, String suffix) {
        return path.resolveSibling(path.getFileName() + suffix);
    }
}
