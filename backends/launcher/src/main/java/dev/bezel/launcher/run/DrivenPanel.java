package dev.bezel.launcher.run;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.Pin;
import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.controllers.internal.backend.BusAssembler;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.HardwareDisplay;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.controllers.trace.TraceWriter;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Display;
import dev.bezel.display.ForwardingDisplay;
import dev.bezel.file.TextFiles;
import dev.bezel.launcher.console.UsageException;
import dev.bezel.time.TimeSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A panel's driver on a bus that leads to the hardware, the emulated module and the trace, whichever there are. */
public final class DrivenPanel {
    private final Panel panel;
    private final Optional<Wiring> wiring;
    private final Optional<EmulatedPanel> emulated;
    private final Optional<TraceWriter> trace;
    private final Bus bus;
    private final Display display;

    DrivenPanel(
            PanelSetup setup,
            Optional<Hardware> hardware,
            Optional<EmulatedPanel> emulated,
            Optional<Path> traceFile,
            TimeSource time,
            Resources parts) {
        TimeSource busClock = emulated.map(EmulatedPanel::busClock).orElse(time);
        this.panel = setup.panel();
        this.wiring = setup.wiring();
        this.emulated = emulated;
        this.trace = traceFile.map(file -> parts.add(openTrace(file, setup, busClock), DrivenPanel::closeTrace));
        this.bus = new BusAssembler(panel, setup.bus(), setup.wiring(), emulated.map(EmulatedPanel::module), trace)
                .bus(hardware, busClock);
        Display driver = new MarkingFrames(panel.open(bus));
        Display followed = emulated.map(module -> module.following(driver)).orElse(driver);
        this.display = hardware.<Display>map(real -> new HardwareDisplay(followed, real))
                .orElse(followed);
    }

    public Display display() {
        return display;
    }

    public Optional<Wiring> wiring() {
        return wiring;
    }

    public List<TestPattern> testPatterns() {
        return panel.controller().testPatterns();
    }

    /** Shows a pattern with a driver of its own. That of {@link #display} then no longer knows what the chips hold. */
    public void show(TestPattern pattern) {
        panel.controller().drive(bus, panel.timing()).flush(pattern.picture());
        pattern.afterwards().accept(bus, panel.timing());
        trace.ifPresent(TraceWriter::frame);
        emulated.ifPresent(EmulatedPanel::takeSnapshot);
    }

    private static TraceWriter openTrace(Path file, PanelSetup setup, TimeSource time) {
        Set<Pin> pins = BusAssembler.modulePins(setup.panel(), setup.bus(), setup.wiring());
        try {
            return new TraceWriter(Files.newBufferedWriter(file), pins, time);
        } catch (IOException e) {
            throw UsageException.cannot("write", file, e);
        }
    }

    private static void closeTrace(TraceWriter trace) {
        try {
            trace.close();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the trace: " + TextFiles.reason(e), e);
        }
    }

    /** Toggles the trace's FRAME wire after each flush. */
    private final class MarkingFrames extends ForwardingDisplay {
        MarkingFrames(Display driver) {
            super(driver);
        }

        @Override
        public void flush(Bitmap picture) {
            super.flush(picture);
            trace.ifPresent(TraceWriter::frame);
        }
    }
}
