package dev.bezel.controllers.hd44780;

/** The sequences for the HD44780 and its LCD clones. */
record Hd44780Sequences(Hd44780Instructions.Lines lines) implements ControlSequences {
    @Override
    public void initialize(Hd44780Instructions chip) {
        chip.initializeDark(lines);
    }

    @Override
    public void resynchronize(Hd44780Instructions chip) {
        chip.resynchronize(lines);
    }

    @Override
    public void show(Hd44780Instructions chip, boolean on) {
        chip.displayControl(on, Hd44780Instructions.Cursor.NONE);
    }
}
