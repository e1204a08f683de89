package dev.bezel.linux.backend;

import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.HardwareBackend;
import dev.bezel.controllers.internal.board.Board;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import dev.bezel.linux.board.LinuxHost;

/** Runs an app on real pins, through the kernel's own interfaces. */
public final class LinuxBackend implements HardwareBackend {
    @Override
    public String name() {
        return "linux";
    }

    @Override
    public Hardware open(Wiring wiring, Keys keys) {
        return Board.open(LinuxHost.here(), wiring, keys);
    }
}
