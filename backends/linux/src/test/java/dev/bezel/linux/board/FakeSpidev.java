package dev.bezel.linux.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.internal.transport.BitBangSpi;
import dev.bezel.linux.kernel.BusAbi;
import dev.bezel.linux.kernel.Errno;
import dev.bezel.time.TimeSource;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/** An open {@code /dev/spidev0.0}, which an earlier program left in mode 3 with 9 bits, and a module on it. */
final class FakeSpidev implements FakeKernel.OpenFile {
    private static final int LONGEST = 4096;
    private static final int EMSGSIZE = 90;

    private final Pins module;
    private final Pins select;
    private final TimeSource time;
    private int mode = BusAbi.SPI_CPHA | BusAbi.SPI_CPOL;
    private int bits = 9;
    private SpiDevice wires;

    FakeSpidev(Pins module, boolean isOnCe, TimeSource time) {
        this.module = module;
        this.select = isOnCe ? module : (pin, high) -> {};
        this.time = time;
        select.set(Pin.CS, true);
    }

    @Override
    public int ioctl(int request, ByteBuffer argument) {
        switch (request) {
            case BusAbi.SPI_IOC_RD_MODE -> argument.put(0, (byte) mode);
            case BusAbi.SPI_IOC_WR_MODE -> mode = argument.get(0);
            case BusAbi.SPI_IOC_WR_BITS_PER_WORD -> bits = argument.get(0);
            case BusAbi.SPI_IOC_WR_MAX_SPEED_HZ -> {
                if (argument.getInt(0) == 0) {
                    return -Errno.EINVAL;
                }
                wires = new BitBangSpi(
                        module, new Timing(Map.of(Wait.SCK_CYCLE, 1_000_000_000 / argument.getInt(0))), time);
            }
            default -> {
                return -Errno.ENOTTY;
            }
        }
        return 0;
    }

    @Override
    public int write(byte[] bytes, int length) {
        if (length > LONGEST) {
            return -EMSGSIZE;
        }
        assertThat(List.of(mode, bits)).as("the mode and the bits").containsExactly(0, 8);
        select.set(Pin.CS, false);
        wires.write(bytes, length);
        select.set(Pin.CS, true);
        return length;
    }
}
