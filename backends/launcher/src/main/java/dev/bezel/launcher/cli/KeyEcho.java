package dev.bezel.launcher.cli;

import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.input.Knob;
import dev.bezel.input.PanelKey;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Prints each key and each turn of a knob by name, and wakes a thread that waits for select. */
final class KeyEcho implements Keys {
    private final AtomicBoolean selected = new AtomicBoolean();
    private final PrintWriter out;
    private final Thread waiting;

    KeyEcho(PrintWriter out, Thread waiting) {
        this.out = out;
        this.waiting = waiting;
    }

    /** Tells whether select, or a key that can act as select, was pressed since the last call. */
    boolean takeSelect() {
        return selected.getAndSet(false);
    }

    @Override
    public void press(Key key) {
        press((PanelKey) key);
    }

    @Override
    public void press(PanelKey key) {
        hold(key);
        release(key);
    }

    @Override
    public void hold(Key key) {
        hold((PanelKey) key);
    }

    @Override
    public void hold(PanelKey key) {
        say(key.id() + " pressed");
        selected.compareAndSet(false, key.fallback().equals(Optional.of(Key.SELECT)));
        LockSupport.unpark(waiting);
    }

    @Override
    public void release(Key key) {
        release((PanelKey) key);
    }

    @Override
    public void release(PanelKey key) {
        say(key.id() + " released");
    }

    @Override
    public void turn(int detents) {
        turn(Knob.MAIN, detents);
    }

    @Override
    public void turn(Knob knob, int detents) {
        say(String.format(Locale.ROOT, "knob %s%+d", knob.equals(Knob.MAIN) ? "" : knob + " ", detents));
    }

    private void say(String event) {
        out.println("  " + event);
        out.flush();
    }
}
