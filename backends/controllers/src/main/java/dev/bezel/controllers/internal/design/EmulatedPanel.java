package dev.bezel.controllers.internal.design;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.EmulatorLog;
import dev.bezel.display.Backlight;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.display.ForwardingDisplay;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.time.Duration;
import java.util.Optional;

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

    private final State<GlassSnapshot> snapshot;
    private final PanelInspector inspector;
    private final FaultInjector faults;
    private final Indicators indicators = new Indicators();
    private Backlight light = Backlight.ON;
    private volatile boolean watched;

    /** Powers on a module whose bus keeps to {@code busClock}. */
    public EmulatedPanel(Panel panel, BusKind bus, TimeSource busClock) {
        this(panel, bus, busClock, () -> {});
    }

    private EmulatedPanel(Panel panel, BusKind bus, TimeSource busClock, Runnable endPause) {
        this.panel = panel;
        this.bus = bus;
        this.module = panel.emulate(bus, busClock);
        this.busClock = busClock;
        this.endPause = endPause;
        this.snapshot = State.of(new GlassSnapshot(blank(), panel.look(), Optional.empty()));
        this.inspector = new PanelInspector(panel, bus, module);
        this.faults = new FaultInjector(module, this::takeSnapshot);
    }

    /** Returns a module on its usual bus, whose waits take no real time. */
    public static EmulatedPanel onVirtualTime(Panel panel) {
        return new EmulatedPanel(panel, panel.defaultBus(), new VirtualTime());
    }

    /** Returns a module whose bus takes as long on the clock {@code real} as it would on hardware. */
    public static EmulatedPanel paced(Panel panel, BusKind bus, TimeSource real) {
        PacedTime time = new PacedTime(real);
        return new EmulatedPanel(panel, bus, time, time::catchUp);
    }

    /** From now on takes a snapshot after everything that the driver does, which a headless run has no need of. */
    public synchronized EmulatedPanel watch() {
        if (!watched) {
            watched = true;
            inspector.startListening();
        }
        return this;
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

    /** Returns the latest snapshot. */
    public Value<GlassSnapshot> snapshot() {
        return snapshot;
    }

    /** Returns a value that is present while the panel is {@linkplain DesignSession#inspect inspected}. */
    public Value<Optional<Inspection>> inspection() {
        return inspector.inspection();
    }

    /** Returns the LEDs and the beeper. The beeper follows the app only after {@link #watch}. */
    public Indicators indicators() {
        return indicators;
    }

    public Value<Boolean> plugged() {
        return faults.plugged();
    }

    /** Returns the module as a display, through a new driver. */
    public Display open() {
        return following(panel.open(bus, (pin, high) -> module.set(pin, high), busClock));
    }

    /** Returns {@code driver}, which drives this module, with the values here following what it does. */
    public Display following(Display driver) {
        return new FollowedDriver(driver);
    }

    /** Returns the module as it is now, and makes that the latest snapshot. */
    public GlassSnapshot takeSnapshot() {
        inspector.forgetInstructions();
        EmulatorLog log = module.log();
        Optional<String> brokenRules = snapshot.get().brokenRules();
        if (!faults.hasInjected() && log.brokenRuleCount() > 0) {
            brokenRules = Optional.of(log.brokenRuleCount() + " broken rules, first "
                    + log.brokenRules().get(0));
        }
        snapshot.set(
                plugged().get()
                        ? new GlassSnapshot(module.glass(), panel.look().under(light, module.contrast()), brokenRules)
                        : new GlassSnapshot(
                                blank(), panel.look().under(Backlight.OFF, Display.USUAL_CONTRAST), brokenRules));
        return snapshot.get();
    }

    PanelInspector inspector() {
        return inspector;
    }

    FaultInjector faults() {
        return faults;
    }

    private Bitmap blank() {
        return new Bitmap(panel.geometry().size());
    }

    private void changed() {
        if (watched) {
            takeSnapshot();
        }
    }

    private final class FollowedDriver extends ForwardingDisplay {
        FollowedDriver(Display driver) {
            super(driver);
        }

        @Override
        public void flush(Bitmap picture) {
            endPause.run();
            long start = busClock.nanos();
            super.flush(picture);
            if (watched) {
                inspector.frameSent(picture, Duration.ofNanos(busClock.nanos() - start));
            }
            changed();
        }

        @Override
        public void light(Backlight backlight) {
            light = backlight;
            super.light(backlight);
            changed();
        }

        @Override
        public void contrast(int percent) {
            super.contrast(percent);
            changed();
        }

        @Override
        public void sleep(boolean asleep) {
            super.sleep(asleep);
            changed();
        }

        @Override
        public void beep(Beep pattern) {
            super.beep(pattern);
            if (watched) {
                indicators.beep(pattern);
            }
        }

        @Override
        public void led(String name, double level) {
            super.led(name, level);
            indicators.led(name, level);
        }

        @Override
        public Optional<Duration> repair() {
            endPause.run();
            Optional<Duration> spacing = super.repair();
            changed();
            return spacing;
        }
    }
}
