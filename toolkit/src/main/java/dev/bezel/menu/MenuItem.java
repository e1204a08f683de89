package dev.bezel.menu;

import dev.bezel.canvas.Bitmap;
import dev.bezel.canvas.Canvas;
import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.paint.Icons;
import dev.bezel.paint.TextScroll;
import dev.bezel.probe.LayoutRecord;
import dev.bezel.probe.Part;
import dev.bezel.probe.Parts;
import dev.bezel.state.Value;
import dev.bezel.text.Font;
import dev.bezel.theme.Pictogram;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A row with a name and a value. A name that is too long scrolls while the row has the focus, and the value stays. */
public abstract sealed class MenuItem extends Widget permits Item, Toggle, Option, Editor {
    private final Supplier<String> name;
    private Value<RowIcon> icon = RowIcon.ABSENT;
    private @Nullable Shown shown;

    /** Set by the menu before each layout, since it may have tiles on one display and rows on another. */
    private boolean isTile;

    /** What a walk through the app shows in place of the value. */
    private @Nullable Supplier<ItemText> sample;

    /** The row as one display has it. */
    private static final class Shown {
        private final TextScroll scroll = new TextScroll();
        private @Nullable ItemLine line;
        private @Nullable Bitmap icon;
        private @Nullable Tile tile;
        private Supplier<List<Supplier<ItemText>>> samples = List::of;
    }

    MenuItem(Value<String> name) {
        this.name = watchText(name);
    }

    /** Puts an icon before the name. On a character panel, each different icon in view takes a custom glyph. */
    public MenuItem icon(Pictogram sign) {
        return icon(Value.of(sign));
    }

    /** As {@link #icon(Pictogram)}, with an icon that can change. */
    public MenuItem icon(Value<? extends Pictogram> sign) {
        showIcon(sign.map(RowIcon::of));
        return this;
    }

    /** As {@link #icon(Pictogram)}, only while {@code condition} holds. The name keeps its place either way. */
    public MenuItem icon(Pictogram sign, Value<Boolean> condition) {
        showIcon(condition.map(holds -> holds ? RowIcon.of(sign) : RowIcon.roomFor(sign)));
        return this;
    }

    final void showIcon(Value<RowIcon> latest) {
        icon = latest;
        repaint();
    }

    final void showAsTile(boolean tile) {
        isTile = tile;
    }

    abstract ItemText text(Surroundings surroundings);

    ItemLine.@Nullable Gauge gauge(Surroundings surroundings) {
        return null;
    }

    /** Called when the item becomes a row of a menu. */
    void joinMenu() {}

    Part part() {
        return Part.of(name(), Part.Kind.PLAIN, this).withSamples(this::samples);
    }

    /** Returns the other values that the row can show, as far as they are worth checking. */
    List<Supplier<ItemText>> sampleTexts(Font font, Surroundings surroundings) {
        return List.of();
    }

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
        int indent = indent(iconInLine(layout), layout.theme());
        return new Size(
                indent + line(layout, indent).naturalWidth(),
                layout.theme().font().height());
    }

    @Override
    protected void layout(Layout layout) {
        Shown own = layout.remember(Shown.class, Shown::new);
        shown = own;
        if (LayoutRecord.isOn()) {
            own.samples = () -> sampleTexts(layout.theme().font(), layout.surroundings());
            if (focus() == Focus.NONE) {
                LayoutRecord.noteText(this, name());
            } else {
                LayoutRecord.noteParts(this, () -> Parts.of(part()));
            }
        }
        Tile tile = isTile ? tile(layout) : null;
        if (!Objects.equals(tile, own.tile)) {
            own.tile = tile;
            repaint();
        }
        if (tile == null) {
            layOutLine(layout, own);
        } else if (own.scroll.layOut(
                tile.caption(), hasFocus() ? tile.overflow() : 0, layout.cell(), layout::animate)) {
            repaint();
        }
    }

    @Override
    protected final void paint(Canvas canvas, Theme theme) {
        if (shown != null && shown.tile != null) {
            shown.tile.paint(canvas, shown.scroll);
        } else if (shown != null && shown.line != null) {
            if (shown.icon != null) {
                Icons.drawInLine(canvas, shown.icon, 0, theme.font());
            }
            int indent = indent(shown.icon, theme);
            shown.line.paint(
                    canvas.view(new Rect(indent, 0, canvas.width() - indent, canvas.height())),
                    shown.scroll,
                    hasFocus() && theme.marksWholeRow());
        }
    }

    private List<Runnable> samples() {
        List<Runnable> looks = new ArrayList<>();
        if (shown != null) {
            shown.samples.get().forEach(text -> looks.add(() -> sample = text));
        }
        if (!looks.isEmpty()) {
            looks.add(() -> sample = null);
        }
        return looks;
    }

    private void layOutLine(Layout layout, Shown own) {
        Bitmap sign = iconInLine(layout);
        int indent = indent(sign, layout.theme());
        ItemLine latest = line(layout, indent);
        ItemText value = latest.content().value();
        boolean stepped = value.isEditing()
                && (own.line == null || !value.equals(own.line.content().value()));
        boolean jumped = own.scroll.layOut(
                latest.leftText(), hasFocus() && !stepped ? latest.overflow() : 0, layout.cell(), layout::animate);
        if (jumped
                || own.line == null
                || !latest.content().equals(own.line.content())
                || !Objects.equals(sign, own.icon)) {
            own.line = latest;
            own.icon = sign;
            repaint();
        }
        if (!layout.theme().marksWholeRow()) {
            int from = isTall(sign, layout.theme()) ? indent : 0;
            Rect part = new Rect(
                    from,
                    0,
                    indent - from + latest.shownNameWidth(),
                    layout.size().height());
            layout.markOnly(value.isEditing() ? Rect.EMPTY : part);
        }
    }

    private @Nullable Bitmap iconInLine(Layout layout) {
        return icon.equals(RowIcon.ABSENT)
                ? null
                : layout.read(icon, RowIcon.NONE).in(layout.theme(), Icons.heightInLine(layout.theme()));
    }

    /** Returns the width of the icon and of a space after it. */
    private static int indent(@Nullable Bitmap icon, Theme theme) {
        return icon == null || icon.width() == 0 ? 0 : icon.width() + ItemLine.gap(theme.font());
    }

    /** An icon that is higher than the line would touch the edges of a mark, so the mark starts after it. */
    private static boolean isTall(@Nullable Bitmap icon, Theme theme) {
        return icon != null && icon.height() > theme.font().height();
    }

    /** A layout asks several times, and a line is worked out again only when it would differ. */
    private ItemLine line(Layout layout, int indent) {
        ItemLine.Content content = content(layout, Math.max(0, layout.size().width() - indent));
        ItemLine last = shown == null ? null : shown.line;
        return last != null && last.content().equals(content) ? last : new ItemLine(content);
    }

    private Tile tile(Layout layout) {
        ItemLine.Content content = content(layout, layout.size().width());
        return Tile.of(content, layout.read(icon, RowIcon.NONE), layout.size().height());
    }

    private ItemLine.Content content(Layout layout, int width) {
        Theme theme = layout.theme();
        String shownName = isEnabled() ? name() : theme.disabled(name());
        try {
            ItemText value = sample == null ? text(layout.surroundings()) : sample.get();
            return new ItemLine.Content(theme, width, shownName, value, gauge(layout.surroundings()));
        } catch (RuntimeException e) {
            layout.surroundings().failed(e);
            return new ItemLine.Content(theme, width, shownName, ItemText.plain("?"), null);
        }
    }
}
