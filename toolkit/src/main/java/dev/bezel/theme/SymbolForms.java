package dev.bezel.theme;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.file.Resources;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The pictures of a {@link Symbol}, parsed when it is first used. The file's own header describes its format. */
final class SymbolForms {
    private static final int LARGE = 16;
    private static final int SMALL = 8;
    private static final List<String> LINES = Resources.lines(SymbolForms.class, "symbols.txt");
    private static final Map<Symbol, SymbolForms> PARSED = new ConcurrentHashMap<>();

    private final Bitmap large;
    private final Bitmap small;
    private final Bitmap cell;
    private final String character;

    private SymbolForms(Symbol symbol) {
        int heading = 0;
        while (!LINES.get(heading).equals(symbol.name()) && !LINES.get(heading).startsWith(symbol.name() + " ")) {
            heading++;
        }
        character = LINES.get(heading).substring(symbol.name().length()).strip();
        large = form(heading + 1, LARGE, 0);
        small = form(heading + 1, SMALL, 1);
        cell = character.isEmpty() ? form(heading + 1, CharacterRom.CELL.height(), 2) : new Bitmap(CharacterRom.CELL);
    }

    static SymbolForms of(Symbol symbol) {
        return PARSED.computeIfAbsent(symbol, SymbolForms::new);
    }

    Bitmap picture(int height) {
        return (height >= LARGE ? large : small).copy();
    }

    Bitmap cell() {
        Bitmap copy = cell.copy();
        // The character is drawn only now, so that a graphic panel never loads the ROM's font.
        if (!character.isEmpty()) {
            Font.of(CharacterRom.A00).draw(copy.canvas(), character, 0, 0, Ink.SET);
        }
        return copy;
    }

    private static Bitmap form(int firstLine, int height, int field) {
        String[] rows = new String[height];
        for (int y = 0; y < height; y++) {
            rows[y] = LINES.get(firstLine + y).strip().split(" ", -1)[field];
        }
        return Bitmap.of(rows);
    }
}
