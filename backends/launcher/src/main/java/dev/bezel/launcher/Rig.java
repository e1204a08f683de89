package dev.bezel.launcher;

import dev.bezel.canvas.Bitmap;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.backend.Connection;
import dev.bezel.controllers.backend.Harness;
import dev.bezel.controllers.backend.Host;
import dev.bezel.controllers.bus.Bus;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.controllers.emulator.Emulator;
import dev.bezel.controllers.glass.Look;
import dev.bezel.controllers.studio.Camera;
import dev.bezel.controllers.studio.Station;
import dev.bezel.controllers.studio.Studio;
import dev.bezel.controllers.trace.TraceWriter;
import dev.bezel.controllers.wiring.Wiring;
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
import org.jspecify.annotations.Nullable;

/**
 * A display with everything that the options put around it: the backend, an emulator, a trace and a screenshot.
 *
 * <p>It is the same driver on the same kind of pins whatever the backend. Headless is just the case with no backend,
 * on virtual time.
 */
final class Rig implements Display, Host {
    private final Launch launch;
    private final Setup setup;
    private final Optional<Screenshot> screenshot;
    private final Stopper stopper = new Stopper();
    private final KeyRelay keys = new KeyRelay();
    private final Optional<Connection> connection;
    private final TimeSource time;
    private final Optional<TraceWriter> trace;
    private final Optional<Film> recording;
    private final Bus wires;
    private final Display display;
    private Backlight light = Backlight.ON;
    private @Nullable Emulator emulator;
    private @Nullable Studio studio;

    Rig(Launch launch, Options options) {
        this.launch = launch;
        this.setup = Setup.of(options, launch.defaultPanel());
        this.screenshot = Optional.ofNullable(options.screenshot).map(Screenshot::new);
        Optional.ofNullable(options.trace).ifPresent(OutputFiles::requireWritable);
        Optional.ofNullable(options.record).ifPresent(file -> OutputFiles.requireWritable(file, "recording", ".gif"));
        this.connection = new BackendChoice(launch).connect(options.backend, this);
        this.time = connection.isPresent() ? TimeSource.system() : new VirtualTime();
        if (emulator == null && (connection.isEmpty() || screenshot.isPresent() || options.record != null)) {
            emulator = setup.panel().emulate(setup.bus(), time);
        }
        if (studio == null && emulator != null && options.record != null) {
            studio = new Studio(new Station(setup.panel(), setup.bus(), emulator, time));
        }
        TimeSource busClock = studio == null ? time : studio.first().busClock();
        this.recording = Optional.ofNullable(options.record).map(file -> new Film(file, studio().first(), time));
        this.trace = Optional.ofNullable(options.trace).map(file -> openTrace(file, setup, busClock));
        this.wires = new Harness(setup.panel(), setup.bus(), setup.wiring(), Optional.ofNullable(emulator), trace)
                .bus(connection, busClock);
        Display driver = setup.panel().open(wires);
        this.display = studio == null ? driver : studio.first().watching(driver);
        Thread owner = Thread.currentThread();
        stopper.onStop(() -> LockSupport.unpark(owner));
        stopper.listenForSignals();
    }

    /** Tells whether someone is watching, so that the run goes on until they end it. */
    boolean isLive() {
        return connection.isPresent();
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

    Stopper stopper() {
        return stopper;
    }

    /** Returns the studio, if anything watches the emulated module. */
    Optional<Studio> openStudio() {
        return Optional.ofNullable(studio);
    }

    /** Gives the eye time to see the picture in a recording, if no real time passes. */
    void linger() {
        recording.filter(film -> !isLive()).ifPresent(Film::linger);
    }

    void sendKeysTo(Keys app) {
        keys.sendTo(app);
    }

    /** Gives the results of a run that ended well. */
    void report() {
        if (emulator == null) {
            return;
        }
        Bitmap glass = emulator.glass();
        Look look = setup.panel().look().under(light, emulator.contrast());
        screenshot.ifPresent(file -> file.save(glass, look, setup.panel()));
        recording.ifPresent(Film::save);
        printGlass();
        boolean driversFault =
                studio == null || studio.first().sight().get().brokenRules().isPresent();
        if (driversFault && emulator.log().brokenRuleCount() > 0) {
            launch.console()
                    .err()
                    .println("The emulated chip saw " + emulator.log().brokenRuleCount() + " broken rules. The first: "
                            + emulator.log().brokenRules().get(0));
        }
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
        if (emulator != null && !isLive()) {
            launch.console().out().print(TextPicture.of(emulator.glass(), geometry()));
        }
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
            connection.ifPresent(Connection::close);
            stopper.finished();
        }
    }

    @Override
    public String title() {
        return launch.title();
    }

    @Override
    public Panel panel() {
        return setup.panel();
    }

    @Override
    public BusKind bus() {
        return setup.bus();
    }

    @Override
    public Optional<Wiring> wiring() {
        return setup.wiring();
    }

    @Override
    public Studio studio() {
        if (studio == null) {
            studio = new Studio(Station.paced(setup.panel(), setup.bus(), TimeSource.system()));
            emulator = studio.first().module();
        }
        return studio;
    }

    @Override
    public Camera camera() {
        return new FolderCamera(Path.of(""), title());
    }

    @Override
    public Keys keys() {
        return keys;
    }

    @Override
    public void quit() {
        stopper.stop();
    }

    private static TraceWriter openTrace(Path file, Setup setup, TimeSource time) {
        try {
            return new TraceWriter(
                    Files.newBufferedWriter(file),
                    Harness.modulePins(setup.panel(), setup.bus(), setup.wiring()),
                    time);
        } catch (IOException e) {
            throw UsageException.cannot("write", file, e);
        }
    }
}
