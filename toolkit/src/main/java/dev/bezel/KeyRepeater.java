package dev.bezel;

import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.KeyTiming;
import dev.bezel.input.Keys;
import dev.bezel.state.Subscription;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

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
    private final Queue<Runnable> inputs = new ConcurrentLinkedQueue<>();
    private final Map<Key, Hold> held = new EnumMap<>(Key.class);
    private volatile KeyTiming timing = KeyTiming.USUAL;
    private int spinDirection;
    private long spinStart;
    private long lastDetent;

    private static final class Hold {
        private final long since;
        private Subscription timer = () -> {};
        /** Whether letting go has nothing left to do. */
        private boolean spent = true;

        Hold(long since) {
            this.since = since;
        }
    }

    /** {@code wakesOnly} is asked for each input, and if it says so that input is dropped. */
    KeyRepeater(TaskQueue tasks, BooleanSupplier wakesOnly, Consumer<KeyEvent> deliver) {
        this.tasks = tasks;
        this.wakesOnly = wakesOnly;
        this.deliver = deliver;
    }

    @Override
    public void press(Key key) {
        queue(now -> send(KeyEvent.tap(key)));
    }

    @Override
    public void hold(Key key) {
        queue(now -> {
            if (!held.containsKey(key)) { // A keyboard repeats a held key by itself.
                held.put(key, begin(key, now));
            }
        });
    }

    @Override
    public void release(Key key) {
        queue(now -> {
            Hold hold = held.remove(key);
            if (hold != null) {
                hold.timer.cancel();
                if (!hold.spent) {
                    send(KeyEvent.tap(now - hold.since >= timing.longPress().toNanos() ? Key.BACK : key));
                }
            }
        });
    }

    @Override
    public void turn(int detents) {
        for (long left = Math.abs((long) detents); left > 0; left--) {
            queue(now -> detent(Integer.signum(detents), now));
        }
    }

    @Override
    public void setTiming(KeyTiming newTiming) {
        timing = newTiming;
    }

    boolean isWaiting() {
        return !inputs.isEmpty();
    }

    void handleWaiting() {
        for (Runnable input = inputs.poll(); input != null; input = inputs.poll()) {
            input.run();
            tasks.runTasks();
        }
    }

    private Hold begin(Key key, long now) {
        Hold hold = new Hold(now);
        if (wakesOnly.getAsBoolean()) {
            return hold;
        }
        if (key == Key.SELECT) {
            hold.spent = false;
            hold.timer = tasks.after(timing.longPress(), () -> {
                hold.spent = true;
                send(KeyEvent.tap(Key.BACK));
            });
            return hold;
        }
        deliver.accept(KeyEvent.tap(key));
        if (key != Key.BACK) {
            hold.timer = tasks.schedule(
                    timing.repeatDelay(),
                    timing.repeatInterval(),
                    () -> send(new KeyEvent(key, Duration.ofNanos(tasks.nanos() - now), false)));
        }
        return hold;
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

    private void queue(LongConsumer input) {
        long now = tasks.nanos();
        inputs.add(() -> input.accept(now));
        tasks.wake();
    }
}
