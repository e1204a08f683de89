package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.backend.BusAssembler;
import dev.bezel.controllers.internal.backend.HardwareDisplay;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Display;
import dev.bezel.time.TimeSource;
import java.util.Optional;
import java.util.function.Supplier;

/** A module and all else that its wiring names, as a display that is closed when the app is done with it. */
public final class BoardDisplay {
    private final Board board;
    private final Bus bus;
    private final Display display;

    private BoardDisplay(Board board, Wiring wiring) {
        this.board = board;
        this.bus = new BusAssembler(
                        wiring.panel(), wiring.bus(), Optional.of(wiring), Optional.empty(), Optional.empty())
                .bus(Optional.of(board), TimeSource.system());
        this.display = new HardwareDisplay(wiring.panel().open(bus), board);
    }

    /** Claims everything, or throws {@link BusException} and keeps nothing. */
    public static BoardDisplay open(Supplier<Host> host, Wiring wiring) {
        try {
            return new BoardDisplay(Board.open(host.get(), wiring), wiring);
        } catch (BackendUnavailableException e) {
            throw new BusException(String.valueOf(e.getMessage()), e);
        }
    }

    public Board board() {
        return board;
    }

    public Bus bus() {
        return bus;
    }

    public Display display() {
        return display;
    }
}
