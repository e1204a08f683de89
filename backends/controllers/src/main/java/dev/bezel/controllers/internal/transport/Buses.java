package dev.bezel.controllers.internal.transport;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.List;

/** Opens the bus for a port. */
public final class Buses {
    private Buses() {}

    /** Returns a bus that is made of pin changes alone. On I2C it writes to the first of the addresses. */
    public static Bus onPins(
            Port port, BusKind kind, List<Integer> i2cAddresses, Timing timing, Pins pins, TimeSource time) {
        return switch (port.protocol()) {
            case MOTOROLA -> new GpioBus(kind, port.selects(), timing, pins, time);
            case INTEL -> new GpioBus(kind, port.selects(), timing, new IntelPins(pins), time);
            case SPI, FRAMED_SPI -> {
                Timing paced = timing.with(Wait.SCK_CYCLE, spiCycle(port, timing));
                yield spi(port, new BitBangSpi(pins, paced, time), paced, pins, time);
            }
            case I2C -> i2c(new BitBangI2c(pins, i2cAddresses.get(0), timing, time), timing, pins, time);
        };
    }

    /**
     * Returns the cycle at which to clock SPI where Bezel sets the clock. For an ST7920 it is so long that the chip is
     * done with one byte before the next has arrived. A whole frame is then one transfer, and takes less time than a
     * faster clock with a pause after each byte.
     */
    public static Duration spiCycle(Port port, Timing timing) {
        int busy = Math.max(timing.nanos(Wait.DATA), timing.nanos(Wait.INSTRUCTION));
        int clocks = ThreeWireSpiFraming.BYTE_CLOCKS;
        int pacing = port.protocol() == Port.Protocol.FRAMED_SPI ? (busy + clocks - 1) / clocks : 0;
        return Duration.ofNanos(Math.max(timing.nanos(Wait.SCK_CYCLE), pacing));
    }

    /** {@code pins} carries D/C, the select and reset. */
    public static Bus spi(Port port, SpiDevice device, Timing timing, Pins pins, TimeSource time) {
        PinCache cache = new PinCache(pins);
        Framing framing = port.protocol() == Port.Protocol.FRAMED_SPI
                ? new ThreeWireSpiFraming(device, cache)
                : new FourWireSpiFraming(device, cache);
        return new SerialBus(framing, cache, timing.nanos(Wait.SCK_CYCLE), timing, time);
    }

    /** {@code pins} carries reset. */
    public static Bus i2c(I2cDevice device, Timing timing, Pins pins, TimeSource time) {
        return new SerialBus(new I2cFraming(device), new PinCache(pins), timing.nanos(Wait.SCL_CYCLE), timing, time);
    }

    public static Bus expander(Port port, Expander expander, I2cDevice device, TimeSource time) {
        return new ExpanderBus(expander, port.selects(), device, time);
    }
}
