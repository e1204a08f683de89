package dev.bezel.widget;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import java.util.function.Supplier;

/** A bitmap. On a character panel each different cell of it takes one of the eight custom glyphs. */
public final class Picture extends Widget {
    private final Supplier<Bitmap> bitmap;

    /** Makes a picture that follows a value. Set a new bitmap to change it; drawing on the old one goes unnoticed. */
    public Picture(Value<Bitmap> bitmap) {
        this.bitmap = watch(bitmap);
    }

    @Override
    protected Size measure(Layout layout) {
        return bitmap.get().size();
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        canvas.blit(bitmap.get(), 0, 0, Ink.SET);
    }
}
