package dev.bezel.launcher.remote.ssh;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.file.TextFiles;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.remote.protocol.Streams;
import dev.bezel.log.SafeText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs commands on another machine with the user's own {@code ssh}, whose keys, known hosts and configuration apply.
 * Files are copied over the connection that the command then uses, so a password is asked for once.
 */
final class Ssh {
    private static final String MARK = "bezel:";
    private static final int MOST_NOISE = 1 << 16;
    private static final Duration TIME_TO_FAIL = Duration.ofSeconds(2);
    private static final int SSH_FAILED = 255;
    private static final int NOT_FOUND = 127;

    /**
     * Takes what to check, the paths of the files, {@code --} and the command. It asks for each file that is missing,
     * and gets its size and its bytes. A file gets its name only when it is whole. Without a locale, which ssh often
     * does not set, Java could not open a path with letters outside ASCII.
     */
    private static final String START = """
            cd || exit
            command -v java >/dev/null || { echo bezel:no-java; exit 1; }
            if [ "$1" = pins ] && systemctl is-active --quiet panel 2>/dev/null; then echo bezel:service; exit 1; fi
            while shift && [ "$1" != -- ]; do
              [ -f "$1" ] && continue
              name=${1##*/}
              mkdir -p "${1%/*}" && rm -f "${1%/*}"/*."${name#*.}"* && echo "bezel:send $1" && read -r size || exit
              head -c "$size" >"$1.$$" && [ $(wc -c <"$1.$$") -eq "$size" ] && mv "$1.$$" "$1" || exit
            done
            shift
            echo bezel:ready
            LC_ALL=C.UTF-8 exec "$@"
            """;

    private final String program;
    private final String host;
    private final PrintWriter err;

    Ssh(String program, String host, PrintWriter err) {
        if (host.isBlank() || host.startsWith("-")) {
            throw new UsageException("--on takes a host such as pi@kiln, and \"" + SafeText.of(host) + "\" is none");
        }
        this.program = program;
        this.host = host;
        this.err = err;
    }

    /** Copies the files that the host lacks, and starts a command in the home folder there. */
    Child start(List<Payload> files, boolean needsPins, List<String> command) {
        List<String> arguments = new ArrayList<>(List.of(needsPins ? "pins" : "no-pins"));
        files.forEach(file -> arguments.add(file.path()));
        arguments.add("--");
        arguments.addAll(command);
        Child ssh = Child.start(toString(), command(false, START, arguments), err);
        String said;
        try {
            said = answerRequests(ssh.streams(), files);
        } catch (IOException e) {
            said = "";
        }
        if (!said.equals("ready")) {
            throw failure(said, ssh);
        }
        return ssh;
    }

    /** Runs a script on this program's terminal, if it has one, so that it can ask for a password. */
    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have a console, and ssh then finds out for itself.
    int runAtTerminal(String script, List<String> arguments) {
        try {
            ProcessBuilder ssh = new ProcessBuilder(command(System.console() != null, script, arguments));
            if (System.console() != null) {
                return ssh.inheritIO().start().waitFor();
            }
            Child child = Child.start(toString(), ssh.command(), err);
            child.streams().out().close();
            child.streams().in().transferTo(OutputStream.nullOutputStream());
            return child.finish(TIME_TO_FAIL).orElse(SSH_FAILED);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot run ssh: " + TextFiles.reason(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return SSH_FAILED;
        }
    }

    @Override
    public String toString() {
        return SafeText.of(host);
    }

    /**
     * ssh hands one line to the far shell, so each word is quoted for that. A dead link is noticed after 15 seconds.
     */
    private List<String> command(boolean terminal, String script, List<String> arguments) {
        String line = Stream.concat(Stream.of("sh", "-c", script, "bezel"), arguments.stream())
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "exec ", ""));
        return List.of(program, terminal ? "-t" : "-T", "-o", "ServerAliveInterval=5", "--", host, line);
    }

    /** Returns the script's last word, or nothing if it ends without one. */
    private String answerRequests(Streams far, List<Payload> files) throws IOException {
        while (true) {
            String said = nextWord(far.in());
            Optional<Payload> wanted = files.stream()
                    .filter(file -> said.equals("send " + file.path()))
                    .findFirst();
            if (wanted.isEmpty()) {
                return said;
            }
            byte[] content = wanted.get().content();
            if (wanted.get().path().endsWith(".jar")) {
                err.println("Copying " + content.length / 1000 + " kB to " + this);
            }
            far.out().write((content.length + "\n").getBytes(StandardCharsets.US_ASCII));
            far.out().write(content);
            far.out().flush();
        }
    }

    /** Skips what a login script may print. */
    private static String nextWord(InputStream in) throws IOException {
        StringBuilder said = new StringBuilder();
        for (int next = in.read(); next >= 0 && said.length() < MOST_NOISE; next = in.read()) {
            int mark = next == '\n' ? said.lastIndexOf(MARK) : -1;
            if (mark >= 0) {
                return said.substring(mark + MARK.length());
            }
            said.append((char) next);
        }
        return "";
    }

    private RuntimeException failure(String said, Child ssh) {
        OptionalInt status = ssh.finish(TIME_TO_FAIL);
        if (said.equals("no-java")) {
            return new BackendUnavailableException(
                    "There is no Java on " + this + ". Install it there with sudo apt install default-jre-headless");
        }
        if (said.equals("service")) {
            return new BackendUnavailableException("The service panel is running on " + this
                    + " and holds the pins. Stop it there with sudo systemctl stop panel");
        }
        String reason =
                switch (status.orElse(0)) {
                    case SSH_FAILED -> "ssh failed. Check that you can log in with ssh alone";
                    case NOT_FOUND -> "a program is missing, as the message above says. Install it";
                    default -> "";
                };
        return ssh.failure("Cannot start Bezel on " + this, reason, status);
    }
}
