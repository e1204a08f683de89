package dev.bezel.menu;

import dev.bezel.log.SafeText;
import dev.bezel.state.Value;
import dev.bezel.theme.Mark;
import dev.bezel.widget.Widget;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Makes the menus for the folders under a root. A path is checked against the root when it is listed and again when it
 * is opened or chosen, since a link may have taken its place in between.
 */
record FileBrowser(Path root, Predicate<? super Path> filter, Consumer<? super Path> onChosen) {
    private static final Comparator<Entry> ORDER = Comparator.comparing((Entry entry) -> !entry.isFolder())
            .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Entry::name);

    private record Entry(Path path, String name, boolean isFolder) {}

    FileBrowser {
        Objects.requireNonNull(root, "A file browser needs a root folder");
        Objects.requireNonNull(filter, "A filter cannot be null. Leave it out to list every file");
        Objects.requireNonNull(onChosen, "A file browser needs an action for the chosen file");
    }

    Menu menuOf(Value<String> name, Path folder) {
        Menu menu = new Menu(name, List.of());
        return menu.loading(
                () -> list(folder).stream().map(entry -> rowFor(entry, menu)).toList());
    }

    private Widget rowFor(Entry entry, Menu menu) {
        Value<String> name = Value.of(entry.name());
        if (entry.isFolder()) {
            return menuOf(name, entry.path()).withIcon(Value.of(RowIcon.of(Mark.FOLDER)));
        }
        Item file = new Item(name, Value.of("")).onSelect(() -> choose(entry.path(), menu));
        file.showIcon(Value.of(RowIcon.of(Mark.FILE)));
        return file;
    }

    private void choose(Path file, Menu menu) {
        try {
            inside(root.toRealPath(), file);
        } catch (IOException e) {
            menu.refuse(new Loader.Unavailable(e));
            return;
        }
        onChosen.accept(file);
    }

    private List<Entry> list(Path folder) throws Loader.Unavailable {
        List<Entry> entries = new ArrayList<>();
        try {
            Path realRoot = root.toRealPath();
            Path real = inside(realRoot, folder);
            if (!Files.readAttributes(real, BasicFileAttributes.class).isDirectory()) {
                throw new NotDirectoryException(folder.toString()); // Opening a pipe would wait for ever.
            }
            try (DirectoryStream<Path> children = Files.newDirectoryStream(real)) {
                for (Path child : children) {
                    entryFor(realRoot, folder.resolve(child.getFileName())).ifPresent(entries::add);
                }
            }
        } catch (IOException e) {
            throw new Loader.Unavailable(e);
        } catch (DirectoryIteratorException e) {
            throw new Loader.Unavailable(Objects.requireNonNull(e.getCause()));
        }
        entries.sort(ORDER);
        return entries;
    }

    /** Devices, pipes, and links that lead nowhere or out of the root have no entry. */
    private Optional<Entry> entryFor(Path realRoot, Path path) {
        BasicFileAttributes kind;
        try {
            kind = Files.readAttributes(inside(realRoot, path), BasicFileAttributes.class);
        } catch (IOException e) {
            return Optional.empty();
        }
        return kind.isDirectory() || (kind.isRegularFile() && filter.test(path))
                ? Optional.of(new Entry(path, SafeText.of(String.valueOf(path.getFileName())), kind.isDirectory()))
                : Optional.empty();
    }

    /** Returns where a path really leads, and refuses one that leads out of the root. */
    private static Path inside(Path realRoot, Path path) throws IOException {
        Path real = path.toRealPath();
        if (!real.startsWith(realRoot)) {
            throw new AccessDeniedException(path.toString());
        }
        return real;
    }
}
