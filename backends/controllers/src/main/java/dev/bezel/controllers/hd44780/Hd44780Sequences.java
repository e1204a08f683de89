package dev.bezel.controllers.hd44780;

import java.util.function.BooleanSupplier;

/** The sequences for the HD44780 and its LCD clones. */
record Hd44780Sequences(Hd44780Instructions.Lines lines) implements ControlSequences {
    @Override
    public void initialize(Hd44780Instructions chip) {
        chip.initializeDark(lines);
    }

    @Override
    public void regainStep(Hd44780Instructions chip, BooleanSupplier urgent) {
        chip.regainStep(lines, urgent);
    }

    @Override
    public void show(Hd44780Instructions chip, boolean on) {
        chip.displayControl(on, Hd44780Instructions.Cursor.NONE);
    }
}
