package dev.bezel.pi4j.board;

import com.pi4j.context.Context;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.input.Keys;
import java.util.Optional;

/** All that a wiring names, claimed from Pi4J. */
public final class Board implements AutoCloseable {
    private final Claims claims;
    private final Wiring wiring;
    private final Optional<Pins> pins;
    private final Optional<I2cDevice> expander;
    private final Lamps lamps;
    private final InputThread inputs;

    private Board(Claims claims, Wiring wiring) {
        this.claims = claims;
        this.wiring = wiring;
        this.expander = wiring.expander().map(board -> ExpanderDevice.open(claims, wiring.i2cBus(), board));
        this.pins = expander.isPresent() ? Optional.empty() : Optional.of(ModulePins.open(claims, wiring));
        this.lamps = new Lamps(claims, wiring.lamps());
        this.inputs = new InputThread(claims, wiring.controls());
    }

    /** Claims everything, or throws {@link BusException} and keeps nothing. */
    public static Board open(Context pi4j, Wiring wiring) {
        Claims claims = new Claims(pi4j);
        try {
            return new Board(claims, wiring);
        } catch (BusException e) {
            claims.close();
            throw e;
        }
    }

    public Optional<Pins> pins() {
        return pins;
    }

    public Optional<I2cDevice> expander() {
        return expander;
    }

    public void light(Backlight backlight) {
        lamps.set(backlight);
    }

    public void sendKeysTo(Keys keys) {
        Optional<Expander> withKeys =
                wiring.expander().filter(board -> !board.keys().isEmpty());
        inputs.start(keys, withKeys.map(board -> scanner -> scanner.addKeysOf(board, expander.orElseThrow())));
    }

    @Override
    public void close() {
        inputs.stop();
        claims.close();
    }
}
