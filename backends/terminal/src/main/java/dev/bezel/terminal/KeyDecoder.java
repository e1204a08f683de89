package dev.bezel.terminal;

import dev.bezel.input.Key;
import dev.bezel.input.Keys;
import dev.bezel.input.NamedKey;
import dev.bezel.input.PanelKey;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what a terminal sends into a panel's keys. Sequences that it does not know are dropped whole. */
final class KeyDecoder {
    private static final char ESCAPE = 0x1B;
    /** Ctrl-C and Ctrl-D. */
    private static final String QUIT = "\u0003\u0004";

    private static final int LONGEST_SEQUENCE = 16;
    private static final Map<Character, PanelKey> PLAIN = Map.of(
            '\r', Key.SELECT,
            '\n', Key.SELECT,
            ' ', NamedKey.SPACE,
            '\b', NamedKey.BACKSPACE,
            '\u007F', NamedKey.BACKSPACE);
    private static final Map<Character, PanelKey> ARROWS =
            Map.of('A', Key.UP, 'B', Key.DOWN, 'C', NamedKey.RIGHT, 'D', NamedKey.LEFT);
    /** The numbers of F1 to F12 in a sequence that ends with a tilde. */
    private static final List<String> FUNCTION_NUMBERS =
            List.of("11", "12", "13", "14", "15", "17", "18", "19", "20", "21", "23", "24");

    private final Keys keys;
    private final Runnable quit;
    /** What has come between the start of a sequence and its last character. */
    private final StringBuilder parameters = new StringBuilder();

    private Phase phase = Phase.PLAIN;
    /** The character before this one, which may be the first half of a surrogate pair. */
    private char previous;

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
        if (QUIT.indexOf(read) >= 0) {
            quit.run();
        } else if (phase == Phase.IN_SEQUENCE) {
            continueSequence(read);
        } else if (phase == Phase.AFTER_ESCAPE && (read == '[' || read == 'O')) {
            phase = Phase.IN_SEQUENCE;
            parameters.setLength(0);
        } else {
            pause();
            plain(read);
        }
        previous = read;
    }

    /** Says that nothing more has come. */
    void pause() {
        if (phase == Phase.AFTER_ESCAPE) {
            keys.press(Key.BACK);
        }
        phase = Phase.PLAIN;
    }

    private void plain(char read) {
        if (read == ESCAPE) {
            phase = Phase.AFTER_ESCAPE;
        } else if (read == 'q' && !keys.takesText()) {
            quit.run();
        } else if (PLAIN.containsKey(read)) {
            press(PLAIN.get(read));
        } else if (Character.isSurrogatePair(previous, read)) {
            press(NamedKey.of("" + previous + read));
        } else if (!Character.isISOControl(read) && !Character.isSurrogate(read)) {
            press(NamedKey.of(String.valueOf(read)));
        }
    }

    /** Digits and semicolons come before the character that ends it. Linux's console has a second bracket there. */
    private void continueSequence(char read) {
        if (read >= '@' && !(read == '[' && parameters.isEmpty())) {
            phase = Phase.PLAIN;
            press(keyOf(parameters.toString(), read));
        } else if (parameters.length() < LONGEST_SEQUENCE) {
            parameters.append(read);
        }
    }

    /** Terminals differ in how they send the first function keys. What follows a semicolon is Shift, Alt or Ctrl. */
    private static @Nullable PanelKey keyOf(String parameters, char last) {
        int function;
        if (parameters.equals("[")) {
            function = "ABCDE".indexOf(last);
        } else if (last == '~') {
            function = FUNCTION_NUMBERS.indexOf(parameters.replaceFirst(";.*", ""));
        } else {
            function = "PQRS".indexOf(last);
        }
        return function >= 0 ? NamedKey.of("f" + (function + 1)) : ARROWS.get(last);
    }

    private void press(@Nullable PanelKey key) {
        if (key != null) {
            keys.press(key);
        }
    }
}
