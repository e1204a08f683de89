package dev.bezel.controllers.ssd1322;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.driver.Operands;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import dev.bezel.controllers.internal.module.Directions;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;
import java.util.Map;

/**
 * An OLED module of 256x64 dots with an SSD1322, whose jumpers are set for 4-wire SPI. The chip has 16 levels of grey,
 * of which Bezel uses the darkest and the brightest. Immutable.
 */
public final class Ssd1322 implements Controller {
    private static final Size SIZE = new Size(256, 64);
    private static final int SEGMENTS = 480;
    private static final int DOTS_PER_COLUMN = 4;
    private static final int LAST_OFFSET = (SEGMENTS - SIZE.width()) / DOTS_PER_COLUMN;
    private static final ContrastRange CONTRAST = new ContrastRange(0, 0x9F, 0xFF);

    /** The chip takes no command for 300 ms after power-on. Its clock may be 10 MHz, but 4 suits longer wires. */
    private static final Timing SAFE = new Timing(Map.of(
            Wait.POWER_ON, 300_000_000,
            Wait.RESET_PULSE, 1_000_000,
            Wait.RESET_RECOVERY, 5_000_000,
            Wait.SCK_CYCLE, 250,
            Wait.TRANSFER, 10_000));

    /** Its columns are counted in dots. */
    private final GlassLayout layout;

    private Ssd1322(GlassLayout layout) {
        this.layout = layout;
    }

    /**
     * Returns the usual module, such as Newhaven's NHD-3.12-25664: it starts at column 28, and its rows are reversed.
     */
    public static Ssd1322 of() {
        return new Ssd1322(new GlassLayout(SIZE, SEGMENTS, 28 * DOTS_PER_COLUMN, 0, false, true));
    }

    /**
     * Returns this module with its leftmost dot at another column address, from 0 to 56. A column is four dots wide.
     */
    public Ssd1322 withColumnOffset(int column) {
        return new Ssd1322(layout.withFirstColumn(
                DOTS_PER_COLUMN * Operands.inRange("The column offset", column, 0, LAST_OFFSET)));
    }

    /** Returns this module with its scan directions, which are bits 1 and 4 of the first argument of the command A0. */
    public Ssd1322 withReversed(boolean columns, boolean rows) {
        return new Ssd1322(layout.reversed(columns, rows));
    }

    @Override
    public String name() {
        return "SSD1322";
    }

    @Override
    public Geometry geometry() {
        return new Geometry.Pixels(SIZE);
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.SPI);
    }

    @Override
    public Port port(BusKind bus) {
        return Port.of(Port.Protocol.SPI);
    }

    @Override
    public Timing defaultTiming() {
        return SAFE;
    }

    @Override
    public Display drive(Bus bus, Timing timing) {
        return new DriverDisplay(geometry(), bus, new Ssd1322Driver(layout, CONTRAST, bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.spi(
                SIZE,
                port(bus),
                Ssd1322Emulator.LIMITS,
                time,
                monitor -> new Ssd1322Emulator(layout, CONTRAST, monitor));
    }

    @Override
    public List<Variation> variations() {
        return List.of(
                new Variation("column-offset", text -> withColumnOffset(ValueParser.whole(text, 0, LAST_OFFSET))),
                Directions.variation(this::withReversed));
    }
}
