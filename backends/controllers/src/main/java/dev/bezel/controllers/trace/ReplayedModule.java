package dev.bezel.controllers.trace;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Expander;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.bus.Pins;
import dev.bezel.controllers.bus.Port;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.internal.emulation.EmulatedModule;
import dev.bezel.controllers.internal.emulation.RecordingLog;
import dev.bezel.time.VirtualTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An emulated module that is connected to the captured wires, directly or through its expander. */
final class ReplayedModule {
    /** Longer than any chip is busy, and than any set-up time. */
    private static final long PAUSE_NANOS = 10_000_000;

    private final Panel panel;
    private final ChannelMatch match;
    private final VirtualTime time = new VirtualTime();
    private final Emulator emulator;
    private final EmulatedModule module;
    private final SampledPins pins;
    private final Optional<ExpanderTap> tap;

    /** The time from power-on to the capture's time 0. */
    private long origin;

    /** Powers the module on. */
    ReplayedModule(Panel panel, ChannelMatch match, ReplayOptions options) {
        this.panel = panel;
        this.match = match;
        this.emulator = panel.emulate(match.bus(), time);
        this.module = EmulatedModule.inside(emulator);
        this.pins = new SampledPins(emulator);
        this.tap = match.board().map(board -> new ExpanderTap(board, options.knowsAddress(), pins, time));
        tieSelect();
        pins.apply();
    }

    Emulator emulator() {
        return emulator;
    }

    RecordingLog log() {
        return module.log();
    }

    List<String> notes() {
        return tap.map(ExpanderTap::notes).orElse(List.of());
    }

    /**
     * Returns how many pulses of the strobe or the clock a byte takes. I2C counts as 1, since each transfer starts
     * afresh.
     */
    int pulsesPerByte() {
        if (panel.port(match.bus()).protocol() == Port.Protocol.SPI) {
            return Byte.SIZE;
        }
        return match.board()
                                .map(Expander::dataPins)
                                .orElse(match.bus().dataPins())
                                .size()
                        == 4
                ? 2
                : 1;
    }

    /**
     * Has the panel's driver start the module, and then brings the wires to their levels in the capture's {@code first}
     * moment. The log keeps nothing of this.
     *
     * @param skippedPulses as in {@link SampledPins#skip}
     */
    void joinMidRun(Moment first, int skippedPulses) {
        Pins writeOnly = (pin, high) -> emulator.set(pin, high);
        Bus bus = tap.map(wired -> panel.bus(match.board().orElseThrow(), wired.direct(pins::apply), time))
                .orElseGet(() -> panel.bus(match.bus(), writeOnly, time));
        panel.open(bus).flush(new Bitmap(panel.geometry().size()));
        pause();
        tieSelect();
        pins.skip(skippedPulses);
        // The clocks stay low until the other lines have settled, so that those make no strobe and no start condition.
        Set<Pin> settled = EnumSet.copyOf(first.high());
        settled.removeAll(Set.of(Pin.E, Pin.E2, Pin.SCK, Pin.SCL));
        for (Set<Pin> high : List.of(settled, first.high())) {
            drive(high);
            pause();
        }
        origin = time.nanos();
        module.joinMidRun();
    }

    void play(Moment moment) {
        time.waitUntil(origin + moment.nanos());
        drive(moment.high());
    }

    private void drive(Set<Pin> high) {
        if (tap.isPresent()) {
            // SDA changes while SCL is low, unless SCL is high both before and after.
            if (!high.contains(Pin.SCL)) {
                tap.get().set(Pin.SCL, false);
            }
            tap.get().set(Pin.SDA, high.contains(Pin.SDA));
            tap.get().set(Pin.SCL, high.contains(Pin.SCL));
        } else {
            match.channels().keySet().forEach(pin -> pins.set(pin, high.contains(pin)));
        }
        pins.apply();
    }

    /** A select that was not captured is tied so that the chip listens. */
    private void tieSelect() {
        Port port = panel.port(match.bus());
        if (tap.isEmpty() && port.pins().contains(Pin.CS) && !match.channels().containsKey(Pin.CS)) {
            emulator.set(Pin.CS, port.protocol() == Port.Protocol.FRAMED_SPI);
        }
    }

    private void pause() {
        time.waitUntil(time.nanos() + PAUSE_NANOS);
    }
}
