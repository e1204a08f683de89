package dev.bezel.pi4j.board;

import com.pi4j.context.Context;
import dev.bezel.controllers.bus.BusException;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.output.BeepPlayer;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.input.Keys;
import java.util.Optional;

/** All that a wiring names, claimed from Pi4J. */
public final class Board implements Hardware {
    private final ClaimedResources claims;
    private final Wiring wiring;
    private final Pins pins;
    private final Optional<I2cDevice> i2c;
    private final Optional<SpiDevice> spi;
    private final Lamps lamps;
    private final Leds leds;
    private final InputThread inputs;
    private final Optional<BeepPlayer> beeper;

    private Board(ClaimedResources claims, Wiring wiring) {
        this.claims = claims;
        this.wiring = wiring;
        this.i2c = wiring.i2c()
                .map(line -> I2cPort.open(claims, line, wiring.expander().isPresent()));
        this.spi = wiring.spi()
                .map(line -> new SpiPort(claims, line, wiring.panel().timing()));
        this.pins = ModulePins.open(claims, wiring);
        this.lamps = new Lamps(claims, wiring.lamps());
        this.leds = new Leds(claims, wiring.leds());
        this.inputs = new InputThread(claims, wiring);
        // This is last, so that no thread is left behind if something cannot be claimed.
        this.beeper = wiring.beeper().map(line -> BeepPlayer.start(Beeper.open(claims, line)));
    }

    /** Claims everything, or throws {@link BusException} and keeps nothing. */
    public static Board open(Context pi4j, Wiring wiring) {
        ClaimedResources claims = new ClaimedResources(pi4j);
        try {
            return new Board(claims, wiring);
        } catch (BusException e) {
            claims.close();
            throw e;
        }
    }

    @Override
    public Optional<Pins> pins() {
        return Optional.of(pins);
    }

    @Override
    public Optional<I2cDevice> i2c() {
        return i2c;
    }

    @Override
    public Optional<SpiDevice> spi() {
        return spi;
    }

    @Override
    public void light(Backlight backlight) {
        lamps.set(backlight);
    }

    @Override
    public void beep(Beep pattern) {
        beeper.ifPresent(player -> player.play(pattern));
    }

    @Override
    public void led(String name, double level) {
        leds.set(name, level);
    }

    public void sendKeysTo(Keys keys) {
        inputs.start(
                keys, i2c.filter(device -> !wiring.inputs().expanderButtons().isEmpty()));
    }

    @Override
    public void close() {
        beeper.ifPresent(BeepPlayer::close);
        leds.close();
        inputs.stop();
        claims.close();
    }
}
