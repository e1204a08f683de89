package dev.bezel;

import dev.bezel.input.Gesture;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.input.Knob;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Where the {@link KeyRepeater} delivers. What the app throws in any of these is reported, not passed on. */
interface KeyTarget {
    /** Notes that a control was touched, and tells whether waking the panel is all that it does. */
    boolean wakesOnly();

    /** Gives the sound of a key, if the app wants one. */
    void click();

    void press(KeyEvent event);

    /** Tells whether anything had a use for the key. */
    boolean press(NamedKey key);

    /** Returns the key whose work another does where nothing has a use for it. */
    Optional<Key> fallbackOf(PanelKey key);

    /** Turns a knob other than the main one by one detent. */
    void turn(Knob knob, int direction);

    Map<Gesture, Runnable> gesturesOf(PanelKey key);

    /** Runs the action of a gesture. */
    void run(Runnable action);

    /** Returns how close to a press of select a detent is taken for a slip, or zero if none is. */
    Duration slipTime();

    /** Safe from any thread. */
    boolean takesText();
}
