package dev.bezel.controllers.sh1106;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.paged.PageModePlanner;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;
import dev.bezel.controllers.internal.module.OledModule;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;

/** An OLED module with an SH1106, powered by the chip's built-in DC-DC converter. Immutable. */
public final class Sh1106 implements Controller {
    private static final int COLUMNS = 132;
    private static final List<Integer> I2C_ADDRESSES = List.of(0x3C, 0x3D);
    private static final ContrastRange CONTRAST = new ContrastRange(0, 0x80, 0xFF);

    private final OledModule module;

    private Sh1106(OledGlass glass) {
        this.module = new OledModule(glass, CONTRAST, I2C_ADDRESSES);
    }

    /**
     * Returns a module whose glass is in the middle of the chip's 132 columns, so that one of 128 starts at column 2.
     * The sizes 128x32, 72x40 and 64x32 get the offsets of the modules that are sold.
     *
     * @param height a multiple of 8, from 16 to 64
     */
    public static Sh1106 of(int width, int height) {
        OledGlass centred = OledGlass.centred(width, height, COLUMNS);
        OledGlass glass =
                switch (width + "x" + height) {
                    case "128x32" -> centred.withRowOffset(16).withComPins(OledGlass.ALTERNATING);
                    case "72x40" -> centred.withRowOffset(12);
                    case "64x32" -> centred.withFirstColumn(32);
                    default -> centred;
                };
        return new Sh1106(glass);
    }

    /** Returns this module with its leftmost dot at another column address. */
    public Sh1106 withColumnOffset(int column) {
        return new Sh1106(module.glass().withFirstColumn(column));
    }

    /** Returns this module with its glass that many row outputs from the chip's first. It is the argument of D3. */
    public Sh1106 withRowOffset(int rows) {
        return new Sh1106(module.glass().withRowOffset(rows));
    }

    /**
     * Returns this module with another argument for the command DA, which says how the rows are wired. Try the other
     * of 0x02 and 0x12 if every second row is blank, or if the rows are interleaved.
     */
    public Sh1106 withComPins(int argument) {
        if (argument != OledGlass.SEQUENTIAL && argument != OledGlass.ALTERNATING) {
            throw new IllegalArgumentException(
                    "An SH1106's command DA takes 0x02 or 0x12, not 0x%02X".formatted(argument));
        }
        return new Sh1106(module.glass().withComPins(argument));
    }

    @Override
    public String name() {
        return "SH1106";
    }

    @Override
    public Geometry geometry() {
        return module.geometry();
    }

    @Override
    public List<BusKind> buses() {
        return OledModule.BUSES;
    }

    @Override
    public Port port(BusKind bus) {
        return OledModule.port(bus);
    }

    @Override
    public List<Integer> i2cAddresses() {
        return I2C_ADDRESSES;
    }

    @Override
    public Timing defaultTiming() {
        return OledModule.TIMING;
    }

    @Override
    public Display drive(Bus bus, Timing timing) {
        return module.drive(
                new Sh1106Commands(module.glass(), CONTRAST), new PageModePlanner(module.layout(), bus), bus, timing);
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return module.emulate(
                bus, Sh1106Emulator.LIMITS, time, monitor -> new Sh1106Emulator(module.glass(), CONTRAST, monitor));
    }

    @Override
    public List<Variation> variations() {
        return module.variations(this::withColumnOffset, this::withRowOffset, this::withComPins);
    }
}
