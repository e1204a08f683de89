package dev.bezel.launcher.watch;

import dev.bezel.App;
import dev.bezel.Design;
import dev.bezel.log.UserStackFrame;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The version of an app that runs, and the putting of another in its place. Only the UI's thread may use it. */
final class RunningVersion {
    private final Design design;
    private final Consumer<String> onProblem;
    private @Nullable AppVersion lastGood;
    /** The app that shows, unless it has been closed. */
    private @Nullable OpenApp shown;
    /** An app whose {@code build} failed. It may hold what its constructor opened. */
    private @Nullable OpenApp failed;

    RunningVersion(Design design, Consumer<String> onProblem) {
        this.design = design;
        this.onProblem = onProblem;
    }

    /**
     * Closes the old app before it makes the new one, since only one of them can have a device.
     *
     * @throws IllegalArgumentException with the file and the line; call {@link #recover} then, or install another
     */
    App install(AppVersion version) {
        closeFailed();
        if (shown != null && shown.isCloseable()) {
            closeShown();
        }
        OpenApp next = new OpenApp(version.create());
        try {
            design.replace(next.app());
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            failed = next;
            throw new IllegalArgumentException(UserStackFrame.describe(e), e);
        }
        shown = next;
        lastGood = version;
        return next.app();
    }

    /** Starts the last version that worked once more, if that was closed for one that did not. */
    void recover() {
        closeFailed();
        if (shown == null && lastGood != null) {
            try {
                install(lastGood);
            } catch (IllegalArgumentException alsoFails) {
                // The cause is outside the code, as a broken resource is, and the new version has reported it.
                closeFailed();
                design.replace(Reloader.NO_APP);
            }
        }
    }

    void close() {
        closeFailed();
        closeShown();
    }

    private void closeFailed() {
        close(failed);
        failed = null;
    }

    private void closeShown() {
        close(shown);
        shown = null;
    }

    private void close(@Nullable OpenApp app) {
        try {
            if (app != null) {
                app.close();
            }
        } catch (IllegalStateException e) {
            onProblem.accept(UserStackFrame.describe(Objects.requireNonNull(e.getCause())));
        }
    }
}
