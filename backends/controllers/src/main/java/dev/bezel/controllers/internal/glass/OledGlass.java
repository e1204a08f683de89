package dev.bezel.controllers.internal.glass;

import dev.bezel.canvas.Size;

/** How an OLED panel is connected to an SH1106 or an SSD1306. */
public record OledGlass(GlassLayout layout) {
    /** Returns the usual connection: the glass is in the middle of the chip's columns, and reversed both ways. */
    public static OledGlass centred(int width, int height, int ramColumns) {
        int firstColumn = Math.max(0, ramColumns - width) / 2;
        return new OledGlass(new GlassLayout(new Size(width, height), ramColumns, firstColumn, 0, true, true));
    }

    public OledGlass withFirstColumn(int column) {
        return new OledGlass(layout.withFirstColumn(column));
    }

    public int rows() {
        return layout.size().height();
    }

    /**
     * Tells whether neighbouring rows are driven from opposite sides of the chip. They are on every panel except the
     * wide, flat ones such as 128x32.
     */
    public boolean rowsAlternate() {
        return rows() > 32 || layout.size().width() < 96;
    }
}
