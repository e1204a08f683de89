package dev.bezel.launcher;

import dev.bezel.controllers.Panel;
import dev.bezel.controllers.backend.Host;
import dev.bezel.controllers.bus.BusKind;
import dev.bezel.controllers.studio.Camera;
import dev.bezel.controllers.studio.Station;
import dev.bezel.controllers.studio.Studio;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import dev.bezel.time.TimeSource;
import java.nio.file.Path;
import java.util.Optional;

/** What a backend may ask of the launcher while it connects. */
final class LaunchHost implements Host {
    private final String title;
    private final Setup setup;
    private final Keys keys;
    private final Runnable quit;
    private Optional<Studio> studio = Optional.empty();

    LaunchHost(String title, Setup setup, Keys keys, Runnable quit) {
        this.title = title;
        this.setup = setup;
        this.keys = keys;
        this.quit = quit;
    }

    /** Returns the studio, if a backend has asked for it. */
    Optional<Studio> openStudio() {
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
    public Studio studio() {
        studio = studio.or(() -> Optional.of(new Studio(Station.paced(panel(), bus(), TimeSource.system()))));
        return studio.orElseThrow();
    }

    @Override
    public Camera camera() {
        return new FolderCamera(Path.of(""), title);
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
