package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.driver.paged.PagedDriver;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;

/** An OLED module with an SSD1306 and its own charge pump. Immutable. */
public final class Ssd1306 implements Controller {
    static final int COLUMNS = 128;

    private static final List<BusKind> BUSES = List.of(BusKind.SPI, BusKind.I2C);
    private static final Timing SAFE = PagedDriver.timing(BUSES);
    private static final ContrastRange CONTRAST = new ContrastRange(0, 0xCF, 0xFF);

    private final GlassLayout layout;

    private Ssd1306(GlassLayout layout) {
        this.layout = layout;
    }

    /**
     * Returns a module whose glass is in the middle of the chip's 128 columns.
     *
     * @param height a multiple of 8, from 16 to 64
     */
    public static Ssd1306 of(int width, int height) {
        return new Ssd1306(GlassLayout.ofOled(width, height, COLUMNS));
    }

    /** Returns this module with its leftmost dot at another column address. */
    public Ssd1306 withColumnOffset(int column) {
        return new Ssd1306(layout.withFirstColumn(column));
    }

    @Override
    public String name() {
        return "SSD1306";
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
                        layout, new Ssd1306Commands(layout, CONTRAST), new Ssd1306Planner(layout, bus), bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.serial(
                layout.size(),
                port(bus),
                Ssd1306Emulator.LIMITS,
                time,
                monitor -> new Ssd1306Emulator(layout, CONTRAST, monitor));
    }

    @Override
    public List<Variation> variations() {
        return List.of(
                new Variation("column-offset", text -> withColumnOffset(ValueParser.whole(text, 0, COLUMNS - 1))));
    }
}
