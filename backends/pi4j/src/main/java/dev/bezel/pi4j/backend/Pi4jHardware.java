package dev.bezel.pi4j.backend;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.input.Keys;
import dev.bezel.pi4j.board.Board;
import java.util.Optional;

/** A board in a Pi4J context of Bezel's own, with whichever providers Pi4J finds on the class path. */
final class Pi4jHardware implements Hardware {
    private final Context pi4j;
    private final Board board;

    private Pi4jHardware(Context pi4j, Board board) {
        this.pi4j = pi4j;
        this.board = board;
    }

    static Hardware open(Wiring wiring, Keys keys) {
        Context pi4j = newContext();
        try {
            Board board = Board.open(pi4j, wiring);
            board.sendKeysTo(keys);
            return new Pi4jHardware(pi4j, board);
        } catch (BusException e) {
            pi4j.shutdown();
            throw e;
        }
    }

    @Override
    public Optional<Pins> pins() {
        return board.pins();
    }

    @Override
    public Optional<I2cDevice> i2c() {
        return board.i2c();
    }

    @Override
    public Optional<SpiDevice> spi() {
        return board.spi();
    }

    @Override
    public void light(Backlight backlight) {
        board.light(backlight);
    }

    @Override
    public void beep(Beep pattern) {
        board.beep(pattern);
    }

    @Override
    public void led(String name, double level) {
        board.led(name, level);
    }

    @Override
    public void close() {
        board.close();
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
