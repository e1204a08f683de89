package dev.bezel.demo.gallery;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.demo.DocPictures;
import dev.bezel.text.Font;
import dev.bezel.theme.Symbol;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Draws the manual's sheets of fonts and symbols. */
class SpecimensTest {
    private static final int WIDTH = 288;
    private static final int MARGIN = 6;
    private static final int PIXELS_PER_DOT = 3;
    private static final int INK = 0x1C241C;
    private static final int PAPER = 0xE4EAD8;

    private static final List<String> SAMPLES = List.of(
            "ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789",
            "abcdefghijklmnopqrstuvwxyz &@#%?!()[]",
            "Nozzle 215.5 °C • −3 × 4 ± 2 … € № ‰ ← → ↑ ↓ ✓",
            "Čeština, Größe, Été, España, Łódź, Știință",
            "Ρυθμίσεις, Έξοδος, Настройки, Батарейка");
    private static final String VIETNAMESE = "Tiếng Việt: cài đặt nhiệt độ và âm lượng";

    @Test
    void theFontSheetsAreCurrent() throws IOException {
        assertCurrent("font-small", sheet(Font.small(), String.join("\n", SAMPLES)));
        String all = String.join("\n", SAMPLES) + "\n" + VIETNAMESE;
        assertCurrent("font-text", sheet(Font.text(), all));
        assertCurrent("font-bold", sheet(Font.bold(), all));
        assertCurrent("font-bold-doubled", sheet(Font.bold().doubled(), "21.5°C 10:47 80% Ready"));
    }

    @Test
    void theSymbolSheetIsCurrent() throws IOException {
        int columns = 6;
        int width = 52;
        int height = 31;
        int rows = (Symbol.values().length + columns - 1) / columns;
        Bitmap sheet = new Bitmap(columns * width + MARGIN, rows * height + MARGIN);
        for (Symbol symbol : Symbol.values()) {
            int x = MARGIN + symbol.ordinal() % columns * width;
            int y = MARGIN + symbol.ordinal() / columns * height;
            Canvas tile = sheet.canvas().view(new Rect(x, y, width, height));
            tile.blit(symbol.picture(16), 0, 0, Ink.SET);
            tile.blit(symbol.picture(8), 20, 5, Ink.SET);
            tile.blit(symbol.cell(), 32, 5, Ink.SET);
            Font.small().draw(tile, symbol.name(), 0, 18, Ink.SET);
        }
        assertCurrent("symbols", sheet);
    }

    private static Bitmap sheet(Font font, String text) {
        List<String> lines = font.wrap(text, WIDTH - 2 * MARGIN);
        int pitch = font.height() + 3;
        Bitmap sheet = new Bitmap(WIDTH, (lines.size() - 1) * pitch + font.height() + 2 * MARGIN);
        for (int i = 0; i < lines.size(); i++) {
            font.draw(sheet.canvas(), lines.get(i), MARGIN, MARGIN + i * pitch, Ink.SET);
        }
        return sheet;
    }

    private static void assertCurrent(String name, Bitmap dots) throws IOException {
        BufferedImage image = new BufferedImage(
                dots.width() * PIXELS_PER_DOT, dots.height() * PIXELS_PER_DOT, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, dots.get(x / PIXELS_PER_DOT, y / PIXELS_PER_DOT) ? INK : PAPER);
            }
        }
        DocPictures.assertCurrent("images/" + name + ".png", image);
    }
}
