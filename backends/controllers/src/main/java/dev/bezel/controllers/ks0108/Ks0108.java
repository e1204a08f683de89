package dev.bezel.controllers.ks0108;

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
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.List;
import java.util.Map;

/** A graphic module with KS0108s side by side, 64 dots high. Immutable. */
public final class Ks0108 implements Controller {

    /** A chip is busy for up to three cycles of its clock, which is 250 kHz on most modules. */
    private static final Timing SAFE = new Timing(Map.ofEntries(
            Map.entry(Wait.POWER_ON, 10_000_000),
            Map.entry(Wait.RESET_PULSE, 5_000_000),
            Map.entry(Wait.RESET_RECOVERY, 6_000_000),
            Map.entry(Wait.INSTRUCTION, 12_000),
            Map.entry(Wait.DATA, 12_000),
            Map.entry(Wait.E_CYCLE, 1000),
            Map.entry(Wait.E_HIGH, 450),
            Map.entry(Wait.E_LOW, 450),
            Map.entry(Wait.ADDRESS_SETUP, 140),
            Map.entry(Wait.ADDRESS_HOLD, 10),
            Map.entry(Wait.DATA_SETUP, 200),
            Map.entry(Wait.DATA_HOLD, 10),
            Map.entry(Wait.READ_DELAY, 320)));

    private final ChipSelects selects;
    private final boolean sharesWrites;

    private Ks0108(ChipSelects selects, boolean sharesWrites) {
        this.selects = selects;
        this.sharesWrites = sharesWrites;
    }

    /** Returns a module that is 64 dots wide for each chip that {@code selects} has. */
    public static Ks0108 of(ChipSelects selects) {
        return new Ks0108(
                selects, selects.levelsFor((1 << selects.chipCount()) - 1).isPresent());
    }

    /**
     * Returns this module with every write going to one chip. Otherwise chips that need the same byte take it at once,
     * where the selects allow. That follows from the data sheet, but few other drivers do it.
     */
    public Ks0108 withoutSharedWrites() {
        return new Ks0108(selects, false);
    }

    @Override
    public String name() {
        return "KS0108";
    }

    @Override
    public Geometry geometry() {
        return Geometry.pixels(Ks0108Ram.SIDE * selects.chipCount(), Ks0108Ram.SIDE);
    }

    @Override
    public List<BusKind> buses() {
        return List.of(BusKind.GPIO8, BusKind.MCP23017);
    }

    @Override
    public Port port(BusKind bus) {
        return new Port(Port.Protocol.MOTOROLA, selects, Port.Reset.OPTIONAL);
    }

    @Override
    public Timing defaultTiming() {
        return SAFE;
    }

    @Override
    public Display drive(Bus bus, Timing timing) {
        return new DriverDisplay(geometry(), bus, new Ks0108Driver(selects.chipCount(), sharesWrites, bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.parallel(geometry().size(), port(bus), Ks0108Emulator.LIMITS, time, Ks0108Emulator::new);
    }

    @Override
    public List<Variation> variations() {
        return List.of(
                new Variation("selects", text -> of(SelectNames.parse(text, selects.chipCount()))),
                new Variation("shared-writes", text -> ValueParser.truth(text) ? this : withoutSharedWrites()));
    }
}
