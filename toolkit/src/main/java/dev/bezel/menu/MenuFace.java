package dev.bezel.menu;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Mark;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Align;
import dev.bezel.widget.Decorated;
import dev.bezel.widget.Label;
import dev.bezel.widget.Layout;
import dev.bezel.widget.ScrollIndicator;
import dev.bezel.widget.Widget;

/** Places what a menu shows: its title or Back row, the rows in view, and the scroll bar. */
final class MenuFace {
    private final Widget title;
    private final State<String> backText = State.of("");
    private final State<String> emptyText = State.of("");
    private final Item backRow;
    /** The Back row of an empty menu that has no line to spare for the note. */
    private final Widget backRowWithNote;

    private final Widget emptyNote = new Label(emptyText).align(Align.CENTER, Align.CENTER);
    private boolean titled = true;
    private boolean tiled;

    /** Whether one display showed a submenu in its last layout. */
    private static final class Depth {
        private boolean inSubmenu;
    }

    MenuFace(Value<String> name, Runnable leave) {
        this.title = new Decorated(Decoration.TITLE, new Label(name).scrolling());
        this.backRow = new Item(backText, Value.of("")).onSelect(leave);
        backRow.showIcon(Value.of(RowIcon.of(Mark.BACK)));
        this.backRowWithNote = new Item(backText, emptyText).onSelect(leave);
    }

    void dropTitle() {
        titled = false;
    }

    void showTiles() {
        tiled = true;
    }

    /** A submenu comes in from the right, and leaves that way. */
    void noteSubmenu(Layout layout, boolean open) {
        Depth depth = layout.remember(Depth.class, Depth::new);
        if (depth.inSubmenu != open) {
            depth.inSubmenu = open;
            layout.moved(Rect.of(layout.size()), (open ? -1 : 1) * layout.size().width(), 0);
        }
    }

    void showPrompt(Layout layout, Widget prompt) {
        Rect body = below(titleHeight(layout), layout);
        placeTitle(layout, body);
        layout.place(prompt, body);
        layout.focus(prompt);
    }

    void showEmpty(Layout layout, boolean canLeave) {
        Rect body = below(titleHeight(layout), layout);
        emptyText.set(layout.surroundings().word(Word.EMPTY));
        placeTitle(layout, body);
        if (!canLeave) {
            layout.place(emptyNote, body);
            return;
        }
        int height = backHeight(layout);
        Rect rest = below(body.y() + height, layout);
        boolean noteFits = rest.height() >= layout.theme().font().height();
        boolean noteBeside = !noteFits
                && body.y() > 0
                && layout.measure(backRowWithNote, new Size(2 * body.width(), height))
                                .width()
                        <= body.width();
        Widget back = noteBeside ? backRowWithNote : backRow;
        layout.place(back, new Rect(0, body.y(), body.width(), height));
        layout.focus(back);
        if (noteFits) {
            layout.place(emptyNote, rest);
        }
    }

    /** The Back row takes the title's place. Where there is no title, it pushes the rows down. */
    void showRows(Layout layout, RowFocus focus, boolean onBackRow) {
        int top = titleHeight(layout);
        boolean hasTitle = titled && !(tiled && TileGrid.needsTitleLine(layout, below(top, layout), focus));
        top = Math.max(hasTitle ? top : 0, onBackRow ? ifALineIsLeft(backHeight(layout), layout) : 0);
        Rect body = below(top, layout);
        int arrowWidth = 0;
        if (tiled && TileGrid.fits(layout, body)) {
            layout.remember(TileGrid.class, TileGrid::new).place(layout, focus, body);
        } else if (top > 0 || !onBackRow) {
            arrowWidth = placeList(layout, focus, body);
        }
        if (onBackRow) {
            layout.place(backRow, new Rect(0, 0, body.width() - arrowWidth, backHeight(layout)));
            layout.focus(backRow);
        } else {
            placeTitle(layout, new Rect(0, top, body.width() - arrowWidth, 0));
            focus.focused().ifPresent(row -> layout.focus(row.widget()));
        }
    }

    /** Places the rows in view and their scroll bar, and returns how much of the title's line that takes. */
    private int placeList(Layout layout, RowFocus focus, Rect body) {
        Theme theme = layout.theme();
        boolean inTitle = titled && theme.scrollsInTitle();
        RowWindow window = layout.remember(RowWindow.class, RowWindow::new);
        RowWindow.View view = window.view(focus, layout, body.size());
        int barWidth = view.isPartial() && !inTitle ? theme.scrollBarWidth() : 0;
        Rect list = new Rect(0, body.y(), Math.max(0, body.width() - barWidth), body.height());
        if (barWidth > 0) {
            view = window.view(focus, layout, list.size());
        }
        layout.moved(list, 0, window.movedTo(view));
        int y = list.y();
        for (int i = 0; i < view.widgets().size(); i++) {
            if (view.widgets().get(i) instanceof MenuItem item) {
                item.showAsTile(false);
            }
            layout.place(
                    view.widgets().get(i),
                    new Rect(0, y, list.width(), view.heights().get(i)));
            y += view.heights().get(i);
        }
        // While up and down change a value, arrows would promise the wrong thing.
        int arrowWidth = view.isPartial() && inTitle && !focus.isEditing() ? theme.scrollBarWidth() : 0;
        ScrollIndicator scrollBar = ScrollIndicator.in(layout);
        scrollBar.show(view.first(), view.widgets().size(), view.total());
        layout.place(
                scrollBar,
                barWidth > 0
                        ? new Rect(body.width() - barWidth, body.y(), barWidth, body.height())
                        : new Rect(body.width() - arrowWidth, 0, arrowWidth, body.y()));
        return arrowWidth;
    }

    private void placeTitle(Layout layout, Rect body) {
        if (titled) {
            layout.place(title, new Rect(0, 0, body.width(), body.y()));
        }
    }

    private int titleHeight(Layout layout) {
        return titled ? ifALineIsLeft(layout.measure(title, layout.size()).height(), layout) : 0;
    }

    private int backHeight(Layout layout) {
        backText.set(layout.surroundings().word(Word.BACK));
        return layout.measure(backRow, layout.size()).height();
    }

    /** On a single line, the focused row matters more than what would be above it. */
    private static int ifALineIsLeft(int height, Layout layout) {
        return layout.size().height() - height >= layout.theme().font().height() ? height : 0;
    }

    private static Rect below(int top, Layout layout) {
        return new Rect(0, top, layout.size().width(), layout.size().height() - top);
    }
}
