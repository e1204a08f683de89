package dev.bezel.launcher;

import dev.bezel.controllers.internal.backend.Backend;
import dev.bezel.controllers.internal.backend.BackendUnavailableException;
import dev.bezel.controllers.internal.backend.Hardware;
import dev.bezel.controllers.internal.backend.Host;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Connects the backend that was asked for, or the best one that works. */
final class BackendChoice {
    private static final String HEADLESS = "headless";
    private static final String HARDWARE = "pi4j";
    private static final String WINDOW = "preview";
    private static final String TERMINAL = "terminal";
    private static final Map<String, String> ARTIFACTS =
            Map.of(WINDOW, "bezel-javafx", TERMINAL, "bezel-terminal", HARDWARE, "bezel-pi4j");

    private final Launch launch;

    BackendChoice(Launch launch) {
        this.launch = launch;
    }

    /** Returns the connection, or nothing for a headless run. */
    Optional<Hardware> connect(@Nullable String asked, Host host) {
        if (asked == null && host.wiring().isEmpty()) {
            return windowIfPossible(host);
        }
        String name = asked == null ? HARDWARE : asked.toLowerCase(Locale.ROOT);
        if (name.equals(HARDWARE) && host.wiring().isEmpty()) {
            throw new UsageException("The pi4j backend must know which GPIO each pin is on. Add --wiring FILE");
        }
        return name.equals(HEADLESS)
                ? Optional.empty()
                : Optional.of(named(name).connect(host));
    }

    private Optional<Hardware> windowIfPossible(Host host) {
        try {
            return Optional.of(named(WINDOW).connect(host));
        } catch (BackendUnavailableException e) {
            launch.console().err().println(e.getMessage() + ". Here is the screen as text instead.");
            return terminalIfPossible(host);
        }
    }

    private Optional<Hardware> terminalIfPossible(Host host) {
        try {
            return Optional.of(named(TERMINAL).connect(host));
        } catch (BackendUnavailableException noTerminal) {
            return Optional.empty();
        }
    }

    private Backend named(String name) {
        for (Backend backend : launch.backends()) {
            if (backend.name().equals(name)) {
                return backend;
            }
        }
        if (ARTIFACTS.containsKey(name)) {
            throw new BackendUnavailableException("This app was built without the " + name + " backend. Add dev.bezel:"
                    + ARTIFACTS.get(name) + " to its dependencies");
        }
        Stream<String> names = Stream.concat(launch.backends().stream().map(Backend::name), Stream.of(HEADLESS));
        throw new UsageException("There is no backend called \"" + name + "\". Use one of "
                + names.sorted().toList());
    }
}
