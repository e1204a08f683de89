package dev.bezel.terminal;

import dev.bezel.state.Subscription;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Logger;
import org.jline.terminal.Terminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalExt;

/** Diverts the standard streams that lead to a terminal. One that goes to a file, as with {@code 2>log}, is left. */
final class StandardStreams {
    private StandardStreams() {}

    /** Cancelling the result puts the streams back. */
    static Subscription divert(Terminal terminal, OutputStream to) {
        if (!(terminal instanceof TerminalExt system) || system.getSystemStream() == null) {
            return () -> {};
        }
        PrintStream out = System.out;
        PrintStream err = System.err;
        PrintStream diverted = new PrintStream(to, true, StandardCharsets.UTF_8);
        System.setOut(diverted);
        if (system.getProvider().isSystemStream(SystemStream.Error)) {
            System.setErr(diverted);
            renewConsoleHandlers();
        }
        return () -> {
            System.setOut(out);
            System.setErr(err);
        };
    }

    /** Such a handler writes to the stream that was {@code System.err} when it was made. */
    private static void renewConsoleHandlers() {
        Logger root = Logger.getLogger("");
        for (Handler old : root.getHandlers()) {
            if (old.getClass() == ConsoleHandler.class) {
                Handler renewed = new ConsoleHandler();
                renewed.setLevel(old.getLevel());
                renewed.setFormatter(old.getFormatter());
                renewed.setFilter(old.getFilter());
                root.removeHandler(old);
                root.addHandler(renewed);
            }
        }
    }
}
