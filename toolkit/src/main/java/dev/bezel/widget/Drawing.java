package dev.bezel.widget;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A widget that is a paint function of a value. It takes all the room that it can get, unless it is given a size.
 *
 * @param <T> what it paints
 */
public final class Drawing<T> extends Widget {
    private final Supplier<T> value;
    private final BiConsumer<Canvas, ? super T> painter;
    private @Nullable Size size;

    /** Makes a widget that calls {@code painter} whenever {@code value} changes. The same value must paint alike. */
    public Drawing(Value<T> value, BiConsumer<Canvas, ? super T> painter) {
        this.value = watch(value);
        this.painter = painter;
    }

    /** Asks for a size in dots. */
    public Drawing<T> size(int width, int height) {
        size = new Size(width, height);
        relayout();
        return this;
    }

    @Override
    protected Size measure(Layout layout) {
        return size == null ? layout.size() : size;
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        painter.accept(canvas, value.get());
    }
}
