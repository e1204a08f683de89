package dev.bezel.launcher.remote;

import dev.bezel.UiLoop;
import dev.bezel.display.Display;
import dev.bezel.input.Keys;
import dev.bezel.launcher.remote.protocol.AppEnd;
import dev.bezel.launcher.remote.protocol.Ending;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import dev.bezel.launcher.remote.protocol.SceneDisplay;
import dev.bezel.launcher.remote.ssh.Child;
import dev.bezel.launcher.run.Link;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** The panel of a {@code serve} that runs as a child process, or behind one. The app here shows on it. */
public final class FarPanel implements Link {
    /** It may be writing a long recording. A run has 30 seconds to close. */
    private static final Duration TIME_TO_END = Duration.ofSeconds(25);

    private static final Duration TIME_TO_FAIL = Duration.ofSeconds(2);

    private final Child child;
    private final AppEnd end;
    private final PanelDescription panel;
    private Optional<Keys> app = Optional.empty();

    /** Waits until the far end has said which panel it has. If it does not, the child is ended. */
    public FarPanel(Child child) {
        this.child = child;
        this.end = new AppEnd(child.streams(), Optional.empty(), TimeSource.system());
        end.open();
        this.panel = Waiting.forPanel(end.panel(), end.ended()).orElseThrow(this::noPanel);
        child.outliveInterrupt();
    }

    public PanelDescription panel() {
        return panel;
    }

    @Override
    public Display around(Display local) {
        return new SceneDisplay(local, () -> app.filter(Keys::takesText).isPresent(), end::show) {
            @Override
            public boolean hasLightInk() {
                return panel.lightInk();
            }

            @Override
            public Duration responseTime() {
                return panel.responseTime();
            }
        };
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Stopping only sets a flag.
    public void start(UiLoop loop) {
        app = Optional.of(loop.keys());
        end.sendKeysTo(loop.keys(), loop::whenShown);
        end.ended().thenRun(loop::stop);
    }

    @Override
    public boolean isAttended() {
        return panel.takesKeys();
    }

    @Override
    public void keepPicture() {
        end.keepPicture();
    }

    /** Waits for the far end to finish, and throws if it or the link has failed. */
    @Override
    public void close() {
        Optional<Ending> early = Waiting.upTo(Duration.ZERO, end.ended()).filter(ending -> !ending.isOrderly());
        end.sayGoodbye();
        OptionalInt status = child.finish(TIME_TO_END);
        if (early.isPresent()) {
            throw child.failure(
                    "The link to " + child + " was lost", early.get().reason(), status);
        }
        if (status.orElse(1) != 0) {
            throw child.failure("The far end " + child + " did not end well", "", status);
        }
    }

    private RuntimeException noPanel() {
        Ending ending = end.ended().getNow(new Ending(Ending.Kind.LOST, "it did not answer"));
        String hint = ending.reason().contains("greeting")
                ? ". It must run Bezel's serve command, and print nothing else to standard output"
                : "";
        return child.failure("No panel came from " + child, ending.reason() + hint, child.finish(TIME_TO_FAIL));
    }
}
