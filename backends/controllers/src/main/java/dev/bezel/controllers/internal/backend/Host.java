package dev.bezel.controllers.internal.backend;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import java.util.Optional;

/** What the launcher offers a backend. */
public interface Host {
    /** Returns the name of what is being shown. */
    String title();

    Panel panel();

    BusKind bus();

    /** Returns the wiring file's content, if there is one. */
    Optional<Wiring> wiring();

    /** Puts an emulated module on the driver's pins, as the studio's first station. Call it while connecting. */
    DesignSession studio();

    Capture camera();

    /** Returns where the app takes its input. */
    Keys keys();

    /** Ends the run. Safe from any thread. */
    void quit();
}
