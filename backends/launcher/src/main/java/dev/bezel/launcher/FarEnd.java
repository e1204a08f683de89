package dev.bezel.launcher;

import dev.bezel.Widgets;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.launcher.console.Console;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.remote.Sockets;
import dev.bezel.launcher.remote.protocol.Streams;
import java.io.IOException;
import java.nio.file.Path;

/** The program that {@code --on} starts on the other machine. It is Bezel without an app. */
final class FarEnd {
    private FarEnd() {}

    /** Takes a {@code serve} command, or {@code relay} and the socket of a shared app. */
    public static void main(String[] args) {
        if (args.length == 2 && args[0].equals("relay")) {
            System.exit(relay(Path.of(args[1])));
        }
        Launcher.run(ui -> Widgets.label("No app"), args);
    }

    private static int relay(Path socket) {
        try {
            Sockets.relay(Streams.takeStandard(), socket);
            return 0;
        } catch (IOException | UsageException | BackendUnavailableException e) {
            Console.system().err().println(e.getMessage());
            return 1;
        }
    }
}
