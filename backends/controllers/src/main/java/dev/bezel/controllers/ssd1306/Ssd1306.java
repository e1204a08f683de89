package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.OledGlass;
import dev.bezel.controllers.internal.module.OledModule;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;

/** An OLED module with an SSD1306 and its own charge pump. Immutable. */
public final class Ssd1306 implements Controller {
    private static final int COLUMNS = 128;
    private static final List<Integer> I2C_ADDRESSES = List.of(0x3C, 0x3D);
    private static final ContrastRange CONTRAST = new ContrastRange(0, 0xCF, 0xFF);

    private final OledModule module;

    private Ssd1306(OledModule module) {
        this.module = module;
    }

    /**
     * Returns a module whose glass is in the middle of the chip's 128 columns.
     *
     * @param height a multiple of 8, from 16 to 64
     */
    public static Ssd1306 of(int width, int height) {
        return new Ssd1306(new OledModule(OledGlass.centred(width, height, COLUMNS), CONTRAST, I2C_ADDRESSES));
    }

    /** Returns this module with its leftmost dot at another column address. */
    public Ssd1306 withColumnOffset(int column) {
        return new Ssd1306(module.withColumnOffset(column));
    }

    @Override
    public String name() {
        return "SSD1306";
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
                new Ssd1306Commands(module.glass(), CONTRAST), new Ssd1306Planner(module.layout(), bus), bus, timing);
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return module.emulate(
                bus, Ssd1306Emulator.LIMITS, time, monitor -> new Ssd1306Emulator(module.glass(), CONTRAST, monitor));
    }

    @Override
    public List<Variation> variations() {
        return module.variations(this::withColumnOffset);
    }
}
