package dev.bezel.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The fonts that come with Bezel, each made when it is first used. */
final class BuiltInFonts {
    private static final Map<CharacterRom, Font> OF_ROMS = new ConcurrentHashMap<>();

    private BuiltInFonts() {}

    static Font of(CharacterRom rom) {
        return OF_ROMS.computeIfAbsent(rom, key -> new Font(new CellGlyphs(key, false), 0));
    }

    static final class Proportional {
        static final Font FONT = new Font(new CellGlyphs(CharacterRom.ST7066_0A, true), 1);

        private Proportional() {}
    }

    static final class Large {
        static final Font FONT = Proportional.FONT.doubled();

        private Large() {}
    }

    static final class Small {
        static final Font FONT = new Font(new DrawnGlyphs("small.font", 5, 6), 1);

        private Small() {}
    }

    static final class Text {
        static final Font FONT = new Font(new DrawnGlyphs("text.font", 9, 11), 1);

        private Text() {}
    }

    static final class Bold {
        static final Font FONT = new Font(new DrawnGlyphs("bold.font", 9, 11), 1);

        private Bold() {}
    }
}
