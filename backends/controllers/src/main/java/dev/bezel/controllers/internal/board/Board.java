package dev.bezel.controllers.internal.board;

import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.output.BeepPlayer;
import dev.bezel.controllers.internal.transport.Buses;
import dev.bezel.controllers.wiring.SpiLine;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.input.Keys;
import java.time.Duration;
import java.util.Optional;

/** All that a wiring names, claimed from a host. */
public final class Board implements Hardware {
    private final Claims claims;
    private final Wiring wiring;
    private final Pins pins;
    private final Optional<I2cDevice> i2c;
    private final Optional<SpiDevice> spi;
    private final Lamps lamps;
    private final Leds leds;
    private final InputThread inputs;
    private final Optional<BeepPlayer> beeper;

    private Board(Host host, Wiring wiring) {
        this.claims = new Claims(host, wiring);
        this.wiring = wiring;
        this.i2c = wiring.i2c()
                .map(line -> I2cPort.open(
                        claims, host.i2c(line), line, wiring.expander().isPresent()));
        this.spi = wiring.spi().map(line -> openSpi(host, line));
        claims.openPwm();
        this.pins = new ModulePins(claims, wiring);
        this.lamps = new Lamps(claims, wiring.lamps());
        this.leds = new Leds(claims, wiring.leds());
        this.inputs = new InputThread(new ControlLines(host, claims, wiring), wiring);
        // This is last, so that no thread is left behind if something cannot be claimed.
        this.beeper = wiring.beeper().map(line -> BeepPlayer.start(Beeper.open(claims, line)));
    }

    /** Claims everything, or fails as the host's claims do and closes the host. */
    public static Board open(Host host, Wiring wiring) {
        try {
            return new Board(host, wiring);
        } catch (RuntimeException e) {
            host.close();
            throw e;
        }
    }

    /** As {@link #open(Host, Wiring)}, and starts reading the controls. */
    public static Board open(Host host, Wiring wiring, Keys keys) {
        Board board = open(host, wiring);
        try {
            board.sendKeysTo(keys);
            return board;
        } catch (RuntimeException e) {
            board.close();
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

    private SpiDevice openSpi(Host host, SpiLine line) {
        Duration cycle =
                Buses.spiCycle(wiring.panel().port(BusKind.SPI), wiring.panel().timing());
        SpiDevice device = host.spi(line, (int) (1_000_000_000 / Math.max(1, cycle.toNanos())));
        String name = "the display on SPI bus " + line.bus();
        return (bytes, length) -> claims.run(name, () -> device.write(bytes, length));
    }
}
