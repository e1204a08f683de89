package dev.bezel.controllers;

import dev.bezel.bench.Emulable;
import dev.bezel.bench.EmulatedDisplay;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.bus.SpiDevice;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.glass.Dimensions;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.internal.emulation.EmulatedExpander;
import dev.bezel.controllers.internal.transport.Buses;
import dev.bezel.controllers.internal.validation.Compatibility;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.time.Duration;

/**
 * A display module that can be bought: its controller, its waits, its colours and how it is mounted. Immutable.
 *
 * <pre>{@code
 * Panel mine = Panel.of("my-24x2", Hd44780.of(24, 2).withRom(CharacterRom.A02))
 *         .withWait(Wait.DATA, Duration.ofNanos(80_000));
 * }</pre>
 */
public final class Panel implements Emulable {
    private final String name;
    private final Controller controller;
    private final Timing timing;
    private final Look look;
    private final Dimensions dimensions;
    private final Rotation rotation;
    private final boolean repairs;

    private Panel(
            String name,
            Controller controller,
            Timing timing,
            Look look,
            Dimensions dimensions,
            Rotation rotation,
            boolean repairs) {
        this.name = name;
        this.controller = controller;
        this.timing = timing;
        this.look = look;
        this.dimensions = dimensions;
        this.rotation = rotation;
        this.repairs = repairs;
    }

    /** Returns a panel with the controller's safe waits, black on green. */
    public static Panel of(String name, Controller controller) {
        return new Panel(
                name,
                controller,
                controller.defaultTiming(),
                Look.BLACK_ON_GREEN,
                Dimensions.TYPICAL,
                Rotation.NONE,
                true);
    }

    /** Returns this panel under another name. */
    public Panel withName(String newName) {
        return new Panel(newName, controller, timing, look, dimensions, rotation, repairs);
    }

    /** Returns this panel in other colours. */
    public Panel withLook(Look newLook) {
        return new Panel(name, controller, timing, newLook, dimensions, rotation, repairs);
    }

    /** Returns this panel with the dimensions from its data sheet's drawing, before any rotation. */
    public Panel withDimensions(Dimensions measures) {
        return new Panel(name, controller, timing, look, measures, rotation, repairs);
    }

    /**
     * Returns this panel with one wait changed. The emulator still checks the data sheet's times, so it reports a wait
     * that is too short.
     */
    public Panel withWait(Wait wait, Duration length) {
        return new Panel(name, controller, timing.with(wait, length), look, dimensions, rotation, repairs);
    }

    /** Returns this graphic panel with its picture turned. Its geometry and its emulator's glass are then upright. */
    public Panel withRotation(Rotation newRotation) {
        if (newRotation != Rotation.NONE && controller.geometry() instanceof Geometry.Characters) {
            throw new IllegalArgumentException(name + " shows characters from its ROM, so it cannot be rotated");
        }
        return new Panel(name, controller, timing, look, dimensions, newRotation, repairs);
    }

    /** Returns this panel with a variant of its controller, such as one with another ROM. */
    public Panel withController(Controller variant) {
        if (!variant.name().equals(controller.name())) {
            throw new IllegalArgumentException(
                    "The chip of " + name + " is " + controller.name() + ". For another, use Panel.of");
        }
        return new Panel(name, variant, timing, look, dimensions, rotation, repairs);
    }

    /** Returns this panel with no background repair, so that nothing is sent while nothing changes. */
    public Panel withoutRepair() {
        return new Panel(name, controller, timing, look, dimensions, rotation, false);
    }

    /** Returns the name that {@code --panel} takes. */
    public String name() {
        return name;
    }

    /** Returns the chip as this module uses it. */
    public Controller controller() {
        return controller;
    }

    /** Returns the waits that the driver keeps to. */
    public Timing timing() {
        return timing;
    }

    /** Returns the colours of the glass under its full light. */
    public Look look() {
        return look;
    }

    /** Returns the largest image of the glass that fits {@code pixels}. */
    public GlassImage image(Size pixels) {
        boolean onItsSide = !geometry().size().equals(controller.geometry().size());
        return GlassImage.fitting(geometry(), onItsSide ? dimensions.turned() : dimensions, pixels);
    }

