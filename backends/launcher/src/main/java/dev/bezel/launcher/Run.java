package dev.bezel.launcher;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.emulator.EmulatorLog;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.internal.backend.BusAssembler;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.controllers.trace.TraceWriter;
import dev.bezel.display.Backlight;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.file.TextFiles;
import dev.bezel.image.TextPicture;
import dev.bezel.input.Keys;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * A display with everything that the options put around it: the backend, an emulator, a trace and a screenshot.
 *
 * <p>It is the same driver on the same kind of pins whatever the backend. Headless is just the case with no backend,
 * on virtual time.
 */
final class Run implements Display {
    private final Launch launch;
    private final PanelSetup setup;
    private final Optional<Screenshot> screenshot;
    private final Shutdown stopper = new Shutdown();
    private final KeyRelay keys = new KeyRelay();
    private final Optional<Hardware> connection;
    private final TimeSource time;
    private final Optional<TraceWriter> trace;
    private final Optional<GifRecorder> recording;
    private final Bus wires;
    private final Display display;
    private final Optional<DesignSession> studio;
    private final Optional<Emulator> emulator;
    private Backlight light = Backlight.ON;

    Run(Launch launch, Options options) {
        this.launch = launch;
        this.setup = PanelSetup.of(options, launch.defaultPanel());
        this.screenshot = Optional.ofNullable(options.screenshot).map(Screenshot::new);
        Optional.ofNullable(options.trace).ifPresent(OutputFiles::requireWritable);
        Optional.ofNullable(options.record).ifPresent(file -> OutputFiles.requireWritable(file, "recording", ".gif"));
        LaunchHost host = new LaunchHost(launch.title(), setup, keys, stopper::stop);
        this.connection = new BackendChoice(launch).connect(options.backend, host);
        this.time = connection.isPresent() ? TimeSource.system() : new VirtualTime();
        this.studio = host.openStudio()
                .or(() -> Optional.ofNullable(options.record)
                        .map(file ->
                                new DesignSession(new EmulatedPanel(setup.panel(), setup.bus(), emulate(), time))));
        Optional<EmulatedPanel> station = studio.map(DesignSession::first);
        this.emulator = station.map(EmulatedPanel::module)
                .or(() -> isLive() && screenshot.isEmpty() ? Optional.empty() : Optional.of(emulate()));
        TimeSource busClock = station.map(EmulatedPanel::busClock).orElse(time);
        this.recording =
                Optional.ofNullable(options.record).map(file -> new GifRecorder(file, station.orElseThrow(), time));
        this.trace = Optional.ofNullable(options.trace).map(file -> openTrace(file, setup, busClock));
        this.wires =
                new BusAssembler(setup.panel(), setup.bus(), setup.wiring(), emulator, trace).bus(connection, busClock);
        Display driver = setup.panel().open(wires);
        this.display = station.map(watcher -> watcher.watching(driver)).orElse(driver);
        Thread owner = Thread.currentThread();
        stopper.onStop(() -> LockSupport.unpark(owner));
        stopper.listenForSignals();
    }

    /** Tells whether someone is watching, so that the run goes on until they end it. */
    boolean isLive() {
        return connection.isPresent();
    }

    Panel panel() {
        return setup.panel();
    }

    TimeSource time() {
        return time;
    }

    /**
     * Lets time pass until {@code deadline}, the end of the run, or {@code sooner}. Unpark the thread to have it asked.
     */
    void idleUntil(long deadline, BooleanSupplier sooner) {
        while (time.nanos() < deadline && !stopper.isStopped() && !sooner.getAsBoolean()) {
            time.idleUntil(deadline);
        }
    }

    Shutdown stopper() {
        return stopper;
    }

    /** Returns the studio, if anything watches the emulated module. */
    Optional<DesignSession> openStudio() {
        return studio;
    }

    /** Gives the eye time to see the picture in a recording, if no real time passes. */
    void linger() {
        recording.filter(film -> !isLive()).ifPresent(GifRecorder::linger);
    }

    void sendKeysTo(Keys app) {
        keys.sendTo(app);
    }

    /** Gives the results of a run that ended well. */
    void report() {
        emulator.ifPresent(this::report);
    }

    @Override
    public Geometry geometry() {
        return display.geometry();
    }

    @Override
    public void flush(Bitmap picture) {
        display.flush(picture);
        trace.ifPresent(TraceWriter::frame);
    }

    @Override
    public void light(Backlight backlight) {
        light = backlight;
        display.light(backlight);
        connection.ifPresent(open -> open.light(backlight));
    }

    @Override
    public void contrast(int percent) {
        display.contrast(percent);
    }

    @Override
    public void sleep(boolean asleep) {
        display.sleep(asleep);
    }

    @Override
    public Optional<Duration> repair() {
        return display.repair();
    }

    /** Shows a pattern with a driver of its own. The rig's own then no longer knows what the chips hold. */
    void show(TestPattern pattern) {
        Panel panel = setup.panel();
        panel.controller().drive(wires, panel.timing()).flush(pattern.picture());
        pattern.afterwards().accept(wires, panel.timing());
        trace.ifPresent(TraceWriter::frame);
        openStudio().ifPresent(open -> open.first().look());
    }

    /** Prints the emulated glass, if there is no other place to see it. */
    void printGlass() {
        emulator.filter(module -> !isLive())
                .ifPresent(module -> launch.console().out().print(TextPicture.of(module.glass(), geometry())));
    }

    @Override
    public void close() {
        try {
            if (trace.isPresent()) {
                trace.get().close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the trace: " + TextFiles.reason(e), e);
        } finally {
            connection.ifPresent(Hardware::close);
            stopper.finished();
        }
    }

    private Emulator emulate() {
        return setup.panel().emulate(setup.bus(), time);
    }

    private void report(Emulator module) {
        Look look = setup.panel().look().under(light, module.contrast());
        screenshot.ifPresent(file -> file.save(module.glass(), look, setup.panel()));
        recording.ifPresent(GifRecorder::save);
        printGlass();
        EmulatorLog log = module.log();
        boolean driversFault = studio.map(
                        open -> open.first().sight().get().brokenRules().isPresent())
                .orElse(true);
        if (driversFault && log.brokenRuleCount() > 0) {
            launch.console()
                    .err()
                    .println("The emulated chip saw " + log.brokenRuleCount() + " broken rules. The first: "
                            + log.brokenRules().get(0));
        }
    }

    private static TraceWriter openTrace(Path file, PanelSetup setup, TimeSource time) {
        try {
            return new TraceWriter(
                    Files.newBufferedWriter(file),
                    BusAssembler.modulePins(setup.panel(), setup.bus(), setup.wiring()),
                    time);
        } catch (IOException e) {
            throw UsageException.cannot("write", file, e);
        }
    }
}
