package dev.bezel;

import dev.bezel.display.Beep;
import dev.bezel.input.Key;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.widget.Widget;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What lies around the display: soft keys, the knob, a beeper and LEDs. Every method is safe from any thread. */
public final class FrontPanel {
    private static final Duration LONGEST_SLIP = Duration.ofSeconds(1);

    private final RunningApp app;
    private final Map<NamedKey, Key> fallbacks = new ConcurrentHashMap<>();
    private volatile Duration slipTime = Duration.ZERO;

    FrontPanel(RunningApp app) {
        this.app = app;
    }

    /**
     * Shows a bar with a label for each of these keys, from left to right or from top to bottom. Screens and widgets
     * give the labels, with {@link Widget#softKey}. With no keys, the bar goes.
     */
    public void softKeys(Edge edge, NamedKey... keys) {
        List<NamedKey> inOrder = List.of(keys);
        if (Set.copyOf(inOrder).size() < inOrder.size()) {
            throw new IllegalArgumentException(
                    "A soft key can have only one place in the bar, but these are " + inOrder);
        }
        app.tasks.latest("softKeys", () -> app.softKeys.show(edge, inOrder));
    }

    /** Labels and binds a soft key on every screen that has no other use for it. */
    public void softKey(NamedKey key, String label, Runnable action) {
        softKey(key, Value.of(label), action);
    }

    /** As {@link #softKey(NamedKey, String, Runnable)}, with a label that can change. */
    public void softKey(NamedKey key, Value<String> label, Runnable action) {
        app.tasks.command(() -> app.screens.softKey(key, label, action));
    }

    /**
     * Ignores the main knob while select is down, and a detent that comes within {@code time} before or after that.
     * Such a detent slips in when a knob is pressed. About 50 ms suits most knobs; the first detent of a turn is then
     * late by as much. Zero turns this off, which is the default.
     */
    public void ignoreKnobSlip(Duration time) {
        if (time.isNegative() || time.compareTo(LONGEST_SLIP) > 0) {
            throw new IllegalArgumentException("The time of a slip is from 0 to 1 second, not " + time);
        }
        slipTime = time;
    }

    /**
     * Has a named key do the work of one of the four {@link Key}s wherever nothing has a use for it, so that a panel
     * with keys such as left, right and play can work menus. It replaces the key's {@linkplain NamedKey#fallback own
     * fallback}.
     */
    public void fallback(NamedKey key, Key actsAs) {
        fallbacks.put(key, actsAs);
    }

    /** Plays a pattern on the beeper, in place of any that is playing. Errors and alarms beep by themselves. */
    public void beep(Beep pattern) {
        Objects.requireNonNull(pattern, "A pattern cannot be null");
        app.tasks.latest("beep", () -> app.outputs.beep(pattern));
    }

    /** Returns whether keys and detents click, to set. At first they do not. */
    public State<Boolean> keyClicks() {
        return app.outputs.keyClicks;
    }

    /** Returns whether the beeper is kept silent, for alarms too, to set. At first it is not. */
    public State<Boolean> muted() {
        return app.outputs.muted;
    }

    /** Lights the LED of this name while {@code on} is true. A wiring file connects it as {@code led.NAME}. */
    public void led(String name, Value<Boolean> on) {
        dimmedLed(name, on.map(lit -> lit ? 1.0 : 0.0));
    }

    /** Has an LED follow a level from 0 to 1. On a GPIO, which cannot dim, it is on above 0.2. */
    public void dimmedLed(String name, Value<? extends Number> level) {
        String id = name.toLowerCase(Locale.ROOT);
        if (!id.matches("[a-z0-9][a-z0-9-]{0,31}")) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name an LED. Use up to 32 letters, digits and hyphens, such as ready");
        }
        app.tasks.command(List.of("led", id), () -> app.outputs.follow(id, level.map(Number::doubleValue)));
    }

    Optional<Key> fallbackOf(PanelKey key) {
        return key instanceof NamedKey named && fallbacks.containsKey(named)
                ? Optional.of(fallbacks.get(named))
                : key.fallback();
    }

    List<NamedKey> keysWithFallbacks() {
        return fallbacks.keySet().stream()
                .sorted(Comparator.comparing(NamedKey::id))
                .toList();
    }

    Duration slipTime() {
        return slipTime;
    }
}
