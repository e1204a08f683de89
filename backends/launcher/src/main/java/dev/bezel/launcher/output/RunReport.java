package dev.bezel.launcher.output;

import dev.bezel.controllers.emulator.EmulatorLog;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.controllers.internal.design.GlassSnapshot;
import dev.bezel.image.TextPicture;
import dev.bezel.launcher.console.Console;
import dev.bezel.time.TimeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The results of a run, as its emulated module shows them: the screenshot, the recording and the glass as text. */
public final class RunReport {
    private final Optional<EmulatedPanel> emulated;
    private final Optional<Screenshot> screenshot;
    private final Optional<GifRecorder> recording;
    private final Console console;
    private final boolean headless;
    private final AtomicBoolean finished = new AtomicBoolean();
    private volatile boolean writing;
    private volatile @Nullable GlassSnapshot kept;

    /** Starts the recording, if there is to be one. Without an emulated module there is nothing to report. */
    public RunReport(
            Optional<EmulatedPanel> emulated, OutputFiles files, TimeSource time, Console console, boolean headless) {
        this.emulated = emulated;
        this.screenshot = files.screenshot().map(Screenshot::new);
        this.recording = files.recording().map(file -> new GifRecorder(file, emulated.orElseThrow(), time));
        this.console = console;
        this.headless = headless;
    }

    /** Gives the eye time to see the picture in a recording, if no real time passes. */
    public void linger() {
        recording.filter(gif -> headless).ifPresent(GifRecorder::linger);
    }

    /** Prints the emulated glass, if there is no other place to see it. */
    public void printGlass() {
        emulated.filter(panel -> headless).ifPresent(panel -> print(panel.takeSnapshot(), panel));
    }

    /** Takes the glass as it is now for the screenshot and the print, so that a goodbye screen does not replace it. */
    public void keepPicture() {
        emulated.ifPresent(panel -> kept = panel.takeSnapshot());
    }

    /** Gives the results of a run that ended well, once. */
    public void finish() {
        if (!finished.getAndSet(true)) {
            writing = true;
            try {
                emulated.ifPresent(this::finish);
            } finally {
                writing = false;
            }
        }
    }

    /** Tells whether {@link #finish} is under way. Safe from any thread. */
    public boolean isWriting() {
        return writing;
    }

    private void finish(EmulatedPanel panel) {
        GlassSnapshot now = panel.takeSnapshot();
        GlassSnapshot last = Objects.requireNonNullElse(kept, now);
        screenshot.ifPresent(file -> file.save(last.glass(), last.look(), panel.panel()));
        recording.ifPresent(GifRecorder::save);
        if (headless) {
            print(last, panel);
        }
        if (now.brokenRules().isPresent()) {
            EmulatorLog log = panel.module().log();
            console.err()
                    .println("The emulated chip saw " + log.brokenRuleCount() + " broken rules. The first: "
                            + log.brokenRules().get(0));
        }
    }

    private void print(GlassSnapshot snapshot, EmulatedPanel panel) {
        console.out().print(TextPicture.of(snapshot.glass(), panel.panel().geometry()));
        console.out().flush();
    }
}
