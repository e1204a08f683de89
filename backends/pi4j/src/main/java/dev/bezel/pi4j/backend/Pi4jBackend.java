package dev.bezel.pi4j.backend;

import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.HardwareBackend;
import dev.bezel.controllers.internal.board.Board;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import dev.bezel.pi4j.board.Limits;
import dev.bezel.pi4j.board.Pi4jHost;

/** Runs an app on real pins, in a Pi4J context of Bezel's own with whichever providers are on the class path. */
public final class Pi4jBackend implements HardwareBackend {
    @Override
    public String name() {
        return "pi4j";
    }

    @Override
    public Hardware open(Wiring wiring, Keys keys) {
        return Board.open(Pi4jHost.withOwnContext(Limits.here(), wiring), wiring, keys);
    }
}
