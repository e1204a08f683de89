package dev.bezel.controllers.internal.module;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.driver.paged.PagePlanner;
import dev.bezel.controllers.internal.driver.paged.PagedCommands;
import dev.bezel.controllers.internal.driver.paged.PagedDriver;
import dev.bezel.controllers.internal.emulation.ChipMonitor;
import dev.bezel.controllers.internal.emulation.EmulatedChip;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.emulation.SerialLimits;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import dev.bezel.controllers.internal.glass.OledGlass;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * What a module with an SH1106 and one with an SSD1306 have in common: an OLED panel, on SPI or I2C. The chip's own
 * class supplies its commands, its planner and its emulator.
 *
 * @param i2cAddresses as in {@link Controller#i2cAddresses}
 */
public record OledModule(OledGlass glass, ContrastRange contrast, List<Integer> i2cAddresses) {
    public static final List<BusKind> BUSES = List.of(BusKind.SPI, BusKind.I2C);
    public static final Timing TIMING = PagedDriver.timing(BUSES);

    public static Port port(BusKind bus) {
        return Port.of(bus == BusKind.I2C ? Port.Protocol.I2C : Port.Protocol.SPI);
    }

    public GlassLayout layout() {
        return glass.layout();
    }

    public Geometry geometry() {
        return new Geometry.Pixels(layout().size());
    }

    public Display drive(PagedCommands commands, PagePlanner planner, Bus bus, Timing timing) {
        return new DriverDisplay(geometry(), bus, new PagedDriver(layout(), commands, planner, bus, timing));
    }

    public Emulator emulate(
            BusKind bus, SerialLimits limits, TimeSource time, Function<ChipMonitor, EmulatedChip> chip) {
        return bus == BusKind.I2C
                ? EmulatedModule.i2c(layout().size(), i2cAddresses, limits, time, chip)
                : EmulatedModule.spi(layout().size(), port(bus), limits, time, chip);
    }

    /** Returns the wiring file's keys, given the chip's own methods for setting them. */
    public List<Variation> variations(
            IntFunction<Controller> withColumnOffset,
            IntFunction<Controller> withRowOffset,
            IntFunction<Controller> withComPins) {
        int last = layout().ramColumns() - 1;
        return List.of(
                new Variation("column-offset", text -> withColumnOffset.apply(ValueParser.whole(text, 0, last))),
                new Variation("row-offset", text -> withRowOffset.apply(ValueParser.whole(text, 0, 63))),
                new Variation("com-pins", text -> withComPins.apply(comPins(text))));
    }

    /** Reads the argument of DA. It is hexadecimal with or without 0x, as data sheets and other drivers give it. */
    private static int comPins(String text) {
        if (!text.matches("(?i)(0x)?[\\da-f]{1,2}")) {
            throw new IllegalArgumentException("\"" + text + "\" is no argument of the command DA. Write 0x02 or 0x12");
        }
        return Integer.parseInt(text.replaceFirst("(?i)0x", ""), 16);
    }
}
