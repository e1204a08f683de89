package dev.bezel.controllers.pcd8544;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.driver.Operands;
import dev.bezel.controllers.internal.driver.paged.PagedDriver;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.glass.ContrastRange;
import dev.bezel.controllers.internal.glass.GlassLayout;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.List;

/** The 84x48 module of the Nokia 5110, with a PCD8544. Its reset must be wired. Immutable. */
public final class Pcd8544 implements Controller {
    private static final GlassLayout GLASS = new GlassLayout(new Size(84, 48), 84, 0, 0, false, false);
    private static final List<BusKind> BUSES = List.of(BusKind.SPI);

    /** The chip wants its reset as soon as it has power. */
    private static final Timing SAFE = PagedDriver.timing(BUSES).with(Wait.POWER_ON, Duration.ofMillis(1));

    /** Vop sets the LCD's drive voltage. This value gives 8.5 V, the most that the data sheet allows in the cold. */
    private static final int HIGHEST_VOP = 0x5A;

    private final ContrastRange contrast;

    private Pcd8544(int vop) {
        this.contrast = new ContrastRange(vop / 2, Operands.inRange("Vop", vop, 0, HIGHEST_VOP), HIGHEST_VOP);
    }

    /** Returns the module with its contrast register, Vop, at 64. That drives the LCD with 6.9 V. */
    public static Pcd8544 of() {
        return new Pcd8544(0x40);
    }

    /**
     * Returns this module with another usual value for Vop, from 0 to 90. A {@link Display#contrast} of 50 sets that
     * value.
     */
    public Pcd8544 withContrast(int register) {
        return new Pcd8544(register);
    }

    @Override
    public String name() {
        return "PCD8544";
    }

    @Override
    public Geometry geometry() {
        return new Geometry.Pixels(GLASS.size());
    }

    @Override
    public List<BusKind> buses() {
        return BUSES;
    }

    @Override
    public Port port(BusKind bus) {
        return new Port(Port.Protocol.SPI, ChipSelects.NONE, Port.Reset.REQUIRED);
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
                new PagedDriver(
                        GLASS, new Pcd8544Commands(contrast), new Pcd8544Planner(GLASS.size(), bus), bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.spi(
                GLASS.size(),
                port(bus),
                Pcd8544Emulator.LIMITS,
                time,
                monitor -> new Pcd8544Emulator(contrast, monitor));
    }

    @Override
    public List<Variation> variations() {
        return List.of(new Variation("contrast", text -> withContrast(ValueParser.whole(text, 0, HIGHEST_VOP))));
    }
}
