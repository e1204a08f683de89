package dev.bezel.theme;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Insets;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.text.Font;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finished look for graphic panels, with bold titles, switches, chevrons and icons in dialogs. Choose it with {@code
 * ui.pixelTheme(new ApplianceTheme())}. It picks its fonts and its spacing by the size of each display.
 *
 * <p>The focus mark goes round a row's name alone, and moves to the value during an edit. That shows what the keys will
 * change, and takes less bus time than a mark across the whole row.
 */
public final class ApplianceTheme extends PixelTheme {
    private static final int SHORTEST_THUMB = 4;

    private final Density density;
    private final @Nullable Font fallback;
    private final Font titleFont;
    private final Font largeFont;

    /** The title's insets, with its rule in the last row that {@code gap} leaves, and the focus mark's. */
    private enum Density {
        /** On 72x40, a title and four rows. */
        NARROW(new Insets(2, 0, 1, 2), 0, new Insets(2, 1, 2, 1)),
        /** On 128x32, a small title and two rows. */
        LOW(new Insets(3, 0, 2, 2), 0, new Insets(3, 0, 3, 1)),
        /** On 128x64, a title and four rows. The title fills the yellow band of a two-colour OLED. */
        USUAL(new Insets(3, 1, 2, 4), 2, new Insets(3, 0, 3, 1)),
        /** On 240x128, a title and eight rows. */
        ROOMY(new Insets(4, 1, 3, 4), 2, new Insets(4, 1, 4, 2));

        @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
        private final Insets title;

        private final int gap;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Insets focus;

        Density(Insets title, int gap, Insets focus) {
            this.title = title;
            this.gap = gap;
            this.focus = focus;
        }

        static Density of(Size display) {
            return display.width() < 96 ? NARROW : display.height() < 48 ? LOW : display.height() < 96 ? USUAL : ROOMY;
        }
    }

    /** Makes the theme with Bezel's own fonts. */
    public ApplianceTheme() {
        this(Density.USUAL, null);
    }

    private ApplianceTheme(Density density, @Nullable Font fallback) {
        super(withFallback(density == Density.NARROW ? Font.small() : Font.text(), fallback));
        this.density = density;
        this.fallback = fallback;
        this.titleFont = withFallback(density.compareTo(Density.USUAL) < 0 ? Font.small() : Font.bold(), fallback);
        this.largeFont = density == Density.NARROW ? withFallback(Font.bold(), fallback) : font().doubled();
    }

    /** Returns this theme with the characters that its fonts lack taken from {@code other}. Rows grow to fit it. */
    public ApplianceTheme orElse(Font other) {
        return new ApplianceTheme(density, fallback == null ? other : fallback.orElse(other));
    }

    @Override
    public Theme sizedFor(Size display) {
        return Density.of(display) == density ? this : new ApplianceTheme(Density.of(display), fallback);
    }

    @Override
    public Optional<Font> titleFont() {
        return Optional.of(titleFont);
    }

    @Override
    public Font largeFont() {
        return largeFont;
    }

    @Override
    public Optional<Bitmap> picture(Mark mark) {
        boolean inDialog = mark == Mark.MESSAGE || mark == Mark.QUESTION || mark == Mark.ALARM;
        return Optional.of(ApplianceMarks.of(mark, density == Density.NARROW || (density == Density.LOW && inDialog)));
    }

    @Override
    public boolean ellipsizes() {
        return true;
    }

    @Override
    public boolean marksWholeRow() {
        return false;
    }

    @Override
    public boolean hidesBehindPopups() {
        return true;
    }

    @Override
    public Insets insets(Decoration decoration) {
        return switch (decoration) {
            case TITLE -> density.title;
            case STATUS_BAR -> new Insets(density.title.left(), 2, density.title.right(), 0);
            case POPUP -> density.compareTo(Density.USUAL) < 0 ? new Insets(4, 3, 4, 3) : new Insets(7, 4, 8, 5);
            case AXES -> super.insets(decoration);
            case FOCUS -> density.focus;
        };
    }

