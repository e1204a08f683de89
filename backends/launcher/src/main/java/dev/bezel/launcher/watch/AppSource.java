package dev.bezel.launcher.watch;

import dev.bezel.App;
import dev.bezel.file.TextFiles;
import dev.bezel.log.UserStackFrame;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source file or a classes folder with an app in it. Trouble with it is an {@link IllegalArgumentException}. */
public final class AppSource implements AutoCloseable {
    private static final String CLASS = ".class";

    private final Path path;
    private final Optional<SourceCompiler> compiler;
    private final @Nullable String asked;
    private final String usual;
    private final WatchedFiles watched = new WatchedFiles();
    private final ResourceFolders resources = new ResourceFolders(watched);

    private AppSource(Path path, boolean isSource, @Nullable String asked, String usual) {
        this.path = path;
        this.compiler = isSource ? Optional.of(new SourceCompiler(path, watched)) : Optional.empty();
        this.asked = asked;
        this.usual = usual;
    }

    /**
     * Opens a source.
     *
     * @param asked the app's class, if the user named one
     * @param launched the class that is taken from a folder with several apps, if none was named
     */
    public static AppSource of(Path path, @Nullable String asked, String launched) {
        if (Files.isDirectory(path)) {
            return new AppSource(path, false, asked, launched);
        }
        if (!path.toString().endsWith(".java") || !Files.isRegularFile(path)) {
            throw new IllegalArgumentException(
                    "Cannot watch " + path + ". Name a .java file that exists, or a folder of classes");
        }
        String stem = String.valueOf(path.getFileName()).replaceFirst("\\.java$", "");
        return new AppSource(path, true, asked, stem);
    }

    /** Returns the name of the app's class, as far as it is known without compiling. */
    public String appName() {
        return compiler.isPresent() ? Objects.requireNonNullElse(asked, usual) : load().name();
    }

    /** Makes the app as its files are now. */
    public App createApp() {
        return load().create();
    }

    /** Tells whether a file that bears on the app has changed since the last call, or since it was first read. */
    boolean hasChanged() {
        return watched.poll();
    }

    AppVersion load() {
        try {
            Supplier<AppLoader> loaders = loaders();
            return new AppVersion(loaders, choose(loaders.get().apps()));
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read " + path + ": " + TextFiles.reason(e), e);
        } catch (LinkageError e) {
            throw new IllegalArgumentException(UserStackFrame.describe(e), e);
        }
    }

    @Override
    public void close() {
        compiler.ifPresent(SourceCompiler::close);
    }

    private Supplier<AppLoader> loaders() throws IOException {
        if (compiler.isPresent()) {
            SourceCompiler.Compiled compiled = compiler.get().compile();
            return () -> new AppLoader(compiled.classes(), resources, compiled.root());
        }
        watched.addTree(path);
        Map<String, byte[]> classes = new HashMap<>();
        for (Path file : files()) {
            String name = path.relativize(file).toString().replace(File.separatorChar, '.');
            if (name.endsWith(CLASS) && !name.contains("-")) { // Not module-info and its like.
                classes.put(name.substring(0, name.length() - CLASS.length()), Files.readAllBytes(file));
            }
        }
        return () -> new AppLoader(classes, resources, path.toAbsolutePath().normalize());
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(path)) {
            return all.filter(Files::isRegularFile).toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private String choose(List<String> apps) {
        String wanted = Objects.requireNonNullElse(asked, usual);
        Optional<String> named =
                apps.stream().filter(app -> ("." + app).endsWith("." + wanted)).findFirst();
        if (named.isEmpty() && apps.isEmpty()) {
            throw new IllegalArgumentException(path + " has no class that implements dev.bezel.App. "
                    + (compiler.isPresent() ? "Add one" : "Name the folder that the packages of its classes start in"));
        }
        if (named.isEmpty() && (asked != null || apps.size() > 1)) {
            throw new IllegalArgumentException(path + " has the apps " + apps + ". Choose one with --app");
        }
        return named.orElse(apps.get(0));
    }
}
