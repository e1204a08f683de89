package dev.bezel.launcher.remote.ssh;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.launcher.remote.protocol.Streams;
import dev.bezel.log.SafeText;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** A process at the other end of a link. What it writes to standard error is passed on as it comes. */
public final class Child {
    private static final int KEPT_CHARACTERS = 4096;
    private static final long DRAIN_MILLIS = 500;

    private final String name;
    private final Process process;
    private final Thread errors;
    private volatile String lastErrors = "";
    private volatile boolean outlivesInterrupt;

    private Child(String name, Process process, PrintWriter err) {
        this.name = name;
        this.process = process;
        this.errors = new Thread(() -> passOn(err), "bezel-link-errors");
        errors.setDaemon(true);
        errors.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::interrupted, "bezel-link-shutdown"));
    }

    /** Starts a command line of the user's, through the shell. */
    public static Child shell(String command, PrintWriter err) {
        return start('"' + SafeText.of(command) + '"', List.of("sh", "-c", command), err);
    }

    /**
     * A terminal sends Ctrl-C to children too. This one ignores it, so that the app can still say goodbye through it.
     */
    static Child start(String name, List<String> command, PrintWriter err) {
        List<String> shielded = new ArrayList<>(List.of("sh", "-c", "trap '' INT; exec \"$@\"", "sh"));
        shielded.addAll(command);
        try {
            return new Child(name, new ProcessBuilder(shielded).start(), err);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot start sh, which a link needs. On Windows, run Bezel in WSL", e);
        }
    }

    public Streams streams() {
        return new Streams(process.getInputStream(), process.getOutputStream());
    }

    /** From now on Ctrl-C does not end the process, because a run will {@link #finish} it in good order. */
    public void outliveInterrupt() {
        outlivesInterrupt = true;
    }

    /** Returns the exit status. If none comes in time, the process is killed with all that it started. */
    public OptionalInt finish(Duration patience) {
        try {
            if (process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                errors.join(DRAIN_MILLIS);
                return OptionalInt.of(process.exitValue());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        kill();
        return OptionalInt.empty();
    }

    /** Returns the error for something that went wrong, with a reason or else with what is known of the process. */
    public RuntimeException failure(String what, String reason, OptionalInt status) {
        String cause = reason;
        if (lastErrors.contains("UnsupportedClassVersionError")) {
            cause = "its Java is too old. Install Java 17 or later there";
        } else if (reason.isEmpty()) {
            cause = status.isPresent() ? "it ended with status " + status.getAsInt() : "it had to be killed";
            cause += lastErrors.isBlank() ? "" : ", after the message above";
        }
        return new BackendUnavailableException(what + ": " + cause);
    }

    @Override
    public String toString() {
        return name;
    }

    private void interrupted() {
        if (!outlivesInterrupt) {
            kill();
        }
    }

    /** By their handles, since {@link Process#destroy} would wait for a thread that is blocked in a write. */
    private void kill() {
        if (process.isAlive()) {
            List<ProcessHandle> started = process.descendants().toList();
            process.toHandle().destroyForcibly();
            started.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private void passOn(PrintWriter err) {
        char[] buffer = new char[KEPT_CHARACTERS / 2];
        try (Reader in = new InputStreamReader(process.getErrorStream(), StandardCharsets.UTF_8)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                String said = new String(buffer, 0, count).replace("\r", "");
                String all = lastErrors + said;
                lastErrors = all.substring(Math.max(0, all.length() - KEPT_CHARACTERS));
                err.print(said);
                err.flush();
            }
        } catch (IOException e) {
            err.println("Cannot read the messages of " + name + ": " + e.getMessage());
        }
    }
}
