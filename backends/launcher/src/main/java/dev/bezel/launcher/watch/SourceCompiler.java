package dev.bezel.launcher.watch;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles a source file into memory, with the sources around it that it uses. One thread uses it at a time. */
final class SourceCompiler {
    private static final Pattern PACKAGE = Pattern.compile("^\\s*package\\s+([\\w.]+)\\s*;", Pattern.MULTILINE);
    private static final int MOST_ERRORS = 3;

    private final Path file;
    private final JavaCompiler compiler;

    /** It is kept, because it has the jars' indexes. */
    private final StandardJavaFileManager files;

    private final WatchedFiles watched;
    private final Set<String> everCompiled = new HashSet<>();

    /** The classes by name, and the folder in which their packages start. */
    record Compiled(Map<String, byte[]> classes, Path root) {}

    /** Each package in which the compiler looks for a source is added to {@code watched}. */
    SourceCompiler(Path file, WatchedFiles watched) {
        JavaCompiler found = ToolProvider.getSystemJavaCompiler();
        if (found == null) {
            throw new IllegalArgumentException(
                    "This Java has no compiler for " + file + ". Use a JDK, or watch a folder of classes");
        }
        this.file = file.toAbsolutePath().normalize();
        this.compiler = found;
        this.files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        this.watched = watched;
        watched.addFile(this.file);
    }

    /** Throws {@link IllegalArgumentException} with the first errors, if there are any. */
    Compiled compile() throws IOException {
        JavaFileObject source =
                SourceFiles.decoded(files.getJavaFileObjects(file).iterator().next());
        Path root = rootOf(source.getCharContent(true));
        SourceFiles project = new SourceFiles(
                files, name -> watched.addSourcesIn(root.resolve(name.replace('.', '/'))), everCompiled);
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        String libraries =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        List<String> options =
                List.of("-proc:none", "-Xprefer:source", "-classpath", libraries, "-sourcepath", root.toString());
        files.flush();
        compiler.getTask(Writer.nullWriter(), project, diagnostics, options, null, List.of(source))
                .call();
        List<String> errors = diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .map(this::describe)
                .toList();
        if (!errors.isEmpty()) {
            String more = errors.size() > MOST_ERRORS ? "\nand " + (errors.size() - MOST_ERRORS) + " more" : "";
            throw new IllegalArgumentException(
                    errors.stream().limit(MOST_ERRORS).collect(Collectors.joining("\n")) + more);
        }
        Map<String, byte[]> classes = project.classes();
        everCompiled.addAll(classes.keySet());
        return new Compiled(classes, root);
    }

    void close() {
        try {
            files.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the folder in which the file's package starts, or its own if it is not in its package's folder. */
    private Path rootOf(CharSequence source) {
        Path folder = Objects.requireNonNull(file.getParent());
        Matcher declared = PACKAGE.matcher(source);
        Path names = Path.of(declared.find() ? declared.group(1).replace('.', '/') : "");
        return folder.endsWith(names)
                ? folder.resolve("../".repeat(names.getNameCount())).normalize()
                : folder;
    }

    private String describe(Diagnostic<? extends JavaFileObject> error) {
        Path source =
                error.getSource() == null ? file : Path.of(error.getSource().toUri());
        return source.getFileName() + ":" + error.getLineNumber() + ": "
                + error.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", "; ").replaceAll(" +", " ");
    }
}
