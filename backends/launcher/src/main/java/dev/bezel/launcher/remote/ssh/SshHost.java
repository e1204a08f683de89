package dev.bezel.launcher.remote.ssh;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.launcher.console.UsageException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The machine that {@code --on} names, and what Bezel does there. */
public final class SshHost {
    /** Java prints its warnings to standard output, which is the link. */
    private static final List<String> JAVA = List.of(
            "java",
            "-Xmx64m",
            "-Xlog:disable",
            "-Xlog:all=warning:stderr",
            "--enable-native-access=ALL-UNNAMED",
            "-cp");

    private static final String AS_ROOT = """
            cd || exit
            [ "$(id -u)" = 0 ] || exec sudo sh -c "$@"
            exec sh -c "$@"
            """;

    /**
     * Takes the user, the jar, the wiring and the unit. A wiring or a unit that differs is kept with a tilde after its
     * name. systemd starts no unit whose groups do not exist. A class archive fits only the jar that it was made from,
     * so one that the user has set up is made again.
     */
    private static final String INSTALL = """
            set -e
            PATH=$PATH:/usr/sbin
            [ -x /usr/bin/java ] || { echo "There is no /usr/bin/java. Install default-jre-headless" >&2; exit 1; }
            id "$1" >/dev/null 2>&1 || useradd --system --no-create-home --shell /usr/sbin/nologin "$1"
            for group in gpio i2c spi; do groupadd --force --system "$group"; done
            install -D -m 644 "$2" "$DESTDIR/opt/panel/app.jar"
            install -D -m 644 --compare --backup=simple "$3" "$DESTDIR/etc/panel/lcd.properties"
            install -D -m 644 --compare --backup=simple "$4" "$DESTDIR/etc/systemd/system/panel.service"
            app=$DESTDIR/opt/panel/app
            if [ -f "$app.classes" ]; then
              rm -f "$app.jsa"
              /usr/bin/java -Xshare:dump -XX:SharedClassListFile="$app.classes" -XX:SharedArchiveFile="$app.jsa" \\
                -cp "$app.jar" >/dev/null || echo "The class archive was not made, so the app will start slowly" >&2
            fi
            systemctl daemon-reload
            systemctl enable --quiet panel
            systemctl restart panel
            """;

    private static final Duration TIME_TO_END = Duration.ofSeconds(10);

    private final Ssh ssh;

    public SshHost(String name, PrintWriter err) {
        this(new Ssh("ssh", name, err));
    }

    SshHost(Ssh ssh) {
        this.ssh = ssh;
    }

    /** Starts a {@code serve} with some options, and with a copy of a wiring file if it is to drive pins. */
    public Child serve(List<String> options, Optional<Path> wiring) {
        Optional<Payload> copy = wiring.map(SshHost::wiring);
        List<String> arguments = new ArrayList<>(List.of("serve"));
        arguments.addAll(options);
        copy.ifPresent(file -> arguments.addAll(List.of("--wiring", file.path())));
        return startBezel(copy, arguments);
    }

    /** Starts a process that joins its streams to the socket of a shared app. */
    public Child relay(String socket) {
        return startBezel(Optional.empty(), List.of("relay", socket));
    }

    /** Installs an app as the service {@code panel}, and starts or restarts that. */
    public void install(Path jar, Path wiring, ServiceUnit unit) {
        List<Payload> files = List.of(
                Payload.of("app.jar", jar),
                wiring(wiring),
                Payload.of("panel.service", unit.text().getBytes(StandardCharsets.UTF_8)));
        ssh.start(files, false, List.of("true")).finish(TIME_TO_END);
        List<String> arguments = new ArrayList<>(List.of(INSTALL, "bezel", unit.user()));
        files.forEach(file -> arguments.add(file.path()));
        if (ssh.runAtTerminal(AS_ROOT, arguments) != 0) {
            throw new BackendUnavailableException("The service was not installed on " + ssh
                    + ", for the reason above. Mend that, and run this again");
        }
    }

    /** Returns the jar that this program was started from, which must hold all that it needs. */
    public static Path ownJar() {
        String classPath = System.getProperty("java.class.path", "");
        String fix =
                "install copies one jar that holds the app and its libraries. Build one, and start it with java -jar";
        try (JarFile jar = new JarFile(classPath)) {
            Manifest manifest = jar.getManifest();
            Attributes main = manifest == null ? new Attributes() : manifest.getMainAttributes();
            if (!main.containsKey(Attributes.Name.MAIN_CLASS) || main.containsKey(Attributes.Name.CLASS_PATH)) {
                throw new UsageException(fix);
            }
            return Path.of(classPath);
        } catch (IOException e) {
            throw new UsageException(fix, e);
        }
    }

    private Child startBezel(Optional<Payload> wiring, List<String> arguments) {
        Payload jar = FarJar.of(FarJar.ownSources());
        List<String> command = new ArrayList<>(JAVA);
        command.addAll(List.of(jar.path(), FarJar.MAIN_CLASS));
        command.addAll(arguments);
        return ssh.start(Stream.concat(Stream.of(jar), wiring.stream()).toList(), wiring.isPresent(), command);
    }

    private static Payload wiring(Path file) {
        return Payload.of("wiring.properties", file);
    }
}
