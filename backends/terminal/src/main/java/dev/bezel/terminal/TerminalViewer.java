package dev.bezel.terminal;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.backend.Viewer;
import dev.bezel.controllers.internal.backend.ViewerHost;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.log.SafeLogger;
import dev.bezel.state.Subscription;
import java.io.IOError;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Curses;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.NonBlockingReader;

/** Takes over a terminal's screen and keys, and gives them back as they were. */
final class TerminalViewer implements Viewer {
    private static final System.Logger LOG = SafeLogger.of(TerminalBackend.class);

    /** After this long with nothing more, an escape is the Esc key and not the start of an arrow. */
    private static final long ESCAPE_MILLIS = 50;

    /** A read with no time limit holds a lock that JLine needs to close. */
    private static final long IDLE_MILLIS = 1000;

    /** An app that prints a lot is not held up by a drawing for each line. */
    private static final Executor SOON = CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS, Runnable::run);

    private static final char CONTROL_L = '\f';

    private final Terminal terminal;
    private final PrintStream out;
    private final String farewell;
    private final ViewerHost host;
    private final DesignSession session;
    private final Attributes before;
    private final List<Subscription> subscriptions;
    private final AppOutput output;
    private final AtomicBoolean drawingIsDue = new AtomicBoolean();
    private volatile boolean closed;

    /** {@code out} leads to the same screen. It outlives the terminal, which JLine closes by itself on SIGTERM. */
    TerminalViewer(Terminal terminal, PrintStream out, ViewerHost host) {
        this.terminal = terminal;
        this.out = out;
        this.farewell = Stream.of(Capability.cursor_normal, Capability.exit_ca_mode)
                .map(terminal::getStringCapability)
                .filter(Objects::nonNull)
                .map(Curses::tputs)
                .collect(Collectors.joining());
        this.host = host;
        this.session = host.session();
        this.output = new AppOutput(out, this::drawSoon);
        this.before = terminal.enterRawMode();
        terminal.puts(Capability.enter_ca_mode);
        terminal.puts(Capability.cursor_invisible);
        terminal.handle(Terminal.Signal.INT, signal -> host.quit());
        terminal.handle(Terminal.Signal.WINCH, signal -> draw());
        this.subscriptions = List.of(
                StandardStreams.divert(terminal, output),
                session.first().snapshot().subscribe(this::draw),
                session.first().indicators().leds().subscribe(this::draw),
                session.first().indicators().beeper().subscribe(this::draw),
                session.problem().subscribe(this::draw));
        draw();
        Thread reader = new Thread(this::readKeys, "bezel-terminal");
        reader.setDaemon(true);
        reader.start();
    }

    @SuppressWarnings("SystemConsoleNull") // Where Java always has a console, JLine is the one to refuse.
    static Viewer open(ViewerHost host) {
        String none = "There is no terminal to draw in. Run this in one, with TERM set; over SSH, use ssh -t";
        if (System.console() == null || System.getenv().getOrDefault("TERM", "").startsWith("dumb")) {
            throw new BackendUnavailableException(none);
        }
        try {
            return new TerminalViewer(
                    TerminalBuilder.builder()
                            .system(true)
                            .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                            .dumb(false)
                            .encoding(StandardCharsets.UTF_8)
                            .stdoutEncoding(StandardCharsets.UTF_8)
                            .build(),
                    System.out,
                    host);
        } catch (IOException | IllegalStateException e) {
            throw new BackendUnavailableException(none, e);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        subscriptions.forEach(Subscription::cancel);
        out.print(farewell);
        out.flush();
        try (terminal) {
            terminal.setAttributes(before);
        } catch (IOException | IOError | IllegalStateException e) {
            LOG.log(System.Logger.Level.DEBUG, "The terminal has gone", e);
        }
        output.release();
    }

    private void drawSoon() {
        if (!drawingIsDue.getAndSet(true)) {
            SOON.execute(() -> {
                drawingIsDue.set(false);
                draw();
            });
        }
    }

    private synchronized void draw() {
        try {
            if (!closed) {
                drawPage();
            }
        } catch (IOError | IllegalStateException e) {
            LOG.log(System.Logger.Level.DEBUG, "The terminal has gone", e);
        }
    }

    private void drawPage() {
        Size room = new Size(terminal.getColumns(), terminal.getRows());
        TerminalScreen page = new TerminalScreen(
                host.title(),
                session.first().panel(),
                room,
                IndicatorLine.of(session.first().indicators()),
                host.keys().takesText());
        terminal.puts(Capability.cursor_home);
        for (String line :
                page.lines(session.first().snapshot().get(), session.problem().get(), output.recent())) {
            terminal.writer().print(line);
            terminal.puts(Capability.clr_eol);
            terminal.writer().print("\r\n");
        }
        terminal.puts(Capability.clr_eos);
        terminal.flush();
    }

    private void readKeys() {
        KeyDecoder decoder = new KeyDecoder(host.keys(), host::quit);
        try {
            for (int read = 0; !closed && read != NonBlockingReader.EOF; ) {
                read = terminal.reader().read(decoder.isInSequence() ? ESCAPE_MILLIS : IDLE_MILLIS);
                if (read < 0) {
                    decoder.pause();
                } else if (read == CONTROL_L) {
                    session.problem().set(Optional.empty());
                    draw();
                } else {
                    decoder.accept((char) read);
                }
            }
        } catch (IOException | IllegalStateException e) {
            LOG.log(System.Logger.Level.DEBUG, "The terminal has gone", e);
        }
        host.quit();
    }
}
