package dev.bezel.launcher.watch;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * Files and folders that are polled for changes. They need not exist, so one that is created later, or that is away for
 * a while, is noticed like any other. Each is first looked at when it is added. Safe from any thread.
 */
final class WatchedFiles {
    /** What editors keep beside a file that is open: swap files, locks and backups. */
    private static final Pattern SCRATCH = Pattern.compile("[.#].*|.*(~|___jb_\\w+___)");

    /** For each place, a stamp of each file in it, which differs when the file does. */
    private final Map<Place, Map<Path, Object>> stamps = new ConcurrentHashMap<>();

    private record Place(Path path, int depth, String ending) {}

    void addFile(Path file) {
        add(new Place(file, 0, ""));
    }

    /** Watches the Java sources of one package. */
    void addSourcesIn(Path folder) {
        add(new Place(folder, 1, ".java"));
    }

    void addTree(Path folder) {
        add(new Place(folder, Integer.MAX_VALUE, ""));
    }

    /** Tells whether anything has changed since the last call. */
    boolean poll() {
        boolean changed = false;
        for (Place place : List.copyOf(stamps.keySet())) {
            Map<Path, Object> latest = look(place);
            changed |= !latest.equals(stamps.put(place, latest));
        }
        return changed;
    }

    private void add(Place place) {
        stamps.computeIfAbsent(place, WatchedFiles::look);
    }

    private static Map<Path, Object> look(Place place) {
        Map<Path, Object> found = new HashMap<>();
        if (!place.path().toFile().exists()) { // Most packages that a compiler asks for are not among the sources.
            return found;
        }
        try {
            Files.walkFileTree(
                    place.path(), Set.of(FileVisitOption.FOLLOW_LINKS), place.depth(), new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
                            String name = String.valueOf(file.getFileName());
                            if (about.isRegularFile()
                                    && name.endsWith(place.ending())
                                    && !SCRATCH.matcher(name).matches()) {
                                found.put(file, Arrays.asList(about.lastModifiedTime(), about.size(), about.fileKey()));
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException goneOrUnreadable) {
                            return FileVisitResult.CONTINUE;
                        }
                    });
            return found;
        } catch (IOException beingReplaced) {
            return Map.of();
        }
    }
}
