package dev.bezel.controllers;

import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.bus.ChipSelects;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Timing;
import dev.bezel.controllers.bus.Wait;
import dev.bezel.controllers.chip.Controller;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.link.GpioBus;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.time.TimeSource;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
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
    private final Rotation rotation;

    private Panel(String name, Controller controller, Timing timing, Look look, Rotation rotation) {
        this.name = name;
        this.controller = controller;
        this.timing = timing;
        this.look = look;
        this.rotation = rotation;
    }

    /** Returns a panel with the controller's safe waits, black on green. */
    public static Panel of(String name, Controller controller) {
        return new Panel(name, controller, controller.defaultTiming(), Look.BLACK_ON_GREEN, Rotation.NONE);
    }

    /** Returns this panel under another name. */
    public Panel withName(String newName) {
        return new Panel(newName, controller, timing, look, rotation);
    }

    /** Returns this panel in other colours. */
    public Panel withLook(Look newLook) {
        return new Panel(name, controller, timing, newLook, rotation);
    }

    /** Returns this panel with one wait changed. The emulator still holds the driver to the data sheet. */
    public Panel withWait(Wait wait, Duration length) {
        return new Panel(name, controller, timing.with(wait, length), look, rotation);
    }

    /** Returns this graphic panel with its picture turned. Its geometry and its emulator's glass are then upright. */
    public Panel withRotation(Rotation newRotation) {
        if (newRotation != Rotation.NONE && controller.geometry() instanceof Geometry.Characters) {
            throw new IllegalArgumentException(name + " shows characters from its ROM, so it cannot be rotated");
        }
        return new Panel(name, controller, timing, look, newRotation);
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

    /** Returns a bus to the module, for sending a chip's instructions yourself. */
    public Bus bus(BusKind kind, Pins pins, TimeSource time) {
        return new GpioBus(requireBus(kind), controller.selects(), timing, pins, time);
    }

    /** Returns the module on {@code pins} as a display. No pin changes before the first flush, which starts it. */
    public Display open(BusKind kind, Pins pins, TimeSource time) {
        Display display = controller.drive(bus(kind, pins, time), timing);
        return rotation == Rotation.NONE ? display : new RotatedDisplay(display, rotation);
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
