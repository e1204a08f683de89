package dev.bezel.controllers.t6963c;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.controllers.internal.emulation.ExternalRam;
import dev.bezel.text.CharacterRom;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The registers that shape an emulated T6963C's picture, and the picture. The HD44780's ROM A00 stands in for its
 * character ROM, and the rate of blinking is a guess.
 */
final class T6963cGlass {
    private static final long BLINK_NANOS = 500_000_000;

    private final Size size;
    private final int dotsPerByte;
    private final ExternalRam ram;
    private int textHome;
    private int textArea;
    private int graphicHome;
    private int graphicArea;
    private int glyphBase;
    private int cursor;
    private int cursorLines;
    private int mode;
    private int displayMode;

    T6963cGlass(Size size, int dotsPerByte, ExternalRam ram) {
        this.size = size;
        this.dotsPerByte = dotsPerByte;
        this.ram = ram;
    }

    void scramble(Random noise) {
        IntStream.of(0x21, 0x22, 0x40, 0x41, 0x42, 0x43).forEach(code -> setRegister(code, noise.nextInt(0x10000)));
        setCursorLines(1 + noise.nextInt(8));
        setMode(noise.nextInt(16));
        setDisplayMode(noise.nextInt(16));
    }

    /** Like the other setters, this returns the command's meaning. */
    String setRegister(int code, int value) {
        switch (code) {
            case 0x21 -> cursor = value & 0x1F7F;
            case 0x22 -> glyphBase = (value & 0x1F) << 11;
            case 0x40 -> textHome = value;
            case 0x41 -> textArea = value & 0xFF;
            case 0x42 -> graphicHome = value;
            default -> graphicArea = value & 0xFF;
        }
        String name = code < 0x40
                ? (code == 0x21 ? "cursor pointer" : "offset register")
                : (code < 0x42 ? "text" : "graphic") + (code % 2 == 0 ? " home" : " area");
        return "set " + name + " " + ExternalRam.hex(value);
    }

    String setMode(int code) {
        mode = code & 0x0F;
        return "mode set: "
                + ((mode & 0b100) != 0
                        ? "attributes"
                        : List.of("OR", "EXOR", "OR", "AND").get(mode & 0b11));
    }

    String setDisplayMode(int code) {
        displayMode = code & 0x0F;
        return "display mode: graphics " + (hasGraphics() ? "on" : "off") + ", text " + (hasText() ? "on" : "off");
    }

    String setCursorLines(int lines) {
        cursorLines = lines;
        return "cursor of " + lines + " lines";
    }

    /** Returns the dots that are shown for an address of the graphic area. */
    int peek(int address, long nanos) {
        int offset = (address - graphicHome) & 0xFFFF;
        return graphicArea == 0 ? 0 : dots(offset % graphicArea, offset / graphicArea, nanos) & 0xFF;
    }

    void paint(Canvas canvas, long nanos) {
        for (int y = 0; y < size.height(); y++) {
            for (int left = 0; left < size.width(); left += dotsPerByte) {
                int dots = dots(left / dotsPerByte, y, nanos);
                for (int x = 0; x < dotsPerByte; x++) {
                    if ((dots >> (dotsPerByte - 1 - x) & 1) != 0) {
                        canvas.dot(left + x, y, Ink.SET);
                    }
                }
            }
        }
    }

    private int dots(int column, int y, long nanos) {
        int graphic = hasGraphics() ? ram.read(graphicHome + y * graphicArea + column) : 0;
        if (!hasText()) {
            return graphic;
        }
        boolean blinkedOff = nanos / BLINK_NANOS % 2 == 1;
        int text = text(column, y, blinkedOff);
        if ((mode & 0b100) != 0) {
            return attributed(text, ram.read(graphicHome + y / 8 * graphicArea + column), blinkedOff);
        }
        return !hasGraphics()
                ? text
                : switch (mode & 0b11) {
                    case 0b01 -> text ^ graphic;
                    case 0b11 -> text & graphic;
                    default -> text | graphic;
                };
    }

    private int text(int column, int y, boolean blinkedOff) {
        boolean cursorShows = (displayMode & 0b10) != 0 && !((displayMode & 0b01) != 0 && blinkedOff);
        if (cursorShows && cursor == 0x100 * (y / 8) + column && y % 8 >= 8 - cursorLines) {
            return 0xFF;
        }
        int code = ram.read(textHome + y / 8 * textArea + column);
        return code >= 0x80 || (mode & 0b1000) != 0
                ? ram.read(glyphBase + 8 * code + y % 8)
                : CharacterRom.A00.row(code + 0x20, y % 8);
    }

    private static int attributed(int text, int attribute, boolean blinkedOff) {
        boolean hidden = (attribute & 0b111) == 0b011 || ((attribute & 0b1000) != 0 && blinkedOff);
        int shown = hidden ? 0 : text;
        return (attribute & 0b111) == 0b101 ? ~shown : shown;
    }

    private boolean hasGraphics() {
        return (displayMode & 0b1000) != 0;
    }

    private boolean hasText() {
        return (displayMode & 0b0100) != 0;
    }
}
