package dev.bezel.controllers.lc7981;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.internal.emulation.ExternalRam;
import dev.bezel.text.CharacterRom;

/**
 * The dots that an emulated LC7981 drives at one moment.
 *
 * <p>No picture of the chip's character ROM was found. The HD44780's ROM A00, which has the same ranges of codes,
 * stands in for it. No blink rate was found either. An external character ROM shows as blank.
 */
final class Lc7981Glass {
    private static final long BLINK_NANOS = 500_000_000;
    private static final int ON_AND_MASTER = 0b11_0000;
    private static final int GRAPHICS = 0b00_0010;
    private static final int EXTERNAL_ROM = 0b00_0001;

    private final int mode;
    private final int pitch;
    private final int cellHeight;
    private final int bytesPerRow;
    private final int rows;
    private final int cursorLine;
    private final int start;
    private final ExternalRam ram;
    private final int cursor;
    private final boolean blinkDark;

    Lc7981Glass(int[] registers, ExternalRam ram, int cursor, long nanos) {
        this.mode = registers[0];
        this.pitch = (registers[1] & 7) + 1;
        this.cellHeight = (registers[1] >> 4) + 1;
        this.bytesPerRow = registers[2] + 1;
        this.rows = registers[3] + 1;
        this.cursorLine = registers[4] & 0xF;
        this.start = registers[9] << 8 | registers[8];
        this.ram = ram;
        this.cursor = cursor;
        this.blinkDark = nanos / BLINK_NANOS % 2 == 1;
    }

    /** Paints nothing in slave mode, because the chip then waits for a master's clock and the module has none. */
    void paint(Canvas glass) {
        if ((mode & ON_AND_MASTER) != ON_AND_MASTER) {
            return;
        }
        for (int y = 0; y < Math.min(rows, glass.height()); y++) {
            for (int column = 0; column < bytesPerRow; column++) {
                int dots = (mode & GRAPHICS) != 0 ? ram.read(start + y * bytesPerRow + column) : character(column, y);
                for (int bit = 0; bit < pitch; bit++) {
                    if ((dots >> bit & 1) != 0) {
                        glass.dot(column * pitch + bit, y, Ink.SET);
                    }
                }
            }
        }
    }

    /** Returns one line of a character cell, with the leftmost dot in bit 0. */
    private int character(int column, int y) {
        int address = (start + y / cellHeight * bytesPerRow + column) & 0xFFFF;
        int line = y % cellHeight;
        if (address == cursor && isMarked(line)) {
            return 0xFF;
        }
        return (mode & EXTERNAL_ROM) != 0 ? 0 : Integer.reverse(CharacterRom.A00.row(ram.read(address), line)) >>> 27;
    }

    private boolean isMarked(int line) {
        return switch (mode >> 2 & 0b11) {
            case 0b01 -> line == cursorLine;
            case 0b10 -> blinkDark;
            case 0b11 -> blinkDark && line == cursorLine;
            default -> false;
        };
    }
}
