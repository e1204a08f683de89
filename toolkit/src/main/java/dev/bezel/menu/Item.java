package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.function.Supplier;

/** A row with a name and a live value. Give it something to do with {@link #on}. */
public final class Item extends Widget {
    private final Supplier<ItemLine> line;

    /** Makes a row that shows whatever {@code value} holds, as its {@code toString} writes it. */
    public Item(Value<String> name, Value<?> value) {
        this.line = watch(Value.combine(name, value.map(Object::toString), ItemLine::new));
    }

    @Override
    protected Size measure(Layout layout) {
        return line.get().size(layout.theme().font());
    }

    @Override
    protected void paint(Canvas canvas, Theme theme) {
        line.get().paint(canvas, theme.font());
    }
}
