package dev.bezel.controllers.lc7981;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.driver.raster.RasterLayout;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A graphic module with an LC7981 or an HD61830. Immutable. */
public final class Lc7981 implements Controller {
    /**
     * No execution times or pulse widths for E could be found from Sanyo. These values cover every figure that was
     * found for the LC7981 or the HD61830.
     */
    private static final Timing SAFE = new Timing(Map.ofEntries(
            Map.entry(Wait.POWER_ON, 10_000_000),
            Map.entry(Wait.RESET_PULSE, 5_000_000),
            Map.entry(Wait.RESET_RECOVERY, 6_000_000),
            Map.entry(Wait.INSTRUCTION, 0),
            Map.entry(Wait.DATA, 30_000),
            Map.entry(Wait.BIT, 40_000),
            Map.entry(Wait.E_CYCLE, 1000),
            Map.entry(Wait.E_HIGH, 450),
            Map.entry(Wait.E_LOW, 450),
            Map.entry(Wait.ADDRESS_SETUP, 140),
            Map.entry(Wait.ADDRESS_HOLD, 10),
            Map.entry(Wait.DATA_SETUP, 220),
            Map.entry(Wait.DATA_HOLD, 20),
            Map.entry(Wait.READ_DELAY, 140)));

    private static final Port PORT =
            new Port(Port.Protocol.MOTOROLA, ChipSelects.activeLow(Pin.CS), Port.Reset.OPTIONAL);

    private final RasterLayout layout;

    private Lc7981(RasterLayout layout) {
        this.layout = layout;
    }

    /**
     * Returns a module whose RAM size is not known. The driver stays in the first 8 KiB, and relies only on the bytes
     * that are on the glass. That also works with a smaller RAM, whose bytes appear again at higher addresses.
     *
     * @param width a multiple of 16, since the chip takes an even number of bytes to a row
     */
    public static Lc7981 of(int width, int height) {
        if (width < 16 || width % 16 != 0 || width > 1024 || height < 1 || height > 256) {
            throw new IllegalArgumentException(
                    "An LC7981 module is a multiple of 16 dots wide, up to 1024, and 1 to 256 high, not " + width + "x"
                            + height);
        }
        return new Lc7981(RasterLayout.of(width, height));
    }

    /**
     * Returns this module with its true RAM size. The driver then keeps recent screens in the spare part, so that going
     * back to one costs only what changed on it. A size that is too large garbles the picture.
     */
    public Lc7981 withRam(int bytes) {
        return new Lc7981(layout.withRam(bytes));
    }

    @Override
    public String name() {
        return "LC7981";
    }

    @Override
    public Geometry geometry() {
        return new Geometry.Pixels(layout.size());
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.GPIO8, BusKind.MCP23017);
    }

    @Override
    public Port port(BusKind bus) {
        return PORT;
    }

    @Override
    public Timing defaultTiming() {
        return SAFE;
    }

    @Override
    public Display drive(Bus bus, Timing timing) {
        return new DriverDisplay(geometry(), bus, new Lc7981Driver(layout, bus, timing));
    }

    /** The emulated RAM has the declared size, or else 8 KiB. Higher addresses wrap round to the same bytes. */
    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.parallel(
                layout.size(),
                PORT,
                Lc7981Emulator.LIMITS,
                time,
                monitor -> new Lc7981Emulator(layout.size(), layout.ramBytes(), monitor));
    }

    @Override
    public List<TestPattern> testPatterns() {
        return Stream.concat(Controller.super.testPatterns().stream(), Stream.of(RamPattern.of(layout)))
                .toList();
    }

    @Override
    public List<Variation> variations() {
        return List.of(new Variation("ram", text -> withRam(ValueParser.bytes(text))));
    }
}
