package dev.bezel.controllers.hd44780;

/** A character cell of the glass: its chip, and the DDRAM address that it shows while the display is not shifted. */
record Cell(int column, int row, int chip, int address) {}