    /** Returns the shape that an app sees. */
    public Geometry geometry() {
        Geometry unturned = controller.geometry();
        return rotation == Rotation.NONE ? unturned : new Geometry.Pixels(rotation.turn(unturned.size()));
    }

    /**
     * Returns the module's connector for a bus.
     *
     * @throws IllegalArgumentException with the buses that it works on, if this is none of them
     */
    public Port port(BusKind bus) {
        return controller.port(compatibility().requireBus(bus));
    }

    /** Returns the bus that is used where none is named. */
    public BusKind defaultBus() {
        return controller.buses().get(0);
    }

    /**
     * Returns a bus that only sets {@code pins}. SPI and I2C are clocked out bit by bit. If {@code kind} is an
     * expander, its usual board is emulated, and that sets the pins.
     */
    public Bus bus(BusKind kind, Pins pins, TimeSource time) {
        Port port = port(kind);
        if (kind.isExpander()) {
            Expander board = Expander.usual(kind, port.pins());
            return bus(board, new EmulatedExpander(board, pins, time), time);
        }
        return Buses.onPins(port, kind, controller.i2cAddresses(), timing, pins, time);
    }

    /** Returns a bus to the module behind an expander, which must carry every pin that the module needs. */
    public Bus bus(Expander expander, I2cDevice device, TimeSource time) {
        return Buses.expander(port(expander.chip()), compatibility().requireExpander(expander), device, time);
    }

    /**
     * Returns a bus through a host's SPI, which must be clocked no faster than {@link Wait#SCK_CYCLE}. {@code pins}
     * carries the other signals: D/C, the chip select and reset. An ST7920 gets a transfer for each byte, unless 24
     * such cycles cover its waits: with a cycle of 3.5 µs it gets a whole frame in one.
     */
    public Bus bus(SpiDevice device, Pins pins, TimeSource time) {
        return Buses.spi(port(BusKind.SPI), device, timing, pins, time);
    }

    /** Returns a bus through a host's I2C to the chip itself. {@code pins} has reset, if that is wired. */
    public Bus bus(I2cDevice device, Pins pins, TimeSource time) {
        compatibility().requireBus(BusKind.I2C);
        return Buses.i2c(device, timing, pins, time);
    }

    /** Returns the module on a {@linkplain #bus bus} as a display. The first flush starts it. */
    public Display open(Bus bus) {
        return new PanelDisplay(controller.drive(bus, timing), geometry(), look, rotation, repairs);
    }

    /** Returns the module on {@code pins} as a display. */
    public Display open(BusKind kind, Pins pins, TimeSource time) {
        return open(bus(kind, pins, time));
    }

    /**
     * Powers on an emulated module that is set up for a bus. Give it to {@link #open} as {@code emulator::set} to have
     * a bus that only writes.
     */
    public Emulator emulate(BusKind bus, TimeSource time) {
        Emulator module = controller.emulate(compatibility().requireBus(bus), time);
        return rotation == Rotation.NONE ? module : new MountedEmulator(module, rotation);
    }

    /** Returns a new emulated module on its usual bus. Nothing can disturb it, so it gets no background repair. */
    @Override
    public EmulatedDisplay openEmulated() {
        TimeSource busClock = new VirtualTime();
        Emulator module = emulate(defaultBus(), busClock);
        Pins writeOnly = (pin, high) -> module.set(pin, high);
        return new BenchDisplay(withoutRepair().open(defaultBus(), writeOnly, busClock), module);
    }

    /** Returns the size and the chip, such as {@code 20x4 characters, HD44780}. */
    public String description() {
        String shape = geometry() instanceof Geometry.Characters cells
                ? cells.columns() + "x" + cells.rows() + " characters"
                : geometry().size() + " dots";
        return shape + ", " + controller.name();
    }

    @Override
    public String toString() {
        return name;
    }

    private Compatibility compatibility() {
        return new Compatibility(name, controller);
    }
}
