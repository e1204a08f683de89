package dev.bezel.controllers;

import dev.bezel.canvas.Size;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.I2cDevice;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.emulator.EmulatedExpander;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.glass.Dimensions;
import dev.bezel.controllers.glass.GlassImage;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.link.ExpanderBus;
import dev.bezel.controllers.link.GpioBus;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A display module that can be bought: its controller, its waits, its colours and how it is mounted. Immutable.
 *
 * <pre>{@code
 * Panel mine = Panel.of("my-24x2", Hd44780.of(24, 2).withRom(CharacterRom.A02))
 *         .withWait(Wait.DATA, Duration.ofNanos(80_000));
 * }</pre>
 */
public final class Panel {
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

    /** Returns this panel with the measures of its drawing, before any rotation. */
    public Panel withDimensions(Dimensions measures) {
        return new Panel(name, controller, timing, look, measures, rotation, repairs);
    }

    /** Returns this panel with one wait changed. The emulator still holds the driver to the data sheet. */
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
                    name + " has an " + controller.name() + ". For another chip, use Panel.of");
        }
        return new Panel(name, variant, timing, look, dimensions, rotation, repairs);
    }

    /** Returns this panel with no background repair, so that nothing is sent while nothing changes. */
    public Panel withoutRepair() {
        return new Panel(name, controller, timing, look, dimensions, rotation, false);
    }

    public String name() {
        return name;
    }

    public Controller controller() {
        return controller;
    }

    public Timing timing() {
        return timing;
    }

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

    /** Returns every signal pin that the module has. */
    public Set<Pin> pins() {
        Set<Pin> pins = EnumSet.of(Pin.RS, Pin.RW);
        ChipSelects selects = controller.selects();
        IntStream.range(0, selects.chipCount()).mapToObj(selects::strobe).forEach(pins::add);
        pins.addAll(selects.lines());
        pins.addAll(Pin.DATA);
        if (controller.hasReset()) {
            pins.add(Pin.RST);
        }
        return Collections.unmodifiableSet(pins);
    }

    /** Returns the pins that cannot be tied, on a bus with these data lines. */
    public Set<Pin> requiredPins(List<Pin> dataPins) {
        Set<Pin> required = EnumSet.copyOf(pins());
        required.removeAll(Set.of(Pin.RW, Pin.RST));
        required.removeAll(Pin.DATA);
        required.addAll(dataPins);
        return required;
    }

    /** Returns {@code pin} if the module has it, and otherwise throws with those that it has. */
    public Pin requirePin(Pin pin) {
        if (!pins().contains(pin)) {
            throw new IllegalArgumentException(name + " has no " + pin + " pin. It has " + pins());
        }
        return pin;
    }

    /** Returns {@code expander} if it carries every pin that the module needs, and otherwise throws with the rest. */
    public Expander requireExpander(Expander expander) {
        requireBus(expander.chip());
        Set<Pin> missing = requiredPins(controller.buses().contains(BusKind.GPIO4) ? expander.dataPins() : Pin.DATA);
        missing.removeAll(expander.pins().keySet());
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(name + " needs " + missing + " too, which this board does not carry");
        }
        return expander;
    }

    public BusKind defaultBus() {
        return controller.buses().get(0);
    }

    /**
     * Returns {@code bus} if the panel works on it.
     *
     * @throws IllegalArgumentException with the buses that it does work on
     */
    public BusKind requireBus(BusKind bus) {
        if (!controller.buses().contains(bus)) {
            throw new IllegalArgumentException(
                    name + " does not work on the " + bus + " bus. Use one of " + controller.buses());
        }
        return bus;
    }

    /** Returns a bus to the module on {@code pins}. For an expander's kind, its usual board is emulated before them. */
    public Bus bus(BusKind kind, Pins pins, TimeSource time) {
        if (requireBus(kind).isExpander()) {
            Expander board = Expander.usual(kind, pins());
            return bus(board, new EmulatedExpander(board, pins, time), time);
        }
        return new GpioBus(kind, controller.selects(), timing, pins, time);
    }

    /** Returns a bus to the module behind an expander. */
    public Bus bus(Expander expander, I2cDevice device, TimeSource time) {
        return new ExpanderBus(requireExpander(expander), controller.selects(), device, time);
    }

    /** Returns the module on a {@linkplain #bus bus} as a display. The first flush starts it. */
    public Display open(Bus bus) {
        return new PanelDisplay(controller.drive(bus, timing), geometry(), rotation, repairs);
    }

    /** Returns the module on {@code pins} as a display. */
    public Display open(BusKind kind, Pins pins, TimeSource time) {
        return open(bus(kind, pins, time));
    }

    /** Powers on an emulated module. Give it to {@link #open} as {@code emulator::set} to have R/W tied low. */
    public Emulator emulate(TimeSource time) {
        Emulator module = controller.emulate(time);
        return rotation == Rotation.NONE ? module : new MountedEmulator(module, rotation);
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
}
