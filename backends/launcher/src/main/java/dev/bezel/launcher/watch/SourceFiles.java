package dev.bezel.launcher.watch;

import dev.bezel.file.TextFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The files of one compilation. Sources are read in any usual encoding, and classes are written to memory. */
final class SourceFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final Consumer<String> onSearch;
    private final Set<String> outdated;
    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    /**
     * Takes what it does not change from {@code files}.
     *
     * @param onSearch hears of each package, before its sources are listed
     * @param outdated the classes whose copies on the class path must not stand in for a missing source
     */
    SourceFiles(JavaFileManager files, Consumer<String> onSearch, Set<String> outdated) {
        super(files);
        this.onSearch = onSearch;
        this.outdated = outdated;
    }

    /** The compiler by itself takes a byte-order mark for an illegal character. */
    static JavaFileObject decoded(JavaFileObject source) {
        return new Decoded(source);
    }

    Map<String, byte[]> classes() {
        return classes.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().toByteArray()));
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String name, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location == StandardLocation.SOURCE_PATH) {
            onSearch.accept(name);
        }
        List<JavaFileObject> found = new ArrayList<>();
        for (JavaFileObject file : super.list(location, name, kinds, recurse)) {
            if (location == StandardLocation.SOURCE_PATH) {
                found.add(decoded(file));
            } else if (location != StandardLocation.CLASS_PATH || !outdated.contains(inferBinaryName(location, file))) {
                found.add(file);
            }
        }
        return found;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return super.inferBinaryName(location, file instanceof Decoded source ? source.original() : file);
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        return one.toUri().equals(other.toUri());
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
        ByteArrayOutputStream code = new ByteArrayOutputStream();
        classes.put(name, code);
        return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
            @Override
            public OutputStream openOutputStream() {
                return code;
            }
        };
    }

    private static final class Decoded extends ForwardingJavaFileObject<JavaFileObject> {
        Decoded(JavaFileObject source) {
            super(source);
        }

        JavaFileObject original() {
            return fileObject;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            try (InputStream bytes = openInputStream()) {
                StringWriter text = new StringWriter();
                TextFiles.reader(bytes).transferTo(text);
                return text.toString();
            }
        }
    }
}
