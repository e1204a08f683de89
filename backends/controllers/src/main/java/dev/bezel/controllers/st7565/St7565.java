package dev.bezel.controllers.st7565;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.driver.Operands;
import dev.bezel.controllers.internal.driver.paged.PageModePlanner;
import dev.bezel.controllers.internal.driver.paged.PagedDriver;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import dev.bezel.controllers.internal.module.Directions;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;

/**
 * A graphic module with an ST7565 or an ST7567 on SPI. The scan directions, the column offset and the voltages depend
 * on the glass, so take them from the module's own data sheet. Immutable.
 */
public final class St7565 implements Controller {
    private static final List<BusKind> BUSES = List.of(BusKind.SPI);
    private static final Timing SAFE = PagedDriver.timing(BUSES);

    private final St7565Commands commands;

    private St7565(St7565Commands commands) {
        this.commands = commands;
    }

    /**
     * Returns a module that is set up as an EA DOGM128 is: reversed columns, no offset, a bias of 1/9, the resistor
     * ratio 7 and a contrast of 24.
     *
     * @param width up to 132
     * @param height a multiple of 8, from 16 to 64
     */
    public static St7565 of(int width, int height) {
        return new St7565(new St7565Commands(
                new GlassLayout(new Size(width, height), 132, 0, 0, true, false), 9, 7, contrast(0x18)));
    }

    /** Returns this module with its leftmost dot at another column address. */
    public St7565 withColumnOffset(int column) {
        return with(commands.layout().withFirstColumn(column));
    }

    /** Returns this module with the start line, from 0 to 63, at which its glass shows RAM from the top. */
    public St7565 withFirstLine(int line) {
        return with(commands.layout().withFirstLine(line));
    }

    /**
     * Returns this module with its scan directions. Reversed {@code columns} send the command A1, and reversed {@code
     * rows} send C8.
     */
    public St7565 withReversed(boolean columns, boolean rows) {
        return with(commands.layout().reversed(columns, rows));
    }

    /** Returns this module with a bias of 1/7 or 1/9, given as 7 or 9. */
    public St7565 withBias(int bias) {
        if (bias != 7 && bias != 9) {
            throw new IllegalArgumentException("The bias is 7 for 1/7 or 9 for 1/9, not " + bias);
        }
        return new St7565(new St7565Commands(commands.layout(), bias, commands.ratio(), commands.contrast()));
    }

    /** Returns this module with another resistor ratio, from 0 to 7. */
    public St7565 withRatio(int ratio) {
        return new St7565(new St7565Commands(
                commands.layout(),
                commands.bias(),
                Operands.inRange("The resistor ratio", ratio, 0, 7),
                commands.contrast()));
    }

    /**
     * Returns this module with another usual value for the contrast register, from 0 to 63. A {@link Display#contrast}
     * of 50 sets that value.
     */
    public St7565 withContrast(int register) {
        return new St7565(new St7565Commands(commands.layout(), commands.bias(), commands.ratio(), contrast(register)));
    }

    @Override
    public String name() {
        return "ST7565";
    }

    @Override
    public Geometry geometry() {
        return new Geometry.Pixels(commands.layout().size());
    }

    @Override
    public List<BusKind> buses() {
        return BUSES;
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
        GlassLayout layout = commands.layout();
        return new DriverDisplay(
                geometry(), bus, new PagedDriver(layout, commands, new PageModePlanner(layout, bus), bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.spi(
                geometry().size(),
                port(bus),
                St7565Emulator.LIMITS,
                time,
                monitor -> new St7565Emulator(commands.layout(), commands.contrast(), monitor));
    }

    @Override
    public List<Variation> variations() {
        return List.of(
                new Variation("column-offset", text -> withColumnOffset(ValueParser.whole(text, 0, 131))),
                new Variation("first-line", text -> withFirstLine(ValueParser.whole(text, 0, 63))),
                Directions.variation(this::withReversed),
                new Variation("bias", text -> withBias(ValueParser.whole(text.replaceFirst("^1/", ""), 7, 9))),
                new Variation("ratio", text -> withRatio(ValueParser.whole(text, 0, 7))),
                new Variation("contrast", text -> withContrast(ValueParser.whole(text, 0, 63))));
    }

    private St7565 with(GlassLayout layout) {
        return new St7565(new St7565Commands(layout, commands.bias(), commands.ratio(), commands.contrast()));
    }

    private static ContrastRange contrast(int usual) {
        return new ContrastRange(0, usual, 63);
    }
}
