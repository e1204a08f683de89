package dev.bezel.pi4j.backend;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import dev.bezel.controllers.backend.BackendUnavailableException;
import dev.bezel.controllers.backend.Connection;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.pi4j.Pi4jPins;

/** Pins in a Pi4J context of Bezel's own, with whichever providers Pi4J finds on the class path. */
final class Pi4jConnection implements Connection {
    private final Context pi4j;
    private final Pi4jPins pins;

    private Pi4jConnection(Context pi4j, Pi4jPins pins) {
        this.pi4j = pi4j;
        this.pins = pins;
    }

    static Connection open(Wiring wiring) {
        Context pi4j = newContext();
        try {
            return new Pi4jConnection(pi4j, Pi4jPins.open(pi4j, wiring));
        } catch (BusException e) {
            pi4j.shutdown();
            throw e;
        }
    }

    @Override
    public Pins pins() {
        return pins;
    }

    @Override
    public void close() {
        pins.close();
        pi4j.shutdown();
    }

    private static Context newContext() {
        try {
            return Pi4J.newAutoContext();
        } catch (RuntimeException | LinkageError e) {
            throw new BackendUnavailableException(
                    "Pi4J could not start: " + e + ". It needs Raspberry Pi OS and a user in the gpio group", e);
        }
    }
}
