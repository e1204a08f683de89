package dev.bezel.terminal;

import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what a terminal sends into a panel's keys. Sequences that it does not know are dropped whole. */
final class KeyDecoder {
    private static final char ESCAPE = 0x1B;
    private static final String QUIT = "q\u0003\u0004";
    private static final Map<Character, Key> PLAIN =
            Map.of('\r', Key.SELECT, '\n', Key.SELECT, ' ', Key.SELECT, '\b', Key.BACK, (char) 0x7F, Key.BACK);
    private static final Map<Character, Key> ARROWS =
            Map.of('A', Key.UP, 'B', Key.DOWN, 'C', Key.SELECT, 'D', Key.BACK);

    private final Keys keys;
    private final Runnable quit;
    private Phase phase = Phase.PLAIN;

    private enum Phase {
        PLAIN,
        AFTER_ESCAPE,
        IN_SEQUENCE
    }

    KeyDecoder(Keys keys, Runnable quit) {
        this.keys = keys;
        this.quit = quit;
    }

    boolean isInSequence() {
        return phase != Phase.PLAIN;
    }

    void accept(char read) {
        if (phase == Phase.IN_SEQUENCE) {
            if (read >= '@') { // Digits and semicolons come before the letter that ends it.
                phase = Phase.PLAIN;
                press(ARROWS.get(read));
            }
        } else if (phase == Phase.AFTER_ESCAPE && (read == '[' || read == 'O')) {
            phase = Phase.IN_SEQUENCE;
        } else {
            pause();
            phase = read == ESCAPE ? Phase.AFTER_ESCAPE : Phase.PLAIN;
            press(PLAIN.get(read));
            if (QUIT.indexOf(read) >= 0) {
                quit.run();
            }
        }
    }

    /** Says that nothing more has come. */
    void pause() {
        if (phase == Phase.AFTER_ESCAPE) {
            keys.press(Key.BACK);
        }
        phase = Phase.PLAIN;
    }

    private void press(@Nullable Key key) {
        if (key != null) {
            keys.press(key);
        }
    }
}
