package dev.bezel.launcher.console;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps the log to what a user can act on, unless {@code --verbose} is given or the app configures logging itself. */
public final class Logging {
    private static final String FORMAT = "java.util.logging.SimpleFormatter.format";

    /**
     * Pi4J narrates its start-up and logs the failures that Bezel goes on to explain, and JavaFX objects to being on
     * the class path. The list also keeps the loggers, and so their levels, from being collected.
     */
    private static final List<Logger> TALKATIVE = List.of(Logger.getLogger("com.pi4j"), Logger.getLogger("javafx"));

    private Logging() {}

    public static void setUp(boolean verbose) {
        if (verbose || System.getProperty("java.util.logging.config.file") != null) {
            return;
        }
        System.setProperty("slf4j.internal.verbosity", "ERROR"); // Pi4J's logger otherwise asks for a binding.
        TALKATIVE.forEach(logger -> logger.setLevel(Level.OFF));
        if (System.getProperty(FORMAT) == null) {
            System.setProperty(FORMAT, "%4$s: %5$s%n"); // No stack traces.
        }
    }
}
