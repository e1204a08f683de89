package dev.bezel.menu;

import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Size;
import dev.bezel.scroll.TextScroll;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A row with a name and a value. A name that is too long scrolls while the row has the focus, and the value stays. */
public abstract sealed class MenuItem extends Widget permits Item, Toggle, Editor {
    private final Supplier<String> name;
    private @Nullable Shown shown;

    /** The row as one display has it. */
    private static final class Shown {
        private final TextScroll scroll = new TextScroll();
        private @Nullable ItemLine line;
    }

    MenuItem(Value<String> name) {
        this.name = watchText(name);
    }

    abstract ItemText text(Surroundings surroundings);

    ItemLine.@Nullable Gauge gauge(Surroundings surroundings) {
        return null;
    }

    /** Called when the item becomes a row of a menu. */
    void joinMenu() {}

    String name() {
        return name.get();
    }

    @Override
    public String toString() {
        return super.toString() + " \"" + name() + '"';
    }

    @Override
    protected Focus focus() {
        return Focus.MARKED;
    }

    @Override
    protected final Size measure(Layout layout) {
        return new Size(line(layout).naturalWidth(), layout.theme().font().height());
    }

    @Override
    protected void layout(Layout layout) {
        ItemLine latest = line(layout);
        Shown own = layout.remember(Shown.class, Shown::new);
        shown = own;
        boolean stepped = latest.value().isEditing()
                && (own.line == null || !latest.value().equals(own.line.value()));
        boolean jumped =
                own.scroll.layOut(hasFocus() && !stepped ? latest.overflow() : 0, layout.cell(), layout::animate);
        if (jumped || !latest.equals(own.line)) {
            own.line = latest;
            repaint();
        }
    }

    @Override
    protected final void paint(Canvas canvas, Theme theme) {
        if (shown != null && shown.line != null) {
            shown.line.paint(canvas, shown.scroll);
        }
    }

    private ItemLine line(Layout layout) {
        Theme theme = layout.theme();
        String shownName = isEnabled() ? name() : theme.disabled(name());
        try {
            return new ItemLine(
                    theme, layout.size().width(), shownName, text(layout.surroundings()), gauge(layout.surroundings()));
        } catch (RuntimeException e) {
            layout.surroundings().failed(e);
            return new ItemLine(theme, layout.size().width(), shownName, ItemText.plain("?"), null);
        }
    }
}
