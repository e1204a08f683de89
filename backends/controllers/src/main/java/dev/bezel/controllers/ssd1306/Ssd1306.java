package dev.bezel.controllers.ssd1306;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.chip.Variation;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.glass.OledGlass;
import dev.bezel.controllers.internal.module.OledModule;
import dev.bezel.controllers.internal.parse.ValueParser;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.util.ArrayList;
import java.util.List;

/** An OLED module with an SSD1306 and its own charge pump, or with that chip's relative, the SSD1309. Immutable. */
public final class Ssd1306 implements Controller {
    private static final int COLUMNS = 128;
    private static final List<Integer> I2C_ADDRESSES = List.of(0x3C, 0x3D);

    private final ChipModel model;
    private final OledModule module;

    private Ssd1306(ChipModel model, OledGlass glass) {
        this.model = model;
        this.module = new OledModule(glass, model.contrast(), I2C_ADDRESSES);
    }

    /**
     * Returns a module that is connected as those of this size usually are. The glass is in the middle of the chip's
     * 128 columns, except that a 96x16 or a 96x40 starts at column 0. A 72x40 uses the {@linkplain
     * #withInternalReference internal current reference}.
     *
     * @param height a multiple of 8, from 16 to 64
     */
    public static Ssd1306 of(int width, int height) {
        OledGlass glass = OledGlass.centred(width, height, COLUMNS);
        if (width == 96 && (height == 16 || height == 40)) {
            glass = glass.withFirstColumn(0).withComPins(OledGlass.SEQUENTIAL);
        }
        return new Ssd1306(new Ssd1306Model(width == 72 && height == 40), glass);
    }

    /**
     * Returns a module with an SSD1309, whose glass is in the middle of the chip's 128 columns.
     *
     * @param height a multiple of 8, from 16 to 64
     */
    public static Ssd1306 ssd1309(int width, int height) {
        return new Ssd1306(new Ssd1309Model(), OledGlass.centred(width, height, COLUMNS));
    }

    /** Returns this module with its leftmost dot at another column address. */
    public Ssd1306 withColumnOffset(int column) {
        return with(module.glass().withFirstColumn(column));
    }

    /** Returns this module with its glass that many row outputs from the chip's first. It is the argument of D3. */
    public Ssd1306 withRowOffset(int rows) {
        return with(module.glass().withRowOffset(rows));
    }

    /**
     * Returns this module with another argument for the command DA, which says how the rows are wired. Try the other
     * of 0x02 and 0x12 if every second row is blank, or if the rows are interleaved. 0x22 and 0x32 also swap the two
     * sides of the chip.
     */
    public Ssd1306 withComPins(int argument) {
        return with(module.glass().withComPins(argument));
    }

    /**
     * Returns this module with the chip's own current reference on or off. A module that has no resistor on its IREF
     * pin is very dim without it.
     *
     * @throws IllegalArgumentException for an SSD1309, which has none
     */
    public Ssd1306 withInternalReference(boolean internal) {
        if (!(model instanceof Ssd1306Model)) {
            throw new IllegalArgumentException("An " + name() + " has no internal current reference");
        }
        return new Ssd1306(new Ssd1306Model(internal), module.glass());
    }

    @Override
    public String name() {
        return model.name();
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
        return module.drive(model.commands(module.glass()), new Ssd1306Planner(module.layout(), bus), bus, timing);
    }

    @Override
    public Emulator emulate(BusKind bus, TimeSource time) {
        return module.emulate(bus, model.limits(), time, monitor -> model.emulate(module.glass(), monitor));
    }

    @Override
    public List<Variation> variations() {
        List<Variation> all =
                new ArrayList<>(module.variations(this::withColumnOffset, this::withRowOffset, this::withComPins));
        if (model instanceof Ssd1306Model) {
            all.add(new Variation("internal-reference", text -> withInternalReference(ValueParser.truth(text))));
        }
        return List.copyOf(all);
    }

    private Ssd1306 with(OledGlass glass) {
        return new Ssd1306(model, glass);
    }
}
