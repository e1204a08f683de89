package dev.bezel.launcher.watch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds a watched app's resources where they are edited, and watches them. Safe from any thread. */
final class ResourceFolders {
    /** Gradle's {@code build/classes/java/main} is this deep in its project, and Maven's folders are less so. */
    private static final int DEEPEST_ROOT = 4;

    private final WatchedFiles watched;
    private final Set<String> everFound = ConcurrentHashMap.newKeySet();

    ResourceFolders(WatchedFiles watched) {
        this.watched = watched;
    }

    /** Returns the folders to search for an app whose packages start in {@code root}: its project's, and that one. */
    List<Path> around(Path root) {
        Optional<Path> own =
                root.endsWith("java") && root.resolve("../..").normalize().endsWith("src")
                        ? Optional.of(root.resolveSibling("resources"))
                        : Optional.empty();
        Optional<Path> main = Stream.iterate(root, Objects::nonNull, Path::getParent)
                .limit(DEEPEST_ROOT + 1)
                .map(project -> project.resolve("src/main"))
                .filter(Files::isDirectory)
                .findFirst()
                .map(sources -> sources.resolve("resources"));
        List<Path> folders =
                Stream.concat(own.stream(), main.stream()).distinct().toList();
        folders.forEach(watched::addTree);
        return Stream.concat(folders.stream(), Stream.of(root)).toList();
    }

    /** Of several copies the newest counts, since a build may have filled in a file's placeholders as it copied it. */
    Optional<Path> find(List<Path> folders, String name) {
        Optional<Path> found = folders.stream()
                .map(folder -> new File(folder.toFile(), name))
                .filter(File::isFile)
                .max(Comparator.comparingLong(File::lastModified))
                .map(File::toPath);
        found.ifPresent(file -> {
            everFound.add(name);
            watched.addFile(file); // It may lie among the sources, where other files are not watched.
        });
        return found;
    }

    /** Tells whether a resource has been in the folders, so that a copy on the class path can only be an old one. */
    boolean wasEverFound(String name) {
        return everFound.contains(name);
    }
}
