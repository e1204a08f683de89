package dev.bezel.pi4j;

import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProviderBase;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.transport.BitBangSpi;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.time.TimeSource;
import java.util.Arrays;
import java.util.Map;

/** A Pi4J provider whose SPI is wired to a board's emulated module, at the speed that it was opened with. */
final class EmulatedSpiBuses extends SpiProviderBase {
    private final EmulatedBoard board;
    private final Wiring wiring;

    EmulatedSpiBuses(EmulatedBoard board, Wiring wiring) {
        super(board.release.spiProvider, "Emulated SPI");
        this.board = board;
        this.wiring = wiring;
    }

    @Override
    public int getPriority() {
        return 1000;
    }

    @Override
    public Spi create(SpiConfig config) {
        Timing timing = new Timing(Map.of(Wait.SCK_CYCLE, 1_000_000_000 / config.baud()));
        SpiDevice wires = new BitBangSpi(board.module, timing, TimeSource.system());
        boolean onCe = wiring.panel().port(BusKind.SPI).protocol() == Port.Protocol.SPI
                && !wiring.gpios().containsKey(Pin.CS);
        Pins select = onCe ? board.module : (pin, high) -> {};
        Spi device = new SpiBase(this, config) {
            @Override
            public int write(byte[] data, int offset, int length) {
                return board.release.ofSpiWrite(send(data, offset, length), length, data.length);
            }

            private boolean send(byte[] data, int offset, int length) {
                if (board.plugged) {
                    select.set(Pin.CS, false);
                    wires.write(Arrays.copyOfRange(data, offset, offset + length), length);
                    select.set(Pin.CS, true);
                }
                return board.plugged;
            }

            @Override
            public int write(byte value) {
                throw new UnsupportedOperationException();
            }

            @Override
            public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
                boolean sent = send(write, writeOffset, length);
                Arrays.fill(read, readOffset, readOffset + length, (byte) 0);
                return board.release.ofSpiTransfer(sent, length, read.length);
            }

            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                throw new UnsupportedOperationException();
            }
        };
        context.registry().add(device);
        return device;
    }
}
