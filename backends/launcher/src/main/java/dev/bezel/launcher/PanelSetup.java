package dev.bezel.launcher;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.Rotation;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.controllers.wiring.WiringFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The module that the options describe. The command line counts over the wiring file. */
record PanelSetup(Panel panel, BusKind bus, Optional<Wiring> wiring) {
    static PanelSetup of(Options options, Panel defaultPanel) {
        return UsageException.blamingUser(() -> read(options, defaultPanel));
    }

    private static PanelSetup read(Options options, Panel defaultPanel) {
        Panel named = options.panel == null ? null : panelNamed(options.panel, defaultPanel);
        BusKind bus = options.bus == null ? null : BusKind.named(options.bus);
        Optional<Wiring> wiring = Optional.ofNullable(options.wiring).map(file -> wiring(file, named, bus));

        Panel panel = wiring.map(Wiring::panel).orElse(Objects.requireNonNullElse(named, defaultPanel));
        BusKind used = wiring.map(Wiring::bus).orElse(Objects.requireNonNullElse(bus, panel.defaultBus()));
        Panel mounted = options.rotate == null ? panel : panel.withRotation(Rotation.ofDegrees(options.rotate));
        panel.port(used); // Refuses a bus that the panel does not work on.
        return new PanelSetup(mounted, used, wiring);
    }

    private static Panel panelNamed(String name, Panel own) {
        return own.name().equalsIgnoreCase(name) ? own : Panels.named(name);
    }

    private static Wiring wiring(Path file, @Nullable Panel panel, @Nullable BusKind bus) {
        try {
            return WiringFile.read(file, panel, bus);
        } catch (IOException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }
}
