package dev.bezel.menu;

import dev.bezel.input.KeyEvent;

/** A PIN being entered: the digits that are settled, and the one on the wheel. */
record PinDigits(String settled, int digit, int length) {
    PinDigits(int length) {
        this("", 0, length);
    }

    PinDigits stepped(KeyEvent event) {
        return new PinDigits(settled, Math.floorMod(digit + event.steps(1), 10), length);
    }

    boolean isAtLast() {
        return settled.length() + 1 >= length;
    }

    PinDigits next() {
        return new PinDigits(digits(), 0, length);
    }

    String digits() {
        return settled + digit;
    }

    ItemText text(boolean masked) {
        String before = masked ? "*".repeat(settled.length()) : settled;
        return new ItemText(before, String.valueOf(digit), "_".repeat(length - settled.length() - 1));
    }
}
