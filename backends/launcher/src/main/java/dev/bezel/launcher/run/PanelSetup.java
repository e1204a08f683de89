package dev.bezel.launcher.run;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.wiring.Wiring;
import java.util.Optional;

/** The module that a run is for, its bus, and how it is wired if that is known. */
public record PanelSetup(Panel panel, BusKind bus, Optional<Wiring> wiring) {}
