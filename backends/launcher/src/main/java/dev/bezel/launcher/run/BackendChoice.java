package dev.bezel.launcher.run;

import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.HardwareBackend;
import dev.bezel.controllers.internal.backend.Viewer;
import dev.bezel.controllers.internal.backend.ViewerBackend;
import dev.bezel.controllers.internal.backend.ViewerHost;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.input.Keys;
import dev.bezel.launcher.console.UsageException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The hardware and the viewers that {@code --backend} names, or else the best that works. */
public final class BackendChoice {
    private static final String HEADLESS = "headless";

    /** Bezel's own backends, which are known here so that a missing one can be explained. Each list is best first. */
    private static final List<Known> HARDWARE =
            List.of(new Known("pi4j", "bezel-pi4j"), new Known("linux", "bezel-linux"));

    private static final List<Known> VIEWERS =
            List.of(new Known("preview", "bezel-javafx"), new Known("terminal", "bezel-terminal"));

    private final Launch launch;
    private final Optional<Wiring> wiring;
    private final List<String> hardware;
    private final List<String> viewers;
    /** Whether the lists hold candidates, of which the first that works is taken. */
    private final boolean automatic;

    private record Known(String name, String artifact) {}

    /** Checks the names, and opens nothing yet. {@code asked} has commas between them. */
    BackendChoice(Launch launch, Optional<String> asked, Optional<Wiring> wiring) {
        this.launch = launch;
        this.wiring = wiring;
        this.automatic = asked.isEmpty();
        List<String> names = automatic ? namesOf(wiring.isPresent() ? HARDWARE : VIEWERS) : namesIn(asked.get());
        this.hardware = names.stream().filter(this::isHardware).toList();
        this.viewers = names.stream().filter(name -> !isHardware(name)).toList();
        if (!automatic && hardware.size() > 1) {
            throw new UsageException("Only one backend can drive the pins. Choose one of " + hardware);
        }
        if (!hardware.isEmpty() && wiring.isEmpty()) {
            throw new UsageException(
                    "The " + hardware.get(0) + " backend must know which GPIO each pin is on. Add --wiring FILE");
        }
    }

    /** Returns the names of Bezel's own backends that need neither a window nor a terminal. */
    public static List<String> withoutViewers() {
        return Stream.concat(namesOf(HARDWARE).stream(), Stream.of(HEADLESS)).toList();
    }

    boolean wantsViewers() {
        return !viewers.isEmpty();
    }

    /**
     * Opens the first hardware that can serve, and says why if that is not the best. If none can, it throws what the
     * last one did, since an earlier one would only point to that.
     */
    Optional<Hardware> openHardware(Keys keys, Resources parts) {
        List<String> installed =
                hardware.stream().filter(name -> installed(name).isPresent()).toList();
        Iterator<String> candidates =
                (installed.isEmpty() ? hardware.stream().limit(1) : installed.stream()).iterator();
        Optional<String> reason = Optional.empty();
        while (candidates.hasNext()) {
            String name = candidates.next();
            try {
                Hardware opened = find(name, HardwareBackend.class).open(wiring.orElseThrow(), keys);
                parts.add(opened, Hardware::close);
                reason.ifPresent(why -> {
                    launch.console().err().println(why + ". Using the " + name + " backend instead.");
                    launch.console().err().flush();
                });
                return Optional.of(opened);
            } catch (BackendUnavailableException e) {
                if (!candidates.hasNext()) {
                    throw e;
                }
                reason = Optional.of(e.reason());
            }
        }
        return Optional.empty();
    }

    /** Opens the viewers, and tells whether there are any. If none was named and none works, the run is headless. */
    boolean openViewers(ViewerHost host, Resources parts) {
        wiring.ifPresent(host.session()::describe);
        for (String name : viewers) {
            try {
                parts.add(find(name, ViewerBackend.class).open(host), Viewer::close);
                if (automatic) {
                    return true;
                }
            } catch (BackendUnavailableException e) {
                if (!automatic) {
                    throw e;
                }
                if (name.equals(viewers.get(0))) {
                    launch.console().err().println(e.getMessage() + ". Here is the screen as text instead.");
                }
            }
        }
        return !automatic && wantsViewers();
    }

    private List<String> namesIn(String asked) {
        List<String> names = Arrays.stream(asked.toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .distinct()
                .toList();
        if (names.contains(HEADLESS) && names.size() > 1) {
            throw new UsageException("A headless run has no other backend. Leave out headless, or the others");
        }
        for (String name : names) {
            if (!name.equals(HEADLESS)
                    && installed(name).isEmpty()
                    && known(name).isEmpty()) {
                Stream<String> all = Stream.concat(launch.backends().stream().map(Backend::name), Stream.of(HEADLESS));
                throw new UsageException("There is no backend called \"" + name + "\". Use one of "
                        + all.sorted().toList());
            }
        }
        return names.contains(HEADLESS) ? List.of() : names;
    }

    private boolean isHardware(String name) {
        return installed(name)
                .map(HardwareBackend.class::isInstance)
                .orElse(namesOf(HARDWARE).contains(name));
    }

    private <B extends Backend> B find(String name, Class<B> kind) {
        return kind.cast(installed(name)
                .orElseThrow(() -> new BackendUnavailableException("This app was built without the " + name
                        + " backend. Add dev.bezel:" + known(name).orElseThrow().artifact() + " to its dependencies")));
    }

    private Optional<Backend> installed(String name) {
        return launch.backends().stream()
                .filter(backend -> backend.name().equals(name))
                .findFirst();
    }

    private static Optional<Known> known(String name) {
        return Stream.concat(HARDWARE.stream(), VIEWERS.stream())
                .filter(known -> known.name().equals(name))
                .findFirst();
    }

    private static List<String> namesOf(List<Known> backends) {
        return backends.stream().map(Known::name).toList();
    }
}
