package dev.bezel.menu;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Ink;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.paint.TextScroll;
import dev.bezel.state.Value;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Icon;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A row with a name and a value. A name that is too long scrolls while the row has the focus, and the value stays. */
public abstract sealed class MenuItem extends Widget permits Item, Toggle, Editor {
    private static final Bitmap BLANK_ICON = new Bitmap(Icon.CHECK.bitmap().size());

    private final Supplier<String> name;
    private @Nullable Value<Bitmap> icon;
    private @Nullable Shown shown;

    /** The row as one display has it. */
    private static final class Shown {
        private final TextScroll scroll = new TextScroll();
        private @Nullable ItemLine line;
        private @Nullable Bitmap icon;
    }

    MenuItem(Value<String> name) {
        this.name = watchText(name);
    }

    /** Puts an icon before the name. On a character panel, each different icon in view takes a custom glyph. */
    public MenuItem icon(Icon sign) {
        return icon(Value.of(sign));
    }

    /** As {@link #icon(Icon)}, with an icon that can change. */
    public MenuItem icon(Value<Icon> sign) {
        showIcon(sign.map(Icon::bitmap));
        return this;
    }

    /** As {@link #icon(Icon)}, only while {@code condition} holds. The name keeps its place either way. */
    public MenuItem icon(Icon sign, Value<Boolean> condition) {
        Bitmap dots = sign.bitmap();
        showIcon(condition.map(holds -> holds ? dots : BLANK_ICON));
        return this;
    }

    final void showIcon(@Nullable Value<Bitmap> dots) {
        icon = dots;
        repaint();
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
        return new Size(
                indent(layout.theme()) + line(layout).naturalWidth(),
                layout.theme().font().height());
    }

    @Override
    protected void layout(Layout layout) {
        ItemLine latest = line(layout);
        Shown own = layout.remember(Shown.class, Shown::new);
        shown = own;
        boolean stepped = latest.value().isEditing()
                && (own.line == null || !latest.value().equals(own.line.value()));
        boolean jumped = own.scroll.layOut(
                latest.leftText(), hasFocus() && !stepped ? latest.overflow() : 0, layout.cell(), layout::animate);
        Bitmap sign = icon == null ? null : layout.read(icon, BLANK_ICON);
        if (jumped || !latest.equals(own.line) || !Objects.equals(sign, own.icon)) {
            own.line = latest;
            own.icon = sign;
            repaint();
        }
    }

    @Override
    protected final void paint(Canvas canvas, Theme theme) {
        if (shown == null || shown.line == null) {
            return;
        }
        if (shown.icon != null) {
            canvas.blit(shown.icon, 0, (theme.font().height() - shown.icon.height()) / 2, Ink.SET);
        }
        int indent = indent(theme);
        shown.line.paint(
                canvas.view(new Rect(indent, 0, canvas.width() - indent, canvas.height())), shown.scroll, hasFocus());
    }

    /** Returns the width of the icon and of a space after it. */
    private int indent(Theme theme) {
        return icon == null ? 0 : BLANK_ICON.width() + ItemLine.gap(theme.font());
    }

    private ItemLine line(Layout layout) {
        Theme theme = layout.theme();
        String shownName = isEnabled() ? name() : theme.disabled(name());
        int width = Math.max(0, layout.size().width() - indent(theme));
        try {
            return new ItemLine(theme, width, shownName, text(layout.surroundings()), gauge(layout.surroundings()));
        } catch (RuntimeException e) {
            layout.surroundings().failed(e);
            return new ItemLine(theme, width, shownName, ItemText.plain("?"), null);
        }
    }
}
