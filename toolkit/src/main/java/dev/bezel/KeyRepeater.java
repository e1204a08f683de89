package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Keys;
import dev.bezel.state.Subscription;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Turns presses, holds and turns into the events that widgets get. Each is timed when it happens, not when it is
 * handled.
 */
final class KeyRepeater implements Keys {
    /** Detents that come closer than this are a spin. */
    private static final long SPIN_GAP_NANOS = 100_000_000;

    private final TaskQueue tasks;
    private final BooleanSupplier wakesOnly;
    private final Consumer<KeyEvent> deliver;
    private final KeyQueue inputs;
    private final Map<Key, Hold> held = new EnumMap<>(Key.class);
    private volatile KeyTiming timing = KeyTiming.USUAL;
    private int spinDirection;
    private long spinStart;
    private long lastDetent;

    private static final class Hold {
        private final KeyQueue.Input start;
        private Subscription timer = () -> {};
        /** Whether letting go has nothing left to do. */
        private boolean spent = true;

        Hold(KeyQueue.Input start) {
            this.start = start;
        }
    }

    /** {@code wakesOnly} is asked for each input, and if it says so that input is dropped. */
    KeyRepeater(KeyQueue inputs, TaskQueue tasks, BooleanSupplier wakesOnly, Consumer<KeyEvent> deliver) {
        this.inputs = inputs;
        this.tasks = tasks;
        this.wakesOnly = wakesOnly;
        this.deliver = deliver;
    }

    @Override
    public void press(Key key) {
        queue(input -> send(KeyEvent.tap(key)));
    }

    @Override
    public void hold(Key key) {
        queue(input -> {
            if (!held.containsKey(key)) { // A keyboard repeats a held key by itself.
                held.put(key, begin(key, input));
            }
        });
    }

    /** A release counts even when it is stale, or its key would repeat for ever. */
    @Override
    public void release(Key key) {
        inputs.add(input -> {
            Hold hold = held.remove(key);
            if (hold != null) {
                hold.timer.cancel();
                finish(
                        hold,
                        input.nanos() - hold.start.nanos() >= timing.longPress().toNanos() ? Key.BACK : key);
            }
        });
    }

    @Override
    public void turn(int detents) {
        queue(input -> {
            for (long left = Math.abs((long) detents); left > 0; left--) {
                detent(Integer.signum(detents), input.nanos());
            }
        });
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
            held.values().forEach(hold -> hold.timer.cancel());
            held.clear();
        }
    }

    private Hold begin(Key key, KeyQueue.Input input) {
        Hold hold = new Hold(input);
        if (wakesOnly.getAsBoolean()) {
            return hold;
        }
        if (key == Key.SELECT) {
            hold.spent = false;
            hold.timer = tasks.after(timing.longPress(), () -> finish(hold, Key.BACK));
            return hold;
        }
        deliver.accept(KeyEvent.tap(key));
        if (key != Key.BACK) {
            hold.timer = tasks.schedule(
                    timing.repeatDelay(),
                    timing.repeatInterval(),
                    () -> send(new KeyEvent(key, Duration.ofNanos(tasks.nanos() - input.nanos()), false)));
        }
        return hold;
    }

    /** Select acts later than it goes down, and by then its press may have become stale. */
    private void finish(Hold hold, Key meaning) {
        boolean due = !hold.spent && !inputs.isStale(hold.start);
        hold.spent = true;
        if (due) {
            send(KeyEvent.tap(meaning));
        }
    }

    private void detent(int direction, long now) {
        if (direction != spinDirection || now - lastDetent > SPIN_GAP_NANOS) {
            spinStart = now;
        }
        spinDirection = direction;
        lastDetent = now;
        send(new KeyEvent(direction > 0 ? Key.DOWN : Key.UP, Duration.ofNanos(now - spinStart), true));
    }

    private void send(KeyEvent event) {
        if (!wakesOnly.getAsBoolean()) {
            deliver.accept(event);
        }
    }

    private void queue(Consumer<KeyQueue.Input> handler) {
        inputs.add(input -> {
            if (!inputs.isStale(input)) {
                handler.accept(input);
            }
        });
    }
}
