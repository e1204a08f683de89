package dev.bezel.launcher.run;

import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.display.Display;
import dev.bezel.input.Keys;
import dev.bezel.launcher.output.OutputFiles;
import dev.bezel.launcher.output.RunReport;
import dev.bezel.time.TimeSource;
import dev.bezel.time.VirtualTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The parts of one run, opened in order and closed in reverse: the hardware, the viewers, the emulated module that they
 * watch, the trace, and the driver on top of them all.
 *
 * <p>It is the same driver on the same kind of pins whatever the backends. A headless run is just one with neither
 * hardware nor a viewer, usually on virtual time.
 */
public final class Run implements AutoCloseable {
    private final Resources parts;
    private final Shutdown shutdown;
    private final KeyRelay keys = new KeyRelay();
    private final Optional<DesignSession> session;
    private final boolean live;
    private final TimeSource time;
    private final DrivenPanel panel;
    private final RunReport report;
    private final List<Link> links = new ArrayList<>();
    private Display display;

    private Run(
            Launch launch,
            PanelSetup setup,
            BackendChoice backends,
            OutputFiles files,
            boolean linked,
            Resources parts) {
        this.parts = parts;
        this.shutdown = new Shutdown(parts, launch.exit());
        Optional<Hardware> hardware = backends.openHardware(keys, parts);
        this.session =
                backends.wantsViewers() ? openViewers(launch, setup, backends, hardware.isPresent()) : Optional.empty();
        this.live = hardware.isPresent() || session.isPresent();
        this.time = live || linked ? TimeSource.system() : new VirtualTime();

        Optional<EmulatedPanel> emulated = session.map(DesignSession::first);
        if (emulated.isEmpty() && (!live || files.needGlass())) {
            emulated = Optional.of(new EmulatedPanel(setup.panel(), setup.bus(), time));
        }
        this.report = new RunReport(emulated, files, time, launch.console(), !live);
        this.panel = new DrivenPanel(setup, hardware, emulated, files.trace(), time, parts);
        this.display = panel.display();
        shutdown.listenForSignals(report);
    }

    /**
     * Opens a run on the backends that are named, with commas between them, or without them on the best that works. One
     * that is {@code linked} to another process keeps to the real clock even if it is headless.
     */
    public static Run open(
            Launch launch, PanelSetup setup, Optional<String> backends, OutputFiles files, boolean linked) {
        BackendChoice choice = new BackendChoice(launch, backends, setup.wiring());
        return Resources.open(parts -> new Run(launch, setup, choice, files, linked, parts));
    }

    /** Tells whether there is hardware or a viewer, so that the run goes on until someone ends it. */
    public boolean isLive() {
        return live;
    }

    /** Tells whether someone can press a key, here or through a link, so that the app goes on after its script. */
    public boolean isAttended() {
        boolean attended = live;
        for (Link link : links) {
            attended |= link.isAttended();
        }
        return attended;
    }

    /** Adds a link, and has it closed with the run. */
    public void link(Link link) {
        links.add(add(link, Link::close));
        display = link.around(display);
    }

    public List<Link> links() {
        return links;
    }

    /** Returns the display for the app, which is the panel's and that of every link. */
    public Display display() {
        return display;
    }

    public DrivenPanel panel() {
        return panel;
    }

    public TimeSource time() {
        return time;
    }

    public Shutdown shutdown() {
        return shutdown;
    }

    public RunReport report() {
        return report;
    }

    /** Returns what the viewers show, if there are any. */
    public Optional<DesignSession> session() {
        return session;
    }

    /** Returns {@code part}, and has it closed with the run, before all that was opened earlier. */
    public <T> T add(T part, Consumer<? super T> closing) {
        return parts.add(part, closing);
    }

    public void sendKeysTo(Keys app) {
        keys.sendTo(app);
    }

    /**
     * Lets time pass until {@code deadline}, the end of the run, or {@code sooner}. Unpark the thread to have it asked.
     */
    public void idleUntil(long deadline, BooleanSupplier sooner) {
        while (time.nanos() < deadline && !shutdown.isStopped() && !sooner.getAsBoolean()) {
            time.idleUntil(deadline);
        }
    }

    @Override
    public void close() {
        shutdown.close();
    }

    /** Beside real pins the emulated module keeps to the real clock, since the driver's waits must be real. */
    private Optional<DesignSession> openViewers(
            Launch launch, PanelSetup setup, BackendChoice backends, boolean besideHardware) {
        DesignSession shown = new DesignSession(
                besideHardware
                        ? new EmulatedPanel(setup.panel(), setup.bus(), TimeSource.system())
                        : EmulatedPanel.paced(setup.panel(), setup.bus(), TimeSource.system()));
        boolean opened = backends.openViewers(new RunHost(launch.title(), shown, keys, shutdown), parts);
        return opened ? Optional.of(shown) : Optional.empty();
    }
}
