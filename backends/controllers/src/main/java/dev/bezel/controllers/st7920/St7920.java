package dev.bezel.controllers.st7920;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;
import java.util.Map;

/** A graphic module with an ST7920. Its PSB pin is low for {@link BusKind#SPI} and high for the others. Immutable. */
public final class St7920 implements Controller {

    /** The execution times are those of the slowest oscillator, 470 kHz, and the bus times those of 2.7 V. */
    private static final Timing SAFE = new Timing(Map.ofEntries(
            Map.entry(Wait.POWER_ON, 50_000_000),
            Map.entry(Wait.RESET_PULSE, 1_000_000),
            Map.entry(Wait.RESET_RECOVERY, 10_000_000),
            Map.entry(Wait.FIRST_SYNC, 150_000),
            Map.entry(Wait.INSTRUCTION, 83_000),
            Map.entry(Wait.DATA, 83_000),
            Map.entry(Wait.CLEAR, 10_000_000),
            Map.entry(Wait.E_CYCLE, 1800),
            Map.entry(Wait.E_HIGH, 450),
            Map.entry(Wait.E_LOW, 0),
            Map.entry(Wait.ADDRESS_SETUP, 10),
            Map.entry(Wait.ADDRESS_HOLD, 20),
            Map.entry(Wait.DATA_SETUP, 40),
            Map.entry(Wait.DATA_HOLD, 20),
            Map.entry(Wait.READ_DELAY, 260),
            Map.entry(Wait.SCK_CYCLE, 1000),
            Map.entry(Wait.TRANSFER, 10_000)));

    private final Size size;

    private St7920(Size size) {
        this.size = size;
    }

    /** Returns a module of 128x64 dots, or one that is 32 high and a multiple of 16 wide, up to 256. */
    public static St7920 of(int width, int height) {
        boolean flat = height == St7920Planner.ROWS && width >= 16 && width <= 256 && width % 16 == 0;
        if (!flat && (width != 128 || height != 64)) {
            throw new IllegalArgumentException(
                    "An ST7920 module is 128x64, or 32 high and a multiple of 16 wide up to 256, not " + width + "x"
                            + height);
        }
        return new St7920(new Size(width, height));
    }

    @Override
    public String name() {
        return "ST7920";
    }

    @Override
    public Geometry geometry() {
        return new Geometry.Pixels(size);
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.SPI, BusKind.GPIO4, BusKind.GPIO8);
    }

    @Override
    public Port port(BusKind bus) {
        return Port.of(bus == BusKind.SPI ? Port.Protocol.FRAMED_SPI : Port.Protocol.MOTOROLA);
    }

    @Override
    public Timing defaultTiming() {
        return SAFE;
    }

    @Override
    public Display drive(Bus bus, Timing timing) {
        return new DriverDisplay(geometry(), bus, new St7920Driver(size, bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return bus == BusKind.SPI
                ? EmulatedModule.spi(
                        size,
                        port(bus),
                        St7920Emulator.SERIAL,
                        time,
                        monitor -> new St7920Emulator(size, true, monitor))
                : EmulatedModule.parallel(
                        size,
                        port(bus),
                        St7920Emulator.PARALLEL,
                        time,
                        monitor -> new St7920Emulator(size, false, monitor));
    }
}
