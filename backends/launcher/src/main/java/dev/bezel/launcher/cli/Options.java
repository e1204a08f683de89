package dev.bezel.launcher.cli;

import static picocli.CommandLine.ScopeType.INHERIT;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.Rotation;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.launcher.output.OutputFiles;
import dev.bezel.launcher.run.Launch;
import dev.bezel.launcher.run.PanelSetup;
import dev.bezel.launcher.run.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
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
            description = "preview, terminal, headless, pi4j or linux, or several, as in pi4j,terminal. Default: with a"
                    + " wiring file pi4j, or linux where Pi4J cannot serve; else the first that works.")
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

    @Option(names = "--version", versionHelp = true, scope = INHERIT, description = "Shows Bezel's version.")
    boolean version;

    Run open(Launch launch) {
        PanelSetup setup = setup(launch.defaultPanel());
        return Run.open(launch, setup, backend, files(), false);
    }

    OutputFiles files() {
        return new OutputFiles(
                Optional.ofNullable(screenshot), Optional.ofNullable(record), Optional.ofNullable(trace));
    }

    /** Returns the module that the options describe. The command line counts over the wiring file. */
    PanelSetup setup(Panel defaultPanel) {
        return UsageException.blamingUser(() -> read(defaultPanel));
    }

    private PanelSetup read(Panel defaultPanel) {
        Panel named = panel == null ? null : panelNamed(panel, defaultPanel);
        BusKind namedBus = bus == null ? null : BusKind.named(bus);
        Optional<Wiring> wired = Optional.ofNullable(wiring).map(file -> readWiring(file, named, namedBus));
        Panel used = wired.map(Wiring::panel).orElse(Objects.requireNonNullElse(named, defaultPanel));
        BusKind usedBus = wired.map(Wiring::bus).orElse(Objects.requireNonNullElse(namedBus, used.defaultBus()));
        Panel mounted = rotate == null ? used : used.withRotation(Rotation.ofDegrees(rotate));
        used.port(usedBus); // Refuses a bus that the panel does not work on.
        return new PanelSetup(mounted, usedBus, wired);
    }

    private static Panel panelNamed(String name, Panel own) {
        return own.name().equalsIgnoreCase(name) ? own : Panels.named(name);
    }

    private static Wiring readWiring(Path file, @Nullable Panel panel, @Nullable BusKind bus) {
        try {
            return WiringFile.read(file, panel, bus);
        } catch (IOException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }
}
