package dev.bezel.bench;

import dev.bezel.App;
import dev.bezel.Design;
import dev.bezel.UiLoop;
import dev.bezel.display.Display;
import dev.bezel.display.Geometry;
import dev.bezel.log.UserStackFrame;
import dev.bezel.probe.Probe;
import dev.bezel.settings.Settings;
import dev.bezel.storyboard.Finding;
import dev.bezel.storyboard.Storyboard;
import dev.bezel.time.VirtualTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What is wrong with an app's screens. An audit visits every menu, row and editor, on each panel and in each of the
 * app's languages. It presses no key, so it runs no action, and its settings are in memory.
 *
 * <pre>{@code
 * Audit.of(new Thermostat(), Panels.WH1602B, Panels.WG12864A).assertPasses();
 * }</pre>
 */
public final class Audit {
    private final List<Storyboard> storyboards = new ArrayList<>();
    private final List<Finding> all = new ArrayList<>();

    private record Module(String name, EmulatedDisplay display) {}

    private Audit() {}

    /** Builds an app once, and audits it on emulated modules. */
    public static Audit of(App app, Emulable... panels) {
        return of(
                app,
                Arrays.stream(panels)
                        .map(panel -> new Module(panel.toString(), panel.openEmulated()))
                        .toList());
    }

    /** Audits an app on displays in memory, which have no limit on custom glyphs. */
    public static Audit of(App app, Geometry... geometries) {
        return of(
                app,
                Arrays.stream(geometries)
                        .map(each -> new Module(nameOf(each), new MemoryDisplay(each)))
                        .toList());
    }

    /** Returns the faults, panel by panel. */
    public List<Finding> findings() {
        return all.stream().filter(Finding::isFault).toList();
    }

    /** Returns what was not reached, and the characters that show as stand-ins. */
    public List<Finding> notes() {
        return all.stream().filter(finding -> !finding.isFault()).toList();
    }

    /** Returns the screens that were visited on each panel. There are none if the app could not be built. */
    public List<Storyboard> storyboards() {
        return List.copyOf(storyboards);
    }

    /**
     * Checks that there are no {@link #findings}.
     *
     * @throws AssertionError with each of them on a line
     */
    public Audit assertPasses() {
        if (!findings().isEmpty()) {
            throw new AssertionError(findings().stream()
                    .map(Finding::toString)
                    .collect(Collectors.joining("\n", "The audit found:\n", "")));
        }
        return this;
    }

    private static Audit of(App app, List<Module> modules) {
        if (modules.isEmpty()) {
            throw new IllegalArgumentException("An audit needs a panel. Name one or more after the app");
        }
        Audit audit = new Audit();
        OutsideWalks outside = new OutsideWalks();
        outside.during(() -> {
            try {
                audit.walk(app, modules);
            } catch (RuntimeException e) {
                outside.takes(e);
            }
        });
        List<String> home = List.of(
                audit.storyboards.isEmpty()
                        ? "Home"
                        : audit.storyboards.get(0).first().name());
        outside.heard.forEach((text, kind) -> {
            if (audit.all.stream().noneMatch(known -> known.text().equals(text))) {
                audit.all.add(new Finding(kind, home, modules.get(0).name(), Optional.empty(), text));
            }
        });
        return audit;
    }

    private void walk(App app, List<Module> modules) {
        Display unseen = new MemoryDisplay(modules.get(0).display().geometry());
        try (Settings settings = Settings.inMemory();
                UiLoop loop = new UiLoop(app, unseen, new VirtualTime(), settings)) {
            Design design = loop.design();
            for (Module module : modules) {
                Storyboard board = design.storyboard(module.name(), module.display(), module.display()::glass);
                storyboards.add(board);
                all.addAll(board.findings());
            }
        }
    }

    private static String nameOf(Geometry geometry) {
        return geometry instanceof Geometry.Characters cells
                ? cells.columns() + "x" + cells.rows()
                : geometry.size().toString();
    }

    /** Hears what goes wrong while the app is built and started. */
    private static final class OutsideWalks extends Probe {
        private final Map<String, Finding.Kind> heard = new LinkedHashMap<>();

        @Override
        public void untranslated(String key) {
            heard.put(key, Finding.Kind.UNTRANSLATED);
        }

        @Override
        public boolean takes(RuntimeException failure) {
            heard.put(UserStackFrame.describe(failure), Finding.Kind.EXCEPTION);
            return true;
        }
    }
}
