package dev.bezel.launcher;

import static picocli.CommandLine.ScopeType.INHERIT;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes, before or after its name. */
final class Options {
    @Option(
            names = "--panel",
            paramLabel = "NAME",
            scope = INHERIT,
            description = "The module; see the panels command.")
    @Nullable
    String panel;

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            scope = INHERIT,
            description =
                    "preview, terminal, headless or pi4j. Default: pi4j with a wiring file, else the first that works.")
    @Nullable
    String backend;

    @Option(names = "--wiring", paramLabel = "FILE", scope = INHERIT, description = "Which GPIO each pin is on.")
    @Nullable
    Path wiring;

    @Option(
            names = "--bus",
            paramLabel = "NAME",
            scope = INHERIT,
            description = "gpio8, gpio4, pcf8574, mcp23008, mcp23017, spi or i2c.")
    @Nullable
    String bus;

    @Option(
            names = "--rotate",
            paramLabel = "DEGREES",
            scope = INHERIT,
            description = "Turns a graphic panel's picture clockwise by 90, 180 or 270.")
    @Nullable
    Integer rotate;

    @Option(
            names = "--screenshot",
            paramLabel = "FILE",
            scope = INHERIT,
            description = "Saves the last picture: .png as the glass looks, .pbm dot for dot.")
    @Nullable
    Path screenshot;

    @Option(names = "--record", paramLabel = "FILE.gif", scope = INHERIT, description = "Records the glass.")
    @Nullable
    Path record;

    @Option(names = "--trace", paramLabel = "FILE.vcd", scope = INHERIT, description = "Records the module's pins.")
    @Nullable
    Path trace;

    @Option(names = "--verbose", scope = INHERIT, description = "Shows stack traces and the libraries' logs.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = INHERIT,
            description = "Shows this help.")
    boolean help;
}
