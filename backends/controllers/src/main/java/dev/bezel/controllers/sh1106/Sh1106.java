package dev.bezel.controllers.sh1106;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.driver.paged.PageModePlanner;
import dev.bezel.controllers.internal.driver.paged.PagedDriver;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;

/** An OLED module with an SH1106 and its own converter. Immutable. */
public final class Sh1106 implements Controller {
    private static final List<BusKind> BUSES = List.of(BusKind.SPI, BusKind.I2C);
    private static final Timing SAFE = PagedDriver.timing(BUSES);
    private static final ContrastRange CONTRAST = new ContrastRange(0, 0x80, 0xFF);

    private final GlassLayout layout;

    private Sh1106(GlassLayout layout) {
        this.layout = layout;
    }

    /**
     * Returns a module whose glass is in the middle of the chip's 132 columns, so that one of 128 starts at column 2.
     *
     * @param height a multiple of 8, from 16 to 64
     */
    public static Sh1106 of(int width, int height) {
        return new Sh1106(GlassLayout.ofOled(width, height, 132));
    }

    /** Returns this module with its leftmost dot at another column address. */
    public Sh1106 withColumnOffset(int column) {
        return new Sh1106(layout.withFirstColumn(column));
    }

    @Override
    public String name() {
        return "SH1106";
    }

    @Override
    public Geometry geometry() {
        return new Geometry.Pixels(layout.size());
    }

    @Override
    public List<BusKind> buses() {
        return BUSES;
    }

    @Override
    public Port port(BusKind bus) {
        return Port.of(bus == BusKind.I2C ? Port.Protocol.I2C : Port.Protocol.SPI);
    }

    @Override
    public Timing defaultTiming() {
        return SAFE;
    }

    @Override
    public Display drive(Bus bus, Timing timing) {
        return new DriverDisplay(
                geometry(),
                bus,
                new PagedDriver<>(
                        layout, new Sh1106Commands(layout, CONTRAST), new PageModePlanner(layout, bus), bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.serial(
                layout.size(),
                port(bus),
                Sh1106Emulator.LIMITS,
                time,
                monitor -> new Sh1106Emulator(layout, CONTRAST, monitor));
    }

    @Override
    public List<Variation> variations() {
        return List.of(new Variation("column-offset", text -> withColumnOffset(ValueParser.whole(text, 0, 131))));
    }
}
