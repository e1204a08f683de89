package dev.bezel.menu;

import dev.bezel.canvas.Rect;
import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.probe.LayoutRecord;
import dev.bezel.state.Value;
import dev.bezel.text.Word;
import dev.bezel.theme.Decoration;
import dev.bezel.theme.Pictogram;
import dev.bezel.widget.Decorated;
import dev.bezel.widget.Each;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Surroundings;
import dev.bezel.widget.Widget;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
    private final MenuFace face;
    private final Rows rows = new Rows(this::rowFor);
    private final RowFocus rowFocus = new RowFocus();
    private final MenuEnds ends = new MenuEnds(rowFocus);
    private final Steering steering = new Steering();

    private Surroundings surroundings = new Surroundings() {};
    private @Nullable PinPrompt prompt;
    private @Nullable Loader loader;
    private @Nullable Executor executor;
    private Value<RowIcon> icon = RowIcon.ABSENT;
    private int depth;
    private boolean unlocked;
    private @Nullable Menu opened;
    /** The menu that this one is open in. */
    private @Nullable Menu parent;
    /** What the Back row does, unless it closes the screen. */
    private @Nullable Runnable wayBack;

    /** Makes a menu with a row for each entry. An {@link Each} gives a row for each of its elements. */
    public Menu(Value<String> name, List<? extends Widget> entries) {
        this.name = name;
        this.face = new MenuFace(name, this::leave);
        rows.edit().addAll(List.copyOf(entries));
    }

    /**
     * Returns a menu of the folders under {@code root}, and of the files that pass {@code filter}. Each folder is
     * {@linkplain #loading loaded} when it opens. A link that leads out of the root is left out.
     *
     * @param onChosen gets a selected file on the UI's thread, as a path that starts with {@code root}
     */
    public static Menu ofFiles(
            Value<String> name, Path root, Predicate<? super Path> filter, Consumer<? super Path> onChosen) {
        return new FileBrowser(root, filter, onChosen).menuOf(name, root);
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

    /** Gives the title's line to the rows. The name still shows on the row that opens the menu. */
    public Menu untitled() {
        face.dropTitle();
        relayout();
        return this;
    }

    /** Shows the rows as tiles, each a large icon over its name, on a graphic panel that has room for two abreast. */
    public Menu asTiles() {
        face.showTiles();
        relayout();
        return this;
    }

    /** Joins the menu's ends, by way of the Back row if it has one. A held key or a spun knob still stops at an end. */
    public Menu wrapping() {
        ends.join();
        return this;
    }

    /** Puts an icon on the row that opens this menu. Call it before that row is first shown. */
    public Menu icon(Pictogram sign) {
        return icon(Value.of(sign));
    }

    /** As {@link #icon(Pictogram)}, with an icon that can change. */
    public Menu icon(Value<? extends Pictogram> sign) {
        return withIcon(sign.map(RowIcon::of));
    }

    /**
     * Calls {@code entries} off the UI's thread each time that the menu opens, and shows the result after the menu's
     * own entries. A Loading row stands in until then. An exception is reported and becomes a row, on which select
     * tries again. Leaving the menu interrupts the call and drops its result.
     */
    public Menu loading(Callable<? extends List<? extends Widget>> entries) {
        loader = new Loader(Objects.requireNonNull(entries, "A menu's loader cannot be null"), this::relayout);
        relayout();
        return this;
    }

    /** Has this menu and its submenus load on {@code worker}, instead of on a new thread each time. */
    public Menu loadingOn(Executor worker) {
        executor = Objects.requireNonNull(worker, "An executor cannot be null. Leave it out for a new thread");
        return this;
    }

    /**
     * Moves the focus to an entry, from any thread. If the menu is not open, it will open there. If the row is hidden
     * or not there yet, the focus goes to it when it comes, unless someone has used or left the menu by then.
     */
    public Menu focusOn(Widget entry) {
        Objects.requireNonNull(entry, "The entry to focus cannot be null");
        steering.wishFor(row -> row.entry().equals(entry) || row.source().equals(entry));
        return this;
    }

    /** As {@link #focusOn(Widget)}, for the row at an index. Hidden rows count, and so does each row of a list. */
    public Menu focusOn(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("A row's index cannot be " + index + ". The first row is 0");
        }
        steering.wishFor(index);
        return this;
    }

    /** As {@link #focusOn(Widget)}, for the row of an element in one of the menu's lists. */
    public <T> Menu focusOn(Each<T> list, T element) {
        Objects.requireNonNull(list, "The list to focus cannot be null");
        Objects.requireNonNull(element, "The element to focus cannot be null");
        steering.wishFor(row -> row.source().equals(list) && element.equals(row.element()));
        return this;
    }

    /**
     * Returns the focused row's index as of the menu's last frame. It is -1 before the first, on the Back row, and
     * while the menu is empty or locked.
     */
    public Value<Integer> focusedIndex() {
        return steering.position().map(Steering.Position::index);
    }

    /** Returns the entry at {@link #focusedIndex}. In a list, that is the element's own widget. */
    public Value<Optional<Widget>> focusedEntry() {
        return steering.position().map(at -> at.row().map(Rows.Row::entry));
    }

    /** Returns the element at {@link #focusedIndex}, while that is a row of {@code list}. */
    @SuppressWarnings("unchecked") // The row's element came from this list.
    public <T> Value<Optional<T>> focusedElement(Each<T> list) {
        return steering.position()
                .map(at -> at.row().filter(row -> row.source().equals(list)).map(row -> (T) row.element()));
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
        PinPrompt asking = unlocked ? null : prompt;
        followRows(layout, asking != null);
        if (opened != null && !(rowFocus.isOn(opened) && layout.read(opened.enabled(), true))) {
            closeSubmenu();
        }
        if (LayoutRecord.isOn()) {
            Optional<String> back = Optional.of(surroundings.word(Word.BACK)).filter(word -> canLeave());
            MenuParts parts = new MenuParts(this, name, rowFocus, ends);
            LayoutRecord.noteParts(this, () -> parts.list(back, prompt != null, asking != null, opened != null));
        }
        face.noteSubmenu(layout, opened != null);
        if (opened != null) {
            layout.place(opened, Rect.of(layout.size()));
            layout.focus(opened);
        } else if (asking != null) {
            face.showPrompt(layout, asking);
        } else if (rowFocus.focused().isEmpty()) {
            face.showEmpty(layout, canLeave());
        } else {
            face.showRows(layout, rowFocus, ends.isOnBackRow() && canLeave());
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
        if (event.move() == 0 || rowFocus.focused().isEmpty()) {
            return false;
        }
        relayout();
        boolean moved = ends.move(event, canLeave());
        if (moved) {
            steering.giveUp();
        }
        return moved;
    }

    @Override
    protected void reset() {
        closeSubmenu();
        rowFocus.toTop();
        steering.giveUp();
        if (loader != null) {
            loader.drop();
        }
        ends.leaveBackRow();
        unlocked = false;
    }

    /** A screen that opens over the menu does not count as leaving it. */
    @Override
    protected void hidden() {
        unlocked &= surroundings.depth() > depth;
    }

    Menu withIcon(Value<RowIcon> shown) {
        icon = shown;
        return this;
    }

    void showItself(boolean pastLock) {
        closeSubmenu();
        unlocked = pastLock;
    }

    void leaveBy(Runnable action) {
        wayBack = action;
    }

    void refuse(Loader.Unavailable failure) {
        surroundings.refuse(surroundings.word(Word.ERROR) + ": " + failure.reason(surroundings));
    }

    private void followRows(Layout layout, boolean locked) {
        if (loader != null && !locked) {
            rows.endWith(loader.entries(layout, executor()));
        }
        rowFocus.follow(rows.current(layout), layout::shows);
        if (opened != null || rowFocus.isEditing()) {
            steering.giveUp();
        }
        if (steering.steer(rowFocus, layout, loader == null || loader.isDone())) {
            ends.leaveBackRow();
        }
        steering.publish(rowFocus, !ends.isOnBackRow() && !locked, layout);
    }

    private Executor executor() {
        return executor != null ? executor : parent != null ? parent.executor() : Loader.NEW_THREAD;
    }

    private Widget rowFor(Widget entry) {
        if (entry instanceof Menu submenu) {
            return Item.leadingTo(submenu, submenu.name, submenu.icon, () -> open(submenu));
        }
        if (entry instanceof Wizard wizard) {
            return Item.leadingTo(wizard, wizard.name(), wizard.icon(), () -> surroundings.open(wizard));
        }
        if (entry instanceof MenuItem item) {
            item.joinMenu();
            return item;
        }
        return new Decorated(Decoration.FOCUS, entry);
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
        return parent != null || wayBack != null || surroundings.depth() > 0;
    }

    private void leave() {
        if (parent != null) {
            parent.closeSubmenu();
        } else if (wayBack != null) {
            wayBack.run();
        } else {
            surroundings.goBack();
        }
    }
}
