package dev.bezel.controllers.internal.design;

import dev.bezel.Design;
import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.emulator.DecodedInstruction;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.EmulatorLog;
import dev.bezel.controllers.emulator.Fault;
import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An emulated module and what can be seen of it. Its values may be read from any thread; all else belongs to the thread
 * that drives it.
 */
public final class EmulatedPanel {
    private final Panel panel;
    private final BusKind bus;
    private final Emulator module;
    private final TimeSource busClock;

    /** Tells the bus's clock that a pause is over. */
    private final Runnable endPause;

    private final State<GlassSnapshot> sight;
    private final State<Optional<Inspection>> inspection = State.of(Optional.empty());
    private final State<Boolean> plugged = State.of(true);
    private final Random random = new Random();
    private final List<DecodedInstruction> heard = new ArrayList<>();
    private List<DecodedInstruction> instructions = List.of();
    private Duration busTime = Duration.ZERO;
    private Bitmap picture;
    private Backlight light = Backlight.ON;

    /** After a fault the chips find rules broken that the driver kept. */
    private boolean disturbed;

    private @Nullable Supplier<Design.Frame> frames;
    private @Nullable FullRedraw fullRedraw;

    public EmulatedPanel(Panel panel, BusKind bus, Emulator module, TimeSource busClock) {
        this(panel, bus, module, busClock, () -> {});
    }

    private EmulatedPanel(Panel panel, BusKind bus, Emulator module, TimeSource busClock, Runnable endPause) {
        this.endPause = endPause;
        this.panel = panel;
        this.bus = bus;
        this.module = module;
        this.busClock = busClock;
        this.picture = new Bitmap(panel.geometry().size());
        this.sight = State.of(new GlassSnapshot(picture, panel.look(), Optional.empty()));
        module.log().onInstruction(heard::add);
    }

    /** Returns a module on its usual bus, whose waits take no real time. */
    public static EmulatedPanel unhurried(Panel panel) {
        VirtualTime time = new VirtualTime();
        return new EmulatedPanel(panel, panel.defaultBus(), panel.emulate(panel.defaultBus(), time), time);
    }

    /** Returns a module whose bus takes as long on the clock {@code real} as it would on hardware. */
    public static EmulatedPanel paced(Panel panel, BusKind bus, TimeSource real) {
        PacedTime time = new PacedTime(real);
        return new EmulatedPanel(panel, bus, panel.emulate(bus, time), time, time::catchUp);
    }

    public Emulator module() {
        return module;
    }

    /** Returns the clock that the module's bus must keep to. */
    public TimeSource busClock() {
        return busClock;
    }

    public Panel panel() {
        return panel;
    }

    public BusKind bus() {
        return bus;
    }

    public Value<GlassSnapshot> sight() {
        return sight;
    }

    /** Returns a value that is present while the station is {@linkplain DesignSession#inspect inspected}. */
    public Value<Optional<Inspection>> inspection() {
        return inspection;
    }

    public Value<Boolean> plugged() {
        return plugged;
    }

    /** Returns the module as a display, through a new driver. */
    public Display open() {
        return watching(panel.open(bus, (pin, high) -> module.set(pin, high), busClock));
    }

    /** Returns {@code driver}, which drives this module, with the values here following what it does. */
    public Display watching(Display driver) {
        return new Watched(driver);
    }

    /** Brings the sight up to date with the module. */
    public void look() {
        heard.clear();
        EmulatorLog log = module.log();
        Optional<String> brokenRules = sight.get().brokenRules();
        if (!disturbed && log.brokenRuleCount() > 0) {
            brokenRules = Optional.of(log.brokenRuleCount() + " broken rules, first "
                    + log.brokenRules().get(0));
        }
        sight.set(
                plugged.get()
                        ? new GlassSnapshot(module.glass(), panel.look().under(light, module.contrast()), brokenRules)
                        : new GlassSnapshot(
                                new Bitmap(picture.size()),
                                panel.look().under(Backlight.OFF, Display.USUAL_CONTRAST),
                                brokenRules));
    }

    void inspect(@Nullable Supplier<Design.Frame> source) {
        frames = source;
        report();
    }

    void injectNoise() {
        suffer(Fault.SCRAMBLED_RAM);
        suffer(Fault.STRAY_STROBE);
    }

    /** The driver is not told, as on a bus that only writes. So it is repair that brings the picture back. */
    void plug(boolean in) {
        plugged.set(in);
        suffer(Fault.BROWN_OUT);
    }

    private void suffer(Fault fault) {
        disturbed = true;
        module.suffer(fault, random);
        look();
    }

    /** Returns the bus's time, as it starts work after a pause. */
    private long resume() {
        endPause.run();
        return busClock.nanos();
    }

    private void report() {
        if (frames == null) {
            inspection.set(Optional.empty());
            return;
        }
        fullRedraw = fullRedraw == null ? new FullRedraw(panel, bus) : fullRedraw;
        FullRedraw.Result full = fullRedraw.of(picture);
        inspection.set(Optional.of(new Inspection(
                frames.get(), instructions, busTime, full.busTime(), module.customGlyphs(), !full.exact())));
    }

    private final class Watched implements Display {
        private final Display driver;

        Watched(Display driver) {
            this.driver = driver;
        }

        @Override
        public Geometry geometry() {
            return driver.geometry();
        }

        @Override
        public void flush(Bitmap latest) {
            long start = resume();
            driver.flush(latest);
            if (!heard.isEmpty()) {
                busTime = Duration.ofNanos(busClock.nanos() - start);
                instructions = List.copyOf(heard);
            }
            picture = latest.copy();
            look();
            report();
        }

        @Override
        public void light(Backlight backlight) {
            light = backlight;
            driver.light(backlight);
            look();
        }

        @Override
        public void contrast(int percent) {
            driver.contrast(percent);
            look();
        }

        @Override
        public void sleep(boolean asleep) {
            driver.sleep(asleep);
            look();
        }

        @Override
        public Optional<Duration> repair() {
            resume();
            Optional<Duration> spacing = driver.repair();
            look();
            return spacing;
        }
    }
}
