package dev.bezel.instrument;

import dev.bezel.canvas.Size;
import dev.bezel.input.Key;
import dev.bezel.input.KeyEvent;
import dev.bezel.probe.LayoutRecord;
import dev.bezel.probe.Part;
import dev.bezel.probe.Parts;
import dev.bezel.state.Value;
import dev.bezel.widget.Align;
import dev.bezel.widget.Focus;
import dev.bezel.widget.Layout;
import dev.bezel.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row for each element of a list, in aligned columns under their headings. It scrolls to follow its focus, and takes
 * all the room that it can get. Only the rows in view have widgets, so a long list costs no more than a short one.
 *
 * <p>On a narrow panel the {@linkplain #optional optional} columns go first. Then the columns that are aligned at the
 * start are cut, and then columns are left off from the right.
 *
 * @param <T> the elements, told apart by {@code equals}
 */
public final class Table<T> extends Widget {
    private final Value<TableFocus.Rows<T>> rows;
    private final List<TableColumn<T>> columns = new ArrayList<>();
    private final TableFocus<T> cursor = new TableFocus<>();
    private Function<? super T, ? extends Value<Boolean>> blinks = element -> Value.of(false);
    private @Nullable Consumer<? super T> action;

    /** Counts the changes to the columns and the rows' look, after which each panel starts afresh. */
    private int version;

    /** Makes a table that has no columns yet. Each list that {@code elements} gives must stay as it is. */
    public Table(Value<? extends List<? extends T>> elements) {
        this.rows = elements.map(TableFocus.Rows::new);
    }

    /** Adds a column that is aligned at its start, as suits names. {@code cell} makes what it shows of an element. */
    public Table<T> column(String heading, Function<? super T, ? extends Widget> cell) {
        return column(heading, Align.START, cell);
    }

    /**
     * Adds a column. {@link Align#END} suits numbers, and a column with {@link Align#FILL} takes the spare width, which
     * otherwise goes between the columns.
     */
    public Table<T> column(String heading, Align align, Function<? super T, ? extends Widget> cell) {
        return column(Value.of(heading), align, cell);
    }

    /** As {@link #column(String, Align, Function)}, with a heading that can change. */
    public Table<T> column(Value<String> heading, Align align, Function<? super T, ? extends Widget> cell) {
        columns.add(new TableColumn<>(heading, align, cell, false));
        return changed();
    }

    /** Shows the column that was added last only where no other has to be cut for it. */
    public Table<T> optional() {
        if (columns.isEmpty()) {
            throw new IllegalStateException("There is no column to make optional. Call optional() after column()");
        }
        columns.add(columns.remove(columns.size() - 1).asOptional());
        return changed();
    }

    /** Has each row blink while its element's condition holds. For one cell, use {@link #blinkingWhen} on that. */
    public Table<T> rowsBlinkingWhen(Function<? super T, ? extends Value<Boolean>> condition) {
        blinks = condition;
        return changed();
    }

    /** Gives the focused row's element to {@code selected}, on the UI's thread, when select is pressed. */
    public Table<T> onSelect(Consumer<? super T> selected) {
        action = selected;
        return this;
    }

    /** Moves the focus to an element's row in the table's next frame, if it has one then. Safe from any thread. */
    public Table<T> focusOn(T element) {
        cursor.wishFor(element);
        return this;
    }

    /** Returns the focused row's element as of the table's last frame, or nothing if there was no row. */
    public Value<Optional<T>> focusedElement() {
        return cursor.element();
    }

    @Override
    protected Size measure(Layout layout) {
        return layout.size();
    }

    @Override
    @SuppressWarnings("unchecked") // Only this method puts a view there.
    protected void layout(Layout layout) {
        cursor.follow(layout.read(rows, new TableFocus.Rows<T>(List.of())).elements(), layout);
        TableView<T> view = layout.remember(TableView.class, TableView::new);
        view.prepare(layout, version, columns, blinks);
        view.layOut(layout, cursor);
        if (LayoutRecord.isOn()) {
            LayoutRecord.noteParts(this, this::parts);
        }
    }

    @Override
    protected Focus focus() {
        return cursor.rows().isEmpty() ? Focus.NONE : Focus.UNMARKED;
    }

    @Override
    protected boolean handle(KeyEvent event) {
        if (event.is(Key.SELECT) && action != null) {
            cursor.element().get().ifPresent(action);
            return true;
        }
        relayout();
        return cursor.move(event);
    }

    @Override
    protected void reset() {
        cursor.toTop();
        changed();
    }

    private Parts parts() {
        List<Part> parts = IntStream.range(0, cursor.rows().size())
                .mapToObj(row -> Part.of(
                                "Row " + (row + 1),
                                action != null && row == 0 ? Part.Kind.ACTION : Part.Kind.PLAIN,
                                this)
                        .shownBy(() -> cursor.moveTo(row)))
                .toList();
        return new Parts("", parts, parts.isEmpty() ? -1 : cursor.index(), false, false);
    }

    private Table<T> changed() {
        version++;
        relayout();
        return this;
    }
}
