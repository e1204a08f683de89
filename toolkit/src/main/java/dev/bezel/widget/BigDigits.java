package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.paint.CutText;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Theme;
import dev.bezel.unicode.StandIns;
import java.text.Normalizer;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A reading in seven-segment digits, two rows high on character cells and up to 32 dots on a graphic panel. Letters
 * stay small beside the digits, as a unit does. Where the digits do not fit, all of it is plain text.
 */
public final class BigDigits extends Widget {
    private static final int TALLEST = 32;
    private static final int SHORTEST = 13;

    private final Supplier<String> text;

    /** Makes digits of whatever {@code value} holds, as its {@code toString} writes it. */
    public BigDigits(Value<?> value) {
        this.text = watchText(value.map(reading -> withPlainSigns(reading.toString())));
    }

    @Override
    protected Size measure(Layout layout) {
        Font font = layout.theme().font();
        return largestIn(layout.size(), layout.theme())
                .map(digits -> digits.size(text.get()))
                .orElseGet(() -> new Size(font.width(text.get()), font.height()));
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        largestIn(canvas.bounds().size(), theme)
                .ifPresentOrElse(
                        digits -> digits.draw(canvas, text.get()),
                        () -> CutText.draw(canvas, theme.font(), text.get()));
    }

    /** Segments have one minus and one set of digits, and they put a degree sign at the top only if it stands apart. */
    private static String withPlainSigns(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(character -> {
            String own = Character.toString(character);
            if (StandIns.isMinus(character)) {
                plain.append('-');
            } else if (Character.isDigit(character)) {
                plain.append(Character.digit(character, 10));
            } else {
                plain.append("．，：℃℉".contains(own) ? Normalizer.normalize(own, Normalizer.Form.NFKC) : own);
            }
        });
        return plain.toString();
    }

    private Optional<Segments> largestIn(Size room, Theme theme) {
        Stream<Segments> sizes = theme.cell().height() > 1
                ? Stream.of(Segments.onCells(theme, true), Segments.onCells(theme, false))
                : IntStream.iterate(TALLEST, height -> height >= SHORTEST, height -> height - 1)
                        .mapToObj(height -> Segments.onPixels(theme, height));
        return sizes.filter(digits -> {
                    Size size = digits.size(text.get());
                    return size.width() <= room.width() && size.height() <= room.height();
                })
                .findFirst();
    }
}
