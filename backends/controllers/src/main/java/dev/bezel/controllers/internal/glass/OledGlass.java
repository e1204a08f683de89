package dev.bezel.controllers.internal.glass;

import dev.bezel.canvas.Size;

/**
 * How an OLED panel is connected to an SH1106, an SSD1306 or an SSD1309.
 *
 * @param comPins the argument of the command DA that matches the wiring of the rows. Bit 4 says that neighbouring rows
 *     are driven from opposite sides of the chip, and bit 5 that the two sides are swapped
 * @param rowOffset how many row outputs (COM lines) come before the first that the glass uses
 */
public record OledGlass(GlassLayout layout, int comPins, int rowOffset) {
    public static final int SEQUENTIAL = 0x02;
    public static final int ALTERNATING = 0x12;
    public static final int SIDES_SWAPPED = 0x20;

    public OledGlass {
        if ((comPins | SIDES_SWAPPED | ALTERNATING) != (SIDES_SWAPPED | ALTERNATING) || (comPins & SEQUENTIAL) == 0) {
            throw new IllegalArgumentException(
                    "The command DA takes 0x02, 0x12, 0x22 or 0x32, not 0x%02X".formatted(comPins));
        }
        int spare = 64 - layout.size().height();
        if (rowOffset < 0 || rowOffset > spare) {
            throw new IllegalArgumentException(layout.size().height()
                    + " of the chip's 64 rows allow an offset from 0 to " + spare + ", not " + rowOffset);
        }
    }

    /**
     * Returns the usual connection: the glass is in the middle of the chip's columns, and reversed both ways. Its rows
     * alternate, unless it is a wide, flat one such as 128x32.
     */
    public static OledGlass centred(int width, int height, int ramColumns) {
        int firstColumn = Math.max(0, ramColumns - width) / 2;
        return new OledGlass(
                new GlassLayout(new Size(width, height), ramColumns, firstColumn, 0, true, true),
                height > 32 || width < 96 ? ALTERNATING : SEQUENTIAL,
                0);
    }

    public OledGlass withFirstColumn(int column) {
        return new OledGlass(layout.withFirstColumn(column), comPins, rowOffset);
    }

    public OledGlass withComPins(int argument) {
        return new OledGlass(layout, argument, rowOffset);
    }

    public OledGlass withRowOffset(int rows) {
        return new OledGlass(layout, comPins, rows);
    }

    public int rows() {
        return layout.size().height();
    }
}
