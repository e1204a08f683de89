package dev.bezel.launcher.cli;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.Rotation;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.controllers.wiring.WiringFile;
import dev.bezel.launcher.cli.OptionTable.Flag;
import dev.bezel.launcher.cli.OptionTable.Valued;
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
import picocli.CommandLine.Model.OptionSpec;

/** The options that every command takes, before or after its name. */
final class Options {
    final Valued<String> panel;
    final Valued<String> backend;
    final Valued<Path> wiring;
    final Valued<String> bus;
    final Valued<Integer> rotate;
    final Valued<Path> screenshot;
    final Valued<Path> record;
    final Valued<Path> trace;
    final Flag verbose;

    Options(OptionTable table) {
        panel = table.valued("--panel", "NAME", String.class, "The module; see the panels command.");
        backend = table.valued(
                "--backend",
                "NAME",
                String.class,
                "preview, terminal, headless, pi4j or linux, or several, as in pi4j,terminal. Default: with a"
                        + " wiring file pi4j, or linux where Pi4J cannot serve; else the first that works.");
        wiring = table.valued("--wiring", "FILE", Path.class, "Which GPIO each pin is on.");
        bus = table.valued("--bus", "NAME", String.class, "gpio8, gpio4, pcf8574, mcp23008, mcp23017, spi or i2c.");
        rotate = table.valued(
                "--rotate", "DEGREES", Integer.class, "Turns a graphic panel's picture clockwise by 90, 180 or 270.");
        screenshot = table.valued(
                "--screenshot",
                "FILE",
                Path.class,
                "Saves the last picture: .png as the glass looks, .pbm dot for dot.");
        record = table.valued("--record", "FILE.gif", Path.class, "Records the glass.");
        trace = table.valued("--trace", "FILE.vcd", Path.class, "Records the module's pins.");
        verbose = table.flag("--verbose", "Shows stack traces and the libraries' logs.");
        table.add(OptionSpec.builder("-h", "--help").usageHelp(true), "Shows this help.");
        table.add(OptionSpec.builder("--version").versionHelp(true), "Shows Bezel's version.");
    }

    Run open(Launch launch) {
        PanelSetup setup = setup(launch.defaultPanel());
        return Run.open(launch, setup, backend.value(), files(), false);
    }

    OutputFiles files() {
        return new OutputFiles(screenshot.value(), record.value(), trace.value());
    }

    /** Returns the module that the options describe. The command line counts over the wiring file. */
    PanelSetup setup(Panel defaultPanel) {
        return setup(panel.value(), defaultPanel);
    }

    /** Returns the module that the options would describe with {@code panelName} as the value of {@code --panel}. */
    PanelSetup setup(Optional<String> panelName, Panel defaultPanel) {
        return UsageException.blamingUser(() -> read(panelName, defaultPanel));
    }

    private PanelSetup read(Optional<String> panelName, Panel defaultPanel) {
        Panel named = panelName.isPresent() ? panelNamed(panelName.get(), defaultPanel) : null;
        BusKind namedBus = bus.isGiven() ? BusKind.named(bus.get()) : null;
        Wiring wired = wiring.isGiven() ? readWiring(wiring.get(), named, namedBus) : null;
        Panel used = wired != null ? wired.panel() : Objects.requireNonNullElse(named, defaultPanel);
        BusKind usedBus = wired != null ? wired.bus() : Objects.requireNonNullElse(namedBus, used.defaultBus());
        Panel mounted = rotate.isGiven() ? used.withRotation(Rotation.ofDegrees(rotate.get())) : used;
        used.port(usedBus); // Refuses a bus that the panel does not work on.
        return new PanelSetup(mounted, usedBus, Optional.ofNullable(wired));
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
