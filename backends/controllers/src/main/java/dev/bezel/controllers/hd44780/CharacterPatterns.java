package dev.bezel.controllers.hd44780;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.controllers.chip.TestPattern;
import dev.bezel.display.Geometry;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The test patterns of a character module. */
final class CharacterPatterns {
    /**
     * Characters whose codes differ in one bit. After 0 (hex 30), each of the next four sets one of D0 to D3. After the
     * at sign (hex 40), the next two set D4 and D5. The degree sign's code has D7 set in every ROM.
     */
    private static final String ONE_BIT_APART = "01248@P`°";
    /** Codes whose glyphs tell the ROMs apart. */
    private static final int[] TELLING_CODES = {0x5C, 0x7E, 0xE1, 0xF4};

    private CharacterPatterns() {}

    static List<TestPattern> of(Geometry.Characters geometry) {
        return List.of(rows(geometry), dataLines(geometry), rom(geometry));
    }

    private static TestPattern rows(Geometry.Characters geometry) {
        String letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN".substring(0, Math.max(0, geometry.columns() - 2));
        return new TestPattern(
                "Rows",
                "Each row starts and ends with its number, with letters in order between. Rows that are out of order,"
                        + " indented or half blank mean another panel: check its size, and on a 16x1 try"
                        + " the other kind.",
                picture(geometry, row -> (row + 1) + letters + (row + 1)));
    }

    private static TestPattern dataLines(Geometry.Characters geometry) {
        return new TestPattern(
                "Data lines",
                "Each row reads " + ONE_BIT_APART
                        + " again and again. On an 8-bit bus, a 1, 2, 4 or 8 that shows as 0 is"
                        + " D0, D1, D2 or D3 stuck low, and a P or ` that shows as @ is D4 or D5. Other"
                        + " wrong characters,"
                        + " or none at all, are a line that is stuck high, swapped or loose.",
                picture(geometry, row -> ONE_BIT_APART.repeat(5)));
    }

    private static TestPattern rom(Geometry.Characters geometry) {
        String variants = Arrays.stream(CharacterRom.values())
                .map(rom -> charactersOf(rom) + " is " + rom)
                .collect(Collectors.joining(", "));
        return new TestPattern(
                "Character ROM",
                "Four characters: " + variants + ". Bezel expects " + geometry.rom() + "; for another, set rom in the"
                        + " wiring file. A00 and ST7066_0A differ only in the shapes of a few glyphs, such as 7.",
                picture(geometry, row -> row == 0 ? charactersOf(geometry.rom()) : ""));
    }

    private static String charactersOf(CharacterRom rom) {
        return Arrays.stream(TELLING_CODES)
                .mapToObj(code -> rom.characters().stream()
                        .filter(text -> rom.codeOf(text).orElse(-1) == code)
                        .findFirst()
                        .orElse("?"))
                .collect(Collectors.joining());
    }

    private static Bitmap picture(Geometry.Characters geometry, IntFunction<String> rowText) {
        Bitmap picture = new Bitmap(geometry.size());
        for (int row = 0; row < geometry.rows(); row++) {
            Font.of(geometry.rom())
                    .draw(
                            picture.canvas(),
                            rowText.apply(row),
                            0,
                            row * geometry.cell().height(),
                            Ink.SET);
        }
        return picture;
    }
}
