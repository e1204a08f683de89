package dev.bezel.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.text.CharacterRom;
import dev.bezel.text.Font;
import dev.bezel.widget.Icon;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SymbolTest {
    private static final List<Function<Symbol, Bitmap>> FORMS =
            List.of(symbol -> symbol.picture(16), symbol -> symbol.picture(8), Symbol::cell);

    @Test
    void aPictureIsTheLargestFormThatFits() {
        for (Symbol symbol : Symbol.values()) {
            assertThat(Stream.of(0, 8, 15, 16, 64).map(symbol::picture).map(Bitmap::size))
                    .containsExactly(
                            new Size(8, 8), new Size(8, 8), new Size(8, 8), new Size(16, 16), new Size(16, 16));
            assertThat(symbol.cell().size()).isEqualTo(CharacterRom.CELL);
        }
        assertThat(Symbol.HOME.picture(11)).hasToString("""
                ...#....
                ..###...
                .#####..
                #######.
                .#####..
                .##.##..
                .##.##..
                ........
                """);
    }

    @Test
    void noTwoSymbolsLookAlikeAndNoneIsBlank() {
        for (Function<Symbol, Bitmap> form : FORMS) {
            assertThat(Stream.of(Symbol.values()).map(form).map(Bitmap::toString))
                    .doesNotHaveDuplicates()
                    .allMatch(picture -> picture.contains("#"));
        }
    }

    @Test
    void theSmallFormsLeaveTheirLastRowAndColumnBlank() {
        for (Symbol symbol : Symbol.values()) {
            assertThat(symbol.picture(8).toString()).as("%s", symbol).matches("(.{7}\\.\n){7}\\.{8}\n");
        }
    }

    @Test
    void drawingOnAPictureLeavesTheSymbolAsItIs() {
        for (Function<Symbol, Bitmap> form : FORMS) {
            String before = form.apply(Symbol.BELL).toString();
            form.apply(Symbol.BELL).canvas().fill(Ink.SET);
            assertThat(form.apply(Symbol.BELL)).hasToString(before);
        }
    }

    @Test
    void aCharacterIsTheRomsOwn() {
        assertThat(Stream.of(Symbol.INFO, Symbol.ERROR, Symbol.QUESTION, Symbol.BACK)
                        .map(symbol -> Font.of(CharacterRom.A00)
                                .recognize(symbol.cell())
                                .orElseThrow()))
                .containsExactly("i", "!", "?", "←");
    }

    @Test
    void anIconAndTheSymbolOfItsNameShareOneCustomGlyph() {
        for (Icon icon : Icon.values()) {
            assertThat(Symbol.valueOf(icon.name()).cell()).isEqualTo(icon.bitmap());
        }
    }
}
