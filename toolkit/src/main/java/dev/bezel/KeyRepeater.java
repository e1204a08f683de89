package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Turns presses, holds and turns into what widgets and bindings get. Each is timed when it happens, not when it is
 * handled.
 */
final class KeyRepeater implements Keys {
    private static final long TYPING_PAUSE_NANOS = Duration.ofSeconds(1).toNanos();

    private final KeyQueue inputs;
    private final TaskQueue tasks;
    private final KeyTarget target;
    private final MainKnob mainKnob;
    private final Map<PanelKey, HeldKey> held = new HashMap<>();
    private volatile KeyTiming timing = KeyTiming.USUAL;
    /** If a character only woke the panel, so do those typed right after it. Or 42 would be taken for 2. */
    private long dropTypingUntil;

    KeyRepeater(KeyQueue inputs, TaskQueue tasks, KeyTarget target) {
        this.inputs = inputs;
        this.tasks = tasks;
        this.target = target;
        this.mainKnob = new MainKnob(target, tasks);
    }

    @Override
    public void press(Key key) {
        press((PanelKey) key);
    }

    @Override
    public void press(PanelKey key) {
        queue(input -> goUp(key, goDown(key, input), input.nanos()));
    }

    @Override
    public void hold(Key key) {
        hold((PanelKey) key);
    }

    @Override
    public void hold(PanelKey key) {
        queue(input -> {
            if (!held.containsKey(key)) { // A keyboard repeats a held key by itself.
                held.put(key, goDown(key, input));
            }
        });
    }

    @Override
    public void release(Key key) {
        release((PanelKey) key);
    }

    /** A release counts even when it is stale, or its key would repeat for ever. */
    @Override
    public void release(PanelKey key) {
        inputs.add(input -> Optional.ofNullable(held.remove(key)).ifPresent(press -> goUp(key, press, input.nanos())));
    }

    @Override
    public void turn(int detents) {
        turn(Knob.MAIN, detents);
    }

    @Override
    public void turn(Knob knob, int detents) {
        queue(input -> {
            for (long left = Math.abs((long) detents); left > 0; left--) {
                if (knob.equals(Knob.MAIN)) {
                    mainKnob.detent(Integer.signum(detents), input.nanos());
                } else if (!target.wakesOnly()) {
                    target.click();
                    target.turn(knob, Integer.signum(detents));
                }
            }
        });
    }

    @Override
    public boolean takesText() {
        return target.takesText();
    }

    @Override
    public void setTiming(KeyTiming newTiming) {
        timing = newTiming;
    }

    boolean isWaiting() {
        return inputs.size() > 0;
    }

    /** Handles the inputs that are waiting now, for about {@code patienceNanos}. The others go on waiting. */
    void handleWaiting(long patienceNanos) {
        long deadline = tasks.nanos() + patienceNanos;
        for (int left = inputs.size(); left > 0; left = tasks.nanos() < deadline ? left - 1 : 0) {
            KeyQueue.Input input = inputs.take();
            input.handler().accept(input);
        }
        if (inputs.takeOverflow()) { // A release may be among the dropped inputs.
            abandonHeldKeys();
        }
    }

    void abandonHeldKeys() {
        held.forEach((key, press) -> {
            mainKnob.keyWentUp(key, tasks.nanos());
            press.abandon();
        });
        held.clear();
    }

    private HeldKey goDown(PanelKey key, KeyQueue.Input input) {
        mainKnob.keyWentDown(key, input.nanos());
        HeldKey press = new HeldKey(target, tasks, timing, input.nanos(), () -> inputs.isStale(input));
        boolean types = key instanceof NamedKey named && named.character().isPresent();
        boolean dropped = target.wakesOnly() || (types && input.nanos() < dropTypingUntil);
        dropTypingUntil = dropped && types ? input.nanos() + TYPING_PAUSE_NANOS : 0;
        if (!dropped) {
            target.click();
            press.goDown(key);
        }
        return press;
    }

    private void goUp(PanelKey key, HeldKey press, long now) {
        mainKnob.keyWentUp(key, now);
        press.goUp(now);
    }

    private void queue(Consumer<KeyQueue.Input> handler) {
        inputs.add(input -> {
            if (!inputs.isStale(input)) {
                handler.accept(input);
            }
        });
    }
}
