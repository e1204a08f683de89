package dev.bezel.controllers.hd44780;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.driver.DriverDisplay;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.text.CharacterRom;
import dev.bezel.time.TimeSource;
import java.util.List;

/** A character module with an HD44780 or a clone. Immutable. */
public final class Hd44780 implements Controller {
    private final ChipModel model;
    private final Geometry.Characters geometry;
    private final CellLayout layout;

    private Hd44780(ChipModel model, Geometry.Characters geometry, CellLayout layout) {
        this.model = model;
        this.geometry = geometry;
        this.layout = layout;
    }

    /**
     * Returns a module with the usual addresses and ROM A00. Rows 0 and 1 start at 00 and 40, and rows 2 and 3 continue
     * them. More than 80 cells take a second chip, on {@link Pin#E2}, for rows 2 and 3.
     *
     * @param rows 1, 2 or 4
     */
    public static Hd44780 of(int columns, int rows) {
        CellLayout layout = CellLayout.usual(columns, rows);
        return new Hd44780(new Hd44780Model(), Geometry.characters(columns, rows), layout);
    }

    /** Returns the common kind of 16x1 module, which is wired as 8x2: its right half starts at address 40. */
    public static Hd44780 split16x1() {
        return new Hd44780(new Hd44780Model(), Geometry.characters(16, 1), CellLayout.split16x1());
    }

    /**
     * Returns a character OLED with Winstar's WS0010, which takes the HD44780's instructions but starts up differently.
     * It has the addresses of {@link #of}, and its English and Japanese font.
     */
    public static Hd44780 ws0010(int columns, int rows) {
        Hd44780 lcd = of(columns, rows).withRom(CharacterRom.ST7066_0A);
        return new Hd44780(new Ws0010Model(), lcd.geometry, lcd.layout);
    }

    /** Returns this module with another character ROM. A WS0010 has 0A, and 0B on an 8-bit bus. */
    public Hd44780 withRom(CharacterRom rom) {
        return new Hd44780(
                model, new Geometry.Characters(geometry.columns(), geometry.rows(), model.requireRom(rom)), layout);
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public Geometry.Characters geometry() {
        return geometry;
    }

    @Override
    public List<BusKind> buses() {
        return model.buses(geometry.rom());
    }

    @Override
    public Port port(BusKind bus) {
        return new Port(
                Port.Protocol.MOTOROLA,
                layout.chipCount() == 1 ? ChipSelects.NONE : ChipSelects.strobes(Pin.E, Pin.E2),
                Port.Reset.ABSENT);
    }

    @Override
    public Timing defaultTiming() {
        return model.timing();
    }

    @Override
    public Display drive(Bus bus, Timing timing) {
        ControlSequences sequences = model.sequences(layout.hasTwoLines(), geometry.rom());
        return new DriverDisplay(geometry, bus, new Hd44780Driver(layout, geometry.rom(), sequences, bus, timing));
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return EmulatedModule.parallel(
                geometry.size(),
                port(bus),
                model.busLimits(),
                time,
                monitor -> model.emulate(layout.cellsOf(monitor.chip()), geometry.rom(), monitor));
    }

    @Override
    public List<TestPattern> testPatterns() {
        return CharacterPatterns.of(geometry);
    }

    @Override
    public List<Variation> variations() {
        return List.of(new Variation(
                "rom",
                text -> withRom(ValueParser.constant(
                        text.matches("(?i)0[ab]") ? "st7066-" + text : text, CharacterRom.class))));
    }
}
