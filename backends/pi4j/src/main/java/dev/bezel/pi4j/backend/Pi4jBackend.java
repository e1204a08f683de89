package dev.bezel.pi4j.backend;

import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.HardwareBackend;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;

/** Runs an app on real pins. */
public final class Pi4jBackend implements HardwareBackend {
    @Override
    public String name() {
        return "pi4j";
    }

    @Override
    public Hardware open(Wiring wiring, Keys keys) {
        return Pi4jHardware.open(wiring, keys);
    }
}
