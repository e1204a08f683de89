package dev.bezel.controllers.t6963c;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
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

/** A graphic module with a T6963C that drives its glass as one area (single scan). Immutable. */
public final class T6963c implements Controller {
    /**
     * The chip needs 16 clock cycles for each byte. With a glass of 64 rows or more, its clock is at least 1.97 MHz.
     */
    private static final Timing SAFE = new Timing(Map.ofEntries(
            Map.entry(Wait.POWER_ON, 10_000_000),
            Map.entry(Wait.RESET_PULSE, 5_000_000),
            Map.entry(Wait.RESET_RECOVERY, 6_000_000),
            Map.entry(Wait.INSTRUCTION, 9_000),
            Map.entry(Wait.DATA, 9_000),
            Map.entry(Wait.E_CYCLE, 300),
            Map.entry(Wait.E_HIGH, 150),
            Map.entry(Wait.E_LOW, 150),
            Map.entry(Wait.ADDRESS_SETUP, 100),
            Map.entry(Wait.ADDRESS_HOLD, 10),
            Map.entry(Wait.DATA_SETUP, 80),
            Map.entry(Wait.DATA_HOLD, 40),
            Map.entry(Wait.READ_DELAY, 150)));

    private static final Port PORT = new Port(Port.Protocol.INTEL, ChipSelects.activeLow(Pin.CS), Port.Reset.OPTIONAL);

    private final RasterLayout layout;

    private T6963c(RasterLayout layout) {
        this.layout = layout;
    }

    /**
     * Returns a module whose font select pin, FS, is low, which gives eight dots to a byte. The driver stays in the
     * first 8 KiB of RAM, and relies only on the bytes that are on the glass. That also works with a smaller RAM, whose
     * bytes appear again at higher addresses.
     *
     * @param width up to 384
     * @param height a multiple of 16, from 64 to 128
     */
    public static T6963c of(int width, int height) {
        if (width < 1 || width > 384 || height < 64 || height > 128 || height % 16 != 0) {
            throw new IllegalArgumentException(
                    "A T6963C module is up to 384 dots wide, and 64, 80, 96, 112 or 128 high, not " + width + "x"
                            + height);
        }
        return new T6963c(RasterLayout.of(width, height));
    }

    /** Returns this module with 6 or 8 dots to a byte, as its FS pin is high or low. */
    public T6963c withDotsPerByte(int dots) {
        if (dots != 6 && dots != Byte.SIZE) {
            throw new IllegalArgumentException("A T6963C module has 6 or 8 dots to a byte, not " + dots);
        }
        return new T6963c(layout.withDotsPerByte(dots));
    }

    /**
     * Returns this module with its true RAM size, a power of two. The driver then keeps recent screens in the spare
     * part. A size that is too large garbles the picture.
     */
    public T6963c withRam(int bytes) {
        return new T6963c(layout.withRam(bytes));
    }

    @Override
    public String name() {
        return "T6963C";
    }

    @Override
    public Geometry geometry() {
        return new Geometry.Pixels(layout.size());
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.GPIO8);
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
        return new DriverDisplay(geometry(), bus, new T6963cDriver(layout, bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.parallel(
                layout.size(),
                PORT,
                T6963cEmulator.LIMITS,
                time,
                monitor -> new T6963cEmulator(layout.size(), layout.dotsPerByte(), layout.ramBytes(), monitor));
    }

    @Override
    public List<Variation> variations() {
        return List.of(
                new Variation("dots-per-byte", text -> withDotsPerByte(ValueParser.whole(text, 6, 8))),
                new Variation("ram", text -> withRam(ValueParser.bytes(text))));
    }
}
