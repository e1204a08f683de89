package dev.bezel.text;

import dev.bezel.canvas.Bitmap;
import java.awt.AWTError;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.LineMetrics;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The glyphs of an outline font at one size, as Java 2D draws them. No other class of fonts uses java.desktop. */
final class OutlineGlyphs implements GlyphSource {
    /** Without anti-aliasing and with whole advances, Java has FreeType hint each glyph for one bit per dot. */
    private static final FontRenderContext WHOLE_DOTS = new FontRenderContext(null, false, false);

    /** Above this size Java fills the bare outline, which can reach a little past the hinted glyph's box. */
    private static final int LARGEST_HINTED = 100;

    private final java.awt.Font outlines;
    private final int ascent;
    private final int height;
    private final Map<Integer, Glyph> inUse = new ConcurrentHashMap<>();

    private OutlineGlyphs(java.awt.Font outlines) {
        this.outlines = outlines;
        LineMetrics line = outlines.getLineMetrics("", WHOLE_DOTS);
        this.ascent = (int) Math.ceil(line.getAscent());
        this.height = ascent + (int) Math.ceil(line.getDescent());
    }

    /** Reads the file if there is one, which spares Java a copy, and otherwise the stream. */
    static GlyphSource read(InputStream in, Optional<Path> file, int size) throws IOException {
        try {
            canvas(1, 1)
                    .createGraphics()
                    .dispose(); // If Java 2D cannot start, it must fail here and not while drawing.
            java.awt.Font outlines = file.isPresent()
                    ? java.awt.Font.createFont(
                            java.awt.Font.TRUETYPE_FONT, file.get().toFile())
                    : java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, in);
            OutlineGlyphs glyphs = new OutlineGlyphs(outlines.deriveFont((float) size));
            if (glyphs.height < 1
                    || glyphs.height > FontBuilder.MAX_SIDE
                    || Math.abs(glyphs.ascent) > FontBuilder.MAX_SIDE) {
                throw new IOException("its lines would be " + glyphs.height + " dots high, but the limits are 1 to "
                        + FontBuilder.MAX_SIDE + ". Choose another size, or copy the file again");
            }
            return glyphs;
        } catch (FontFormatException | RuntimeException e) {
            throw new IOException("its tables are damaged or cut off. Copy the file again", e);
        } catch (AWTError | LinkageError | InternalError e) {
            throw new IOException(
                    "Java cannot draw fonts here. It needs FreeType, HarfBuzz, Fontconfig and one installed font, and"
                            + " -Djava.awt.headless=true if DISPLAY leads nowhere. Or convert the font to BDF"
                            + " elsewhere, with the font command",
                    e);
        }
    }

    @Override
    public int ascent() {
        return ascent;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public @Nullable Glyph glyph(int character) {
        return inUse.computeIfAbsent(character, this::draw);
    }

    @Override
    public IntStream characters() {
        return IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(this::has);
    }

    /** Java claims that every font has tabs, line ends and joiners, so those are left out. */
    private boolean has(int character) {
        try {
            return switch (Character.getType(character)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    false;
                default -> outlines.canDisplay(character);
            };
        } catch (IndexOutOfBoundsException e) { // Java does not check a font's table of characters when it loads it.
            return false;
        }
    }

    /** A glyph beyond the limits counts as missing, since drawing must not fail. */
    private @Nullable Glyph draw(int character) {
        if (!has(character)) {
            return null;
        }
        GlyphVector outline = outlines.createGlyphVector(WHOLE_DOTS, Character.toChars(character));
        Rectangle box = outline.getGlyphPixelBounds(0, WHOLE_DOTS, 0, 0);
        if (outlines.getSize() > LARGEST_HINTED && !box.isEmpty()) {
            box.grow(2, 2);
        }
        int advance = Math.max(0, Math.round(outline.getGlyphMetrics(0).getAdvance()));
        boolean tooLarge = IntStream.of(box.x, box.y + box.height, box.width, box.height, advance)
                .anyMatch(dots -> dots < -FontBuilder.MAX_SIDE || dots > FontBuilder.MAX_SIDE);
        return tooLarge ? null : new Glyph(dots(outline, box), box.x, ascent + box.y, advance);
    }

    private static Bitmap dots(GlyphVector outline, Rectangle box) {
        if (box.isEmpty()) {
            return new Bitmap(0, 0);
        }
        BufferedImage image = canvas(box.width, box.height);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_OFF);
        graphics.drawGlyphVector(outline, -box.x, -box.y);
        graphics.dispose();
        Bitmap dots = new Bitmap(box.width, box.height);
        for (int y = 0; y < box.height; y++) {
            for (int x = 0; x < box.width; x++) {
                dots.set(x, y, image.getRaster().getSample(x, y, 0) != 0);
            }
        }
        return dots;
    }

    private static BufferedImage canvas(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }
}
