package dev.bezel.launcher.remote;

import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.file.TextFiles;
import dev.bezel.launcher.remote.protocol.Ending;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import dev.bezel.launcher.remote.protocol.PanelEnd;
import dev.bezel.launcher.remote.protocol.Streams;
import dev.bezel.launcher.remote.ssh.Child;
import dev.bezel.log.SafeText;
import dev.bezel.time.TimeSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** A viewer's link to a shared app, through its socket or through a process that reaches it. */
public final class Attachment implements AutoCloseable {
    private static final Duration TIME_TO_END = Duration.ofSeconds(2);

    private final String name;
    private final Streams streams;
    private final Optional<Child> child;
    private final PanelEnd end;

    private Attachment(String name, Streams streams, Optional<Child> child) {
        this.name = SafeText.of(name);
        this.streams = streams;
        this.child = child;
        this.end = new PanelEnd(streams, Optional.empty(), TimeSource.system());
    }

    public static Attachment to(Path socket) {
        return new Attachment(socket.toString(), Sockets.connect(socket), Optional.empty());
    }

    public static Attachment through(Child relay) {
        return new Attachment(relay.toString(), relay.streams(), Optional.of(relay));
    }

    public PanelEnd end() {
        return end;
    }

    /** Waits until the app has said which panel it has. */
    public PanelDescription awaitPanel() {
        PanelDescription panel = Waiting.forPanel(end.panel(), end.ended())
                .orElseThrow(() -> failure(
                        "Cannot attach to " + name,
                        end.ended().getNow(new Ending(Ending.Kind.LOST, "it did not answer"))));
        child.ifPresent(Child::outliveInterrupt);
        return panel;
    }

    /** Throws unless the app ended the link in good order. */
    public void requireOrderly(Ending ending) {
        if (!ending.isOrderly()) {
            throw failure("The link to " + name + " was lost", ending);
        }
    }

    @Override
    public void close() {
        end.sayGoodbye();
        child.ifPresentOrElse(relay -> relay.finish(TIME_TO_END), this::closeSocket);
    }

    private void closeSocket() {
        try {
            streams.in().close();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot close " + name + ": " + TextFiles.reason(e), e);
        }
    }

    private RuntimeException failure(String what, Ending ending) {
        OptionalInt status = child.map(relay -> relay.finish(TIME_TO_END)).orElse(OptionalInt.of(0));
        if (status.orElse(1) != 0) {
            return child.orElseThrow().failure(what, ending.reason(), status);
        }
        return new BackendUnavailableException(what + ": "
                + (ending.reason().isEmpty()
                        ? "the app has crashed, or dropped this viewer. See its log"
                        : ending.reason()));
    }
}
