package dev.bezel.menu;

import dev.bezel.input.KeyEvent;
import dev.bezel.input.NamedKey;
import java.util.Optional;

/**
 * A PIN being entered: the digits that are settled, and the one on the wheel.
 *
 * @param typedAtLast how many digits have been typed in the last place. More than one makes the PIN too long
 */
record PinDigits(String settled, int digit, int length, int typedAtLast) {
    PinDigits(int length) {
        this("", 0, length, 0);
    }

    PinDigits stepped(KeyEvent event) {
        return new PinDigits(settled, Math.floorMod(digit + event.steps(1), 10), length, 0);
    }

    /** Returns the PIN after a digit or a backspace, or nothing if it has no use for the key. */
    Optional<PinDigits> typed(NamedKey key) {
        if (key.equals(NamedKey.BACKSPACE) && typedAtLast > 0) {
            return Optional.of(new PinDigits(settled, 0, length, 0));
        }
        if (key.equals(NamedKey.BACKSPACE) && !settled.isEmpty()) {
            return Optional.of(new PinDigits(settled.substring(0, settled.length() - 1), 0, length, 0));
        }
        return key.character()
                .filter(character -> character.matches("[0-9]"))
                .map(character -> isAtLast()
                        ? new PinDigits(settled, Integer.parseInt(character), length, typedAtLast + 1)
                        : new PinDigits(settled + character, 0, length, 0));
    }

    boolean isAtLast() {
        return settled.length() + 1 >= length;
    }

    /** Tells whether it has exactly as many digits as it should. */
    boolean isComplete() {
        return isAtLast() && typedAtLast <= 1;
    }

    PinDigits next() {
        return new PinDigits(digits(), 0, length, 0);
    }

    String digits() {
        return settled + digit;
    }

    ItemText text(boolean masked) {
        String before = masked ? "*".repeat(settled.length()) : settled;
        String last = masked && typedAtLast > 0 ? "*" : String.valueOf(digit);
        return new ItemText(before, last, "_".repeat(length - settled.length() - 1));
    }
}
