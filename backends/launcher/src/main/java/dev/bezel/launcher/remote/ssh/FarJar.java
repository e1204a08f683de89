package dev.bezel.launcher.remote.ssh;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.launcher.console.UsageException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Packs what the far end needs out of this program's own classes: Bezel and the libraries that reach the pins. The app
 * stays here, so a change to it copies nothing, and so do the viewers with JavaFX.
 */
final class FarJar {
    static final String MAIN_CLASS = "dev.bezel.launcher.FarEnd";

    private static final Pattern NEEDED = Pattern.compile("dev/bezel/(?!demo/|javafx/|preview/|terminal/).*"
            + "|(picocli|io/nayuki|org/slf4j|com/pi4j|com/jcraft|lib/[^/]+/pi4j-[^/]+)/.*"
            + "|com/sun/jna/(?!aix-|darwin-|\\w+bsd-|sunos-|win32-).*");
    private static final String SERVICES = "META-INF/services/";

    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private final SortedMap<String, Set<String>> services = new TreeMap<>();

    private FarJar() {}

    /** Takes the files from jars and folders of classes. Of two with one name, the first counts. */
    static Payload of(List<Path> sources) {
        FarJar jar = new FarJar();
        for (Path source : sources) {
            try {
                jar.addAll(source);
            } catch (IOException e) {
                throw UsageException.cannot("read", source, e);
            }
        }
        jar.services.forEach(jar::addService);
        MessageDigest digest = Payload.sha256();
        jar.files.forEach((name, bytes) -> {
            digest.update(name.getBytes(StandardCharsets.UTF_8));
            digest.update(bytes);
        });
        return new Payload("bezel.jar", digest.digest(), jar::pack);
    }

    /** Returns the class path and the module path, with the jars that a manifest or a folder of modules adds. */
    static List<Path> ownSources() {
        Set<Path> sources = new LinkedHashSet<>();
        Stream.of("java.class.path", "jdk.module.path")
                .flatMap(property ->
                        Arrays.stream(System.getProperty(property, "").split(File.pathSeparator)))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .filter(Files::exists)
                .forEach(sources::add);
        try {
            for (URL manifest : Collections.list(FarJar.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
                if (manifest.openConnection() instanceof JarURLConnection jar) {
                    sources.add(Path.of(jar.getJarFileURL().toURI()));
                }
            }
        } catch (IOException | URISyntaxException e) {
            throw new BackendUnavailableException("Cannot find this program's jars: " + e.getMessage(), e);
        }
        return List.copyOf(sources);
    }

    private void addAll(Path source) throws IOException {
        if (Files.isDirectory(source)) {
            try (Stream<Path> tree = Files.walk(source)) {
                for (Path file : tree.filter(Files::isRegularFile).toList()) {
                    String name = source.relativize(file).toString();
                    if (isWanted(name)) {
                        add(name, Files.readAllBytes(file));
                    }
                }
            }
            return;
        }
        try (ZipFile zip = new ZipFile(source.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && isWanted(entry.getName())) {
                    add(entry.getName(), zip.getInputStream(entry).readAllBytes());
                }
            }
        }
    }

    private static boolean isWanted(String name) {
        return name.startsWith(SERVICES) || NEEDED.matcher(name).matches();
    }

    private void add(String name, byte[] bytes) {
        if (name.startsWith(SERVICES)) {
            new String(bytes, StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .forEach(services.computeIfAbsent(name, service -> new LinkedHashSet<>())::add);
        } else {
            files.putIfAbsent(name, bytes);
        }
    }

    /** A provider that is listed but absent would be an error at the far end. */
    private void addService(String name, Set<String> providers) {
        String present = providers.stream()
                .filter(provider -> files.containsKey(provider.replace('.', '/') + ".class"))
                .collect(Collectors.joining("\n"));
        if (!present.isEmpty()) {
            files.put(name, present.getBytes(StandardCharsets.UTF_8));
        }
    }

    private byte[] pack() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