    @Override
    public void paint(Canvas canvas, Decoration decoration) {
        switch (decoration) {
            case TITLE ->
                canvas.fill(new Rect(0, canvas.height() - 1 - Math.max(1, density.gap), canvas.width(), 1), Ink.SET);
            case STATUS_BAR -> canvas.fill(new Rect(0, 0, canvas.width(), 1), Ink.SET);
            case POPUP -> paintPopup(canvas);
            case AXES -> super.paint(canvas, decoration);
            case FOCUS -> Shapes.fillRounded(canvas, canvas.bounds(), Ink.INVERT);
        }
    }

    /** The brackets only keep the room for the mark. */
    @Override
    public void paintEditing(Canvas canvas, Rect part, Font font) {
        int opening = font.width("[");
        int closing = font.width("]");
        canvas.fill(new Rect(part.x(), part.y(), opening, part.height()), Ink.CLEAR);
        canvas.fill(new Rect(part.right() - closing, part.y(), closing, part.height()), Ink.CLEAR);
        Insets room = density.focus;
        Rect mark = new Rect(
                part.x(),
                part.y() - room.top(),
                part.width(),
                room.around(part.size()).height());
        Shapes.fillRounded(canvas.overhanging(part), mark, Ink.INVERT);
    }

    @Override
    public int barThickness(boolean vertical) {
        return vertical ? thinBar() : font().height();
    }

    /** A bar that is one line high is drawn as high as the capitals beside it. */
    @Override
    public void paintBar(Canvas canvas, double from, double to, boolean vertical) {
        Rect frame = !vertical && canvas.height() == font().height()
                ? new Rect(0, font().ascent() - thinBar(), canvas.width(), thinBar())
                : canvas.bounds();
        Shapes.outlineRounded(canvas, frame);
        Rect track = new Insets(2, 2, 2, 2).inside(frame);
        canvas.fill(Spans.part(track, from, to, vertical), Ink.SET);
        if (from > 0) {
            Rect zero = Spans.part(track, from, from, vertical);
            canvas.fill(
                    vertical
                            ? new Rect(frame.x(), zero.y(), frame.width(), 1)
                            : new Rect(zero.x(), frame.y(), 1, frame.height()),
                    Ink.SET);
        }
    }

    @Override
    public int scrollBarWidth() {
        return 3;
    }

    @Override
    public void paintScrollBar(Canvas canvas, int first, int shown, int total) {
        int right = canvas.width() - 1;
        for (int y = 0; y < canvas.height(); y += 2) {
            canvas.dot(right, y, Ink.SET);
        }
        int length = Math.max(SHORTEST_THUMB, (int) ((long) canvas.height() * shown / total));
        int top = (int) ((long) (canvas.height() - length) * first / Math.max(1, total - shown));
        canvas.fill(new Rect(right - 1, top, 2, length), Ink.SET);
    }

    @Override
    public void paintSpinner(Canvas canvas, int phase) {
        super.paintSpinner(canvas.translated(0, Math.max(0, canvas.height() - 7) / 2), phase);
    }

    private void paintPopup(Canvas canvas) {
        canvas.fill(Ink.CLEAR);
        if (density.compareTo(Density.USUAL) < 0) {
            Shapes.outlineRounded(canvas, new Insets(1, 1, 1, 1).inside(canvas.bounds()));
            return;
        }
        Rect frame = new Insets(1, 1, 2, 2).inside(canvas.bounds());
        Shapes.outlineRounded(canvas, frame);
        canvas.fill(new Rect(frame.x() + 2, frame.bottom(), Math.max(0, frame.width() - 2), 1), Ink.SET);
        canvas.fill(new Rect(frame.right(), frame.y() + 2, 1, Math.max(0, frame.height() - 2)), Ink.SET);
        canvas.dot(frame.right() - 1, frame.bottom() - 1, Ink.SET);
    }

    private int thinBar() {
        return density == Density.NARROW ? 5 : 7;
    }

    private static Font withFallback(Font font, @Nullable Font fallback) {
        return fallback == null ? font : font.orElse(fallback);
    }
}
