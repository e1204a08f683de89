package dev.bezel.launcher;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.internal.backend.Host;
import dev.bezel.controllers.internal.design.Capture;
import dev.bezel.controllers.internal.design.DesignSession;
import dev.bezel.controllers.internal.design.EmulatedPanel;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import dev.bezel.time.TimeSource;
import java.nio.file.Path;
import java.util.Optional;

/** What a backend may ask of the launcher while it connects. */
final class LaunchHost implements Host {
    private final String title;
    private final PanelSetup setup;
    private final Keys keys;
    private final Runnable quit;
    private Optional<DesignSession> studio = Optional.empty();

    LaunchHost(String title, PanelSetup setup, Keys keys, Runnable quit) {
        this.title = title;
        this.setup = setup;
        this.keys = keys;
        this.quit = quit;
    }

    /** Returns the studio, if a backend has asked for it. */
    Optional<DesignSession> openStudio() {
        return studio;
    }

    @Override
    public String title() {
        return title;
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
    public DesignSession studio() {
        studio = studio.or(
                () -> Optional.of(new DesignSession(EmulatedPanel.paced(panel(), bus(), TimeSource.system()))));
        return studio.orElseThrow();
    }

    @Override
    public Capture camera() {
        return new FolderCapture(Path.of(""), title);
    }

    @Override
    public Keys keys() {
        return keys;
    }

    @Override
    public void quit() {
        quit.run();
    }
}
