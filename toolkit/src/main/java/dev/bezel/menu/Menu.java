package dev.bezel.menu;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.state.State;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Theme;
import dev.bezel.widget.Align;
import dev.bezel.widget.Decorated;
import dev.bezel.widget.Each;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Label;
import dev.bezel.widget.Layout;
import dev.bezel.widget.ScrollIndicator;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A titled list that scrolls to follow its focus.
 *
 * <p>Any widget can be a row. A menu in a menu is a submenu: select opens it in this menu's place, and back returns.
 * Going up from the first row reaches a Back row, where there is somewhere to go back to, so that three keys are
 * enough.
 */
public final class Menu extends Widget {
    private final Value<String> name;
    private final Widget title;
    private final Rows rows = new Rows(this::rowFor);
    private final RowFocus rowFocus = new RowFocus();
    private final State<String> backText = State.of("");
    private final State<String> emptyText = State.of("");
    private final Widget backRow = new Item(backText, Value.of("")).onSelect(this::leave);
    private final Widget emptyNote = new Label(emptyText).align(Align.CENTER, Align.CENTER);

    private Surroundings surroundings = new Surroundings() {};
    private @Nullable PinPrompt prompt;
    private int depth;
    private boolean unlocked;
    private boolean onBackRow;
    private @Nullable Menu opened;
    /** The menu that this one is open in. */
    private @Nullable Menu parent;

    /** Makes a menu with a row for each entry. An {@link Each} gives a row for each of its elements. */
    public Menu(Value<String> name, List<? extends Widget> entries) {
        this.name = name;
        this.title = new Decorated(Decoration.TITLE, new Label(name).scrolling());
        rows.edit().addAll(List.copyOf(entries));
    }

    /** Asks for a PIN each time that the menu is entered. */
    public Menu lockedBy(PinLock lock) {
        prompt = new PinPrompt(lock, () -> {
            unlocked = true;
            relayout();
        });
        relayout();
        return this;
    }

    /** Adds an entry at the end. Call it on the UI's thread; from others, change the list of an {@link Each}. */
    public void add(Widget entry) {
        rows.edit().add(Objects.requireNonNull(entry));
        relayout();
    }

    /** Removes an entry, on the UI's thread. If it has the focus, that goes to a neighbour. */
    public void remove(Widget entry) {
        rows.edit().remove(entry);
        relayout();
    }

    /** A menu takes all the room that it can get. */
    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    protected void layout(Layout layout) {
        surroundings = layout.surroundings();
        depth = surroundings.depth();
        rowFocus.follow(rows.current(layout), layout::shows);
        if (opened != null && !(isFocusOn(opened) && layout.read(opened.enabled(), true))) {
            closeSubmenu();
        }
        Size size = layout.size();
        if (opened != null) {
            layout.place(opened, Rect.of(size));
            layout.focus(opened);
            return;
        }
        int titleHeight = layout.measure(title, size).height();
        // On a single line, the focused row matters more than the title.
        int top = size.height() - titleHeight >= layout.theme().font().height() ? titleHeight : 0;
        Rect body = new Rect(0, top, size.width(), size.height() - top);
        if (prompt != null && !unlocked) {
            layout.place(title, new Rect(0, 0, size.width(), top));
            layout.place(prompt, body);
            layout.focus(prompt);
        } else {
            layOutRows(layout, body);
        }
    }

    @Override
    protected Focus focus() {
        return Focus.UNMARKED;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        if (opened != null) {
            if (event.is(Key.BACK)) {
                closeSubmenu();
            }
            return true; // An open submenu keeps the keys until it is closed.
        }
        if (event.move() == 0) {
            return false;
        }
        relayout();
        if (onBackRow) {
            onBackRow = event.move() < 0 || rowFocus.focused().isEmpty();
            return !onBackRow;
        }
        if (rowFocus.move(event)) {
            return true;
        }
        onBackRow = event.move() < 0 && event.burst().isZero() && canLeave();
        return onBackRow;
    }

