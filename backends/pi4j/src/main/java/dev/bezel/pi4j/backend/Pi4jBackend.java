package dev.bezel.pi4j.backend;

import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.Host;

/** Runs an app on real pins. */
public final class Pi4jBackend implements Backend {
    @Override
    public String name() {
        return "pi4j";
    }

    @Override
    public Hardware connect(Host host) {
        return Pi4jHardware.open(host.wiring().orElseThrow(), host.keys());
    }
}
