package dev.bezel.launcher.remote;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.Panels;
import dev.bezel.controllers.Rotation;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.hd44780.Hd44780;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.lc7981.Lc7981;
import dev.bezel.display.Geometry;
import dev.bezel.launcher.remote.protocol.PanelDescription;
import dev.bezel.launcher.run.PanelSetup;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds a panel to emulate here for one that is somewhere else: the same one, or else one of the same shape. */
public final class PanelMatch {
    private PanelMatch() {}

    /** {@code own} is this app's default panel, which may be one that Bezel does not know. */
    public static PanelSetup of(PanelDescription far, Panel own) {
        Stream<Supplier<Panel>> named = Stream.<Supplier<Panel>>of(() -> Panels.named(far.name()));
        Stream<Supplier<Panel>> others =
                Stream.concat(Stream.of(own), Panels.all().stream()).map(panel -> () -> panel);
        Stream<Supplier<Panel>> generic =
                Stream.of(() -> generic(far.geometry(), false), () -> generic(far.geometry(), true));
        Panel match = (own.name().equals(far.name()) ? Stream.of(others, generic) : Stream.of(named, others, generic))
                .flatMap(candidates -> candidates)
                .flatMap(candidate -> shaped(candidate, far.geometry()).stream())
                .findFirst()
                .orElseThrow(() -> new BackendUnavailableException("This jar cannot emulate the panel " + far.name()
                        + " of " + far.geometry().size() + " dots. Use the jar of the app that has that panel"));
        BusKind bus =
                match.name().equals(far.name()) && match.controller().buses().contains(far.bus())
                        ? far.bus()
                        : match.defaultBus();
        return new PanelSetup(match.withName(far.name()).withLook(far.look()), bus, Optional.empty());
    }

    /** Returns a panel with the ROM or the rotation that gives it a geometry, if it exists and can have that. */
    private static Optional<Panel> shaped(Supplier<Panel> candidate, Geometry wanted) {
        try {
            Panel panel = candidate.get().withRotation(Rotation.NONE);
            if (wanted instanceof Geometry.Characters cells && panel.controller() instanceof Hd44780 chip) {
                panel = panel.withController(chip.withRom(cells.rom()));
            } else if (!panel.geometry().equals(wanted)) {
                panel = panel.withRotation(Rotation.CLOCKWISE_90);
            }
            return Optional.of(panel).filter(shaped -> shaped.geometry().equals(wanted));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Panel generic(Geometry geometry, boolean onItsSide) {
        Size size =
                onItsSide ? new Size(geometry.size().height(), geometry.size().width()) : geometry.size();
        return Panel.of(
                "",
                geometry instanceof Geometry.Characters cells
                        ? Hd44780.of(cells.columns(), cells.rows())
                        : Lc7981.of(size.width(), size.height()));
    }
}
