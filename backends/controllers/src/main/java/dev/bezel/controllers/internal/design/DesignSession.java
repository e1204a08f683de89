package dev.bezel.controllers.internal.design;

import dev.bezel.Design;
import dev.bezel.controllers.Panel;
import dev.bezel.controllers.wiring.Wiring;
import dev.bezel.display.Beep;
import dev.bezel.display.Display;
import dev.bezel.input.Control;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The modules on which an app is shown while it is designed. Every method is safe from any thread and returns at once.
 * Commands are dropped until an app is {@linkplain #attach attached}.
 */
public final class DesignSession {
    private final EmulatedPanel first;
    private final State<List<EmulatedPanel>> shown;
    private final State<Optional<String>> problem = State.of(Optional.empty());
    private final State<String> news = State.of("");
    private final State<Optional<Design>> design = State.of(Optional.empty());
    private final SessionValues values = new SessionValues(design);
    private final State<Optional<Wiring>> wiring = State.of(Optional.empty());
    private final SessionScreens screens = new SessionScreens(design);
    private final State<List<Control>> appControls = State.of(List.of());
    private final Map<EmulatedPanel, Display> displays = new ConcurrentHashMap<>();

    /** The app keeps running on {@code first} even while only others are shown. */
    public DesignSession(EmulatedPanel first) {
        this.first = first.watch();
        this.shown = State.of(List.of(first));
    }

    /** Takes the app that runs on {@code display}, which is the first panel's. */
    public void attach(Design app, Display display) {
        displays.put(first, display);
        design.set(Optional.of(app));
        app.controls().subscribe(() -> appControls.set(app.controls().get()));
        appControls.set(app.controls().get());
    }

    /** Takes the run's wiring, so that its controls, LEDs and beeper show before the app has used them. */
    public void describe(Wiring wired) {
        wired.leds().keySet().forEach(name -> first.indicators().led(name, 0));
        wired.beeper().ifPresent(line -> first.indicators().beep(Beep.SILENCE));
        wiring.set(Optional.of(wired));
    }

    public Value<Optional<Wiring>> wiring() {
        return wiring;
    }

    /** Returns the keys and the knobs that the app has been seen to bind. */
    public Value<List<Control>> appControls() {
        return appControls;
    }

    public Value<Boolean> hasApp() {
        return design.map(Optional::isPresent);
    }

    public SessionScreens screens() {
        return screens;
    }

    public EmulatedPanel first() {
        return first;
    }

    public Value<List<EmulatedPanel>> shown() {
        return shown;
    }

    /** Returns what is wrong with the app, such as a compile error, to show until it is mended. */
    public State<Optional<String>> problem() {
        return problem;
    }

    /** Returns a line about what last went well. */
    public State<String> news() {
        return news;
    }

    public SessionValues values() {
        return values;
    }

    public void add(Panel panel) {
        command(app -> change(app, panels -> panels.add(mirror(app, panel))));
    }

    /** Shows another panel in a panel's place. */
    public void swap(EmulatedPanel old, Panel panel) {
        command(app -> change(
                app, panels -> panels.replaceAll(emulated -> emulated.equals(old) ? mirror(app, panel) : emulated)));
    }

    /** Stops showing a panel, unless it is the only one. */
    public void remove(EmulatedPanel old) {
        command(app -> change(app, panels -> panels.removeIf(emulated -> emulated.equals(old) && panels.size() > 1)));
    }

    /** Lets a panel's layout decide what the keys do. */
    public void sendKeysThrough(EmulatedPanel emulated) {
        command(app -> Optional.ofNullable(displays.get(emulated)).ifPresent(app::sendKeysThrough));
    }

    /** Says which panel reports how its frames come about, if any. */
    public void inspect(Optional<EmulatedPanel> chosen) {
        command(app -> displays.forEach((emulated, display) -> emulated.inspector()
                .inspect(chosen.equals(Optional.of(emulated)) ? () -> app.frameOn(display) : null)));
    }

    public void injectNoise(EmulatedPanel emulated) {
        command(app -> emulated.faults().injectNoise());
    }

    public void plug(EmulatedPanel emulated, boolean in) {
        command(app -> emulated.faults().plug(in));
    }

    private EmulatedPanel mirror(Design app, Panel panel) {
        EmulatedPanel emulated = EmulatedPanel.onVirtualTime(panel).watch();
        Display display = emulated.open();
        app.addMirror(display);
        displays.put(emulated, display);
        return emulated;
    }

    private void change(Design app, Consumer<List<EmulatedPanel>> edit) {
        List<EmulatedPanel> panels = new ArrayList<>(shown.get());
        edit.accept(panels);
        for (EmulatedPanel emulated : shown.get()) {
            if (!panels.contains(emulated) && !emulated.equals(first)) {
                app.removeMirror(Objects.requireNonNull(displays.remove(emulated)));
            }
        }
        shown.set(List.copyOf(panels));
    }

    private void command(Consumer<Design> action) {
        design.get().ifPresent(app -> app.post(() -> action.accept(app)));
    }
}
