package dev.bezel.menu;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.state.Value;
import dev.bezel.widget.Label;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Title;
import dev.bezel.widget.Widget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A titled list that scrolls to follow its focus. {@link Key#UP} and {@link Key#DOWN} move the focus and stop at the
 * ends.
 *
 * <p>Any widget can be a row. A menu in a menu is a submenu: {@link Key#SELECT} opens it in this menu's place, and
 * {@link Key#BACK} returns.
 */
public final class Menu extends Widget {
    private final Value<String> name;
    private final Widget title;
    private final RowList rows;
    private @Nullable Menu opened;

    public Menu(Value<String> name, List<? extends Widget> entries) {
        this.name = name;
        this.title = new Title(new Label(name));
        this.rows = new RowList(entries.stream().map(this::rowFor).toList());
    }

    /** A menu takes all the room that it can get. */
    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        Size size = layout.size();
        if (opened != null) {
            layout.place(opened, Rect.of(size));
            return;
        }
        int top = layout.measure(title, size).height();
        if (size.height() - top >= layout.theme().font().height()) {
            layout.place(title, new Rect(0, 0, size.width(), top));
        } else {
            top = 0; // On a single line, the focused row matters more than the title.
        }
        layout.place(rows, new Rect(0, top, size.width(), size.height() - top));
    }

    @Override
    protected boolean handle(Key key) {
        if (key != Key.BACK || opened == null) {
            return false;
        }
        opened = null;
        relayout();
        return true;
    }

    private Widget rowFor(Widget entry) {
        return entry instanceof Menu submenu
                ? new Item(submenu.name, Value.of(">")).on(Key.SELECT, () -> open(submenu))
                : entry;
    }

    private void open(Menu submenu) {
        submenu.rows.focusFirst();
        opened = submenu;
        relayout();
    }
}
