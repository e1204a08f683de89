package dev.bezel.launcher.watch;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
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
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles a source file into memory, with the sources around it that it uses. One thread uses it at a time. */
final class SourceCompiler {
    private static final Pattern PACKAGE = Pattern.compile("^\\s*package\\s+([\\w.]+)\\s*;", Pattern.MULTILINE);
    private static final int MOST_ERRORS = 3;

    private final Path file;
    private final JavaCompiler compiler;

    /** It is kept, because it has the jars' indexes. */
    private final StandardJavaFileManager files;

    private final Set<Path> sources = new HashSet<>();

    SourceCompiler(Path file) {
        JavaCompiler found = ToolProvider.getSystemJavaCompiler();
        if (found == null) {
            throw new IllegalArgumentException(
                    "This Java has no compiler for " + file + ". Use a JDK, or watch a folder of classes");
        }
        this.file = file.toAbsolutePath().normalize();
        this.compiler = found;
        this.files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        sources.add(this.file);
    }

    /** Returns the files that have gone into the app, or had errors. */
    Set<Path> sources() {
        sources.removeIf(source -> !source.equals(file) && !Files.exists(source));
        return sources;
    }

    /** Returns the folder in which the file's package starts, or its own if it is not in its package's folder. */
    Path root() throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        Matcher declared = PACKAGE.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
        Path names = Path.of(declared.find() ? declared.group(1).replace('.', '/') : "");
        return folder.endsWith(names)
                ? folder.resolve("../".repeat(names.getNameCount())).normalize()
                : folder;
    }

    /** Returns the classes by name, or throws {@link IllegalArgumentException} with the first errors. */
    Map<String, byte[]> compile() throws IOException {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        InMemory output = new InMemory();
        String libraries =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        List<String> options =
                List.of("-proc:none", "-Xprefer:source", "-classpath", libraries, "-sourcepath", root().toString());
        files.flush();
        compiler.getTask(Writer.nullWriter(), output, diagnostics, options, null, files.getJavaFileObjects(file))
                .call();
        List<String> errors = diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .limit(MOST_ERRORS)
                .map(this::describe)
                .toList();
        if (!errors.isEmpty()) {
            throw new IllegalArgumentException(String.join("\n", errors));
        }
        return output.classes.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().toByteArray()));
    }

    void close() {
        try {
            files.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String describe(Diagnostic<? extends JavaFileObject> error) {
        Path source = error.getSource() == null ? file : files.asPath(error.getSource());
        sources.add(source);
        return source.getFileName() + ":" + error.getLineNumber() + ": "
                + error.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", "; ").replaceAll(" +", " ");
    }

    private final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

        InMemory() {
            super(files);
        }

        /** The app is compiled as if on the class path, even where its sources are a module. */
        @Override
        public @Nullable JavaFileObject getJavaFileForInput(Location location, String name, JavaFileObject.Kind kind)
                throws IOException {
            return name.equals("module-info") && !location.getName().contains("[")
                    ? null
                    : super.getJavaFileForInput(location, name, kind);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject source) {
            sources.add(files.asPath(source));
            ByteArrayOutputStream code = new ByteArrayOutputStream();
            classes.put(name, code);
            return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return code;
                }
            };
        }
    }
}