    @Override
    protected void reset() {
        closeSubmenu();
        rowFocus.toTop();
        onBackRow = false;
        unlocked = false;
    }

    /** A screen that opens over the menu does not count as leaving it. */
    @Override
    protected void hidden() {
        unlocked &= surroundings.depth() > depth;
    }

    private void layOutRows(Layout layout, Rect body) {
        Theme theme = layout.theme();
        RowWindow window = layout.remember(RowWindow.class, RowWindow::new);
        RowWindow.View view = window.view(rowFocus, layout, body.size());
        int barWidth = view.isPartial() && !theme.scrollsInTitle() ? theme.scrollBarWidth() : 0;
        if (barWidth > 0) {
            view = window.view(rowFocus, layout, new Size(Math.max(0, body.width() - barWidth), body.height()));
        }
        boolean showsBack = canLeave() && (onBackRow || view.widgets().isEmpty());
        // While up and down change a value, arrows would promise the wrong thing.
        boolean editing = rowFocus.focused()
                .filter(row -> row.widget() instanceof Editor<?> editor && editor.isEditing())
                .isPresent();
        int arrowWidth = view.isPartial() && theme.scrollsInTitle() && !editing ? theme.scrollBarWidth() : 0;

        if (body.y() > 0 || !showsBack) {
            placeRows(layout, view, new Rect(0, body.y(), body.width() - barWidth, body.height()));
        }
        if (showsBack) {
            backText.set(surroundings.word(Word.BACK));
            layout.place(
                    backRow,
                    new Rect(
                            0,
                            0,
                            body.width() - arrowWidth,
                            layout.measure(backRow, layout.size()).height()));
            layout.focus(backRow);
        } else {
            layout.place(title, new Rect(0, 0, body.width() - arrowWidth, body.y()));
        }
        ScrollIndicator scrollBar = ScrollIndicator.in(layout);
        scrollBar.show(view.first(), view.widgets().size(), view.total());
        layout.place(
                scrollBar,
                barWidth > 0
                        ? new Rect(body.width() - barWidth, body.y(), barWidth, body.height())
                        : new Rect(body.width() - arrowWidth, 0, arrowWidth, body.y()));
    }

    private void placeRows(Layout layout, RowWindow.View view, Rect area) {
        int y = area.y();
        for (int i = 0; i < view.widgets().size(); i++) {
            layout.place(
                    view.widgets().get(i),
                    new Rect(0, y, area.width(), view.heights().get(i)));
            y += view.heights().get(i);
        }
        rowFocus.focused().ifPresentOrElse(row -> layout.focus(row.widget()), () -> {
            emptyText.set(surroundings.word(Word.EMPTY));
            layout.place(emptyNote, area);
        });
    }

    private Widget rowFor(Widget entry, Widget source) {
        if (!source.equals(entry)) {
            entry.enabledWhen(Value.combine(entry.enabled(), source.enabled(), Boolean::logicalAnd));
        }
        Widget row = entry instanceof Menu submenu
                ? new Item(submenu.name, Value.of(">"))
                        .onSelect(() -> open(submenu))
                        .enabledWhen(submenu.enabled())
                : entry;
        if (row instanceof MenuItem item) {
            item.joinMenu();
            return item;
        }
        return new Decorated(Decoration.FOCUS, row);
    }

    private boolean isFocusOn(Widget entry) {
        return rowFocus.focused().filter(row -> row.entry().equals(entry)).isPresent();
    }

    private void open(Menu submenu) {
        submenu.reset();
        submenu.parent = this;
        opened = submenu;
        relayout();
    }

    private void closeSubmenu() {
        if (opened != null) {
            opened.reset();
            opened.parent = null;
        }
        opened = null;
        relayout();
    }

    private boolean canLeave() {
        return parent != null || surroundings.depth() > 0;
    }

    private void leave() {
        if (parent != null) {
            parent.closeSubmenu();
        } else {
            surroundings.goBack();
        }
    }
}
