package dev.bezel.widget;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.paint.Icons;
import dev.bezel.state.Value;
import dev.bezel.theme.Pictogram;
import dev.bezel.theme.Theme;
import java.util.function.Supplier;

/** An icon in the form that suits the panel. It is as high as a line of text, so that it lines up with one. */
public final class SymbolView extends Widget {
    private final Supplier<? extends Pictogram> icon;
    private boolean large;

    /** Makes an icon that follows a value. */
    public SymbolView(Value<? extends Pictogram> icon) {
        this.icon = watch(icon);
    }

    /** Uses the form of 16 dots on a graphic panel, where there is room for it. */
    public SymbolView large() {
        large = true;
        repaint();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        Bitmap form = formIn(layout.theme(), layout.size());
        return isInLine(form, layout.theme())
                ? new Size(form.width(), layout.theme().font().height())
                : form.size();
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        Bitmap form = formIn(theme, canvas.bounds().size());
        if (isInLine(form, theme)) {
            Icons.drawInLine(canvas, form, 0, theme.font());
        } else {
            canvas.blit(form, 0, 0, Ink.SET);
        }
    }

    private Bitmap formIn(Theme theme, Size room) {
        boolean fits = large && Math.min(room.width(), room.height()) >= Icons.LARGE;
        return Icons.formOf(icon.get(), theme, fits ? Icons.LARGE : Icons.heightInLine(theme));
    }

    private static boolean isInLine(Bitmap form, Theme theme) {
        return form.height() <= Icons.heightInLine(theme);
    }
}
